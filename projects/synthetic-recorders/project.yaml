format: 1
name: Synthetic rain network
description: >-
  Synthetic data, not measurements: three recording gauges and four rain gauges give storms from ten minutes to five days.
  The 20 years of rain are simulated, and the stations are invented. The methods are those of Domínguez Esquivel (2000).
stations:
  - id: dam
    name: Dam site
    latitude: 20.45
    longitude: -98.7
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/daily.csv, column: rain}
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, maxima_of: rain}
  - id: village
    name: Village
    latitude: 20.8
    longitude: -98.72
    series:
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, duration_min: 1440, file: data/maxima.csv, column: village}
  - id: ranch
    name: Ranch
    latitude: 20.5
    longitude: -98.42
    series:
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, duration_min: 1440, file: data/maxima.csv, column: ranch}
  - id: pass
    name: Mountain pass
    latitude: 20.63
    longitude: -98.93
    series:
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, duration_min: 1440, file: data/maxima.csv, column: pass}
  - id: plain
    name: Plain recorder
    latitude: 20.62
    longitude: -98.35
    series:
      - {id: max-10, name: 10 min, variable: rainfall, unit: mm, step: annual, duration_min: 10, file: data/maxima.csv, column: plain_10}
      - {id: max-30, name: 30 min, variable: rainfall, unit: mm, step: annual, duration_min: 30, file: data/maxima.csv, column: plain_30}
      - {id: max-60, name: 60 min, variable: rainfall, unit: mm, step: annual, duration_min: 60, file: data/maxima.csv, column: plain_60}
      - {id: max-240, name: 240 min, variable: rainfall, unit: mm, step: annual, duration_min: 240, file: data/maxima.csv, column: plain_240}
      - {id: max-1440, name: 1440 min, variable: rainfall, unit: mm, step: annual, duration_min: 1440, file: data/maxima.csv, column: plain_1440}
  - id: sierra
    name: Sierra recorder
    latitude: 20.35
    longitude: -98.85
    series:
      - {id: max-10, name: 10 min, variable: rainfall, unit: mm, step: annual, duration_min: 10, file: data/maxima.csv, column: sierra_10}
      - {id: max-30, name: 30 min, variable: rainfall, unit: mm, step: annual, duration_min: 30, file: data/maxima.csv, column: sierra_30}
      - {id: max-60, name: 60 min, variable: rainfall, unit: mm, step: annual, duration_min: 60, file: data/maxima.csv, column: sierra_60}
      - {id: max-240, name: 240 min, variable: rainfall, unit: mm, step: annual, duration_min: 240, file: data/maxima.csv, column: sierra_240}
      - {id: max-1440, name: 1440 min, variable: rainfall, unit: mm, step: annual, duration_min: 1440, file: data/maxima.csv, column: sierra_1440}
  - id: plateau
    name: Plateau recorder
    latitude: 20.85
    longitude: -98.9
    series:
      - {id: max-10, name: 10 min, variable: rainfall, unit: mm, step: annual, duration_min: 10, file: data/maxima.csv, column: plateau_10}
      - {id: max-30, name: 30 min, variable: rainfall, unit: mm, step: annual, duration_min: 30, file: data/maxima.csv, column: plateau_30}
      - {id: max-60, name: 60 min, variable: rainfall, unit: mm, step: annual, duration_min: 60, file: data/maxima.csv, column: plateau_60}
      - {id: max-240, name: 240 min, variable: rainfall, unit: mm, step: annual, duration_min: 240, file: data/maxima.csv, column: plateau_240}
      - {id: max-1440, name: 1440 min, variable: rainfall, unit: mm, step: annual, duration_min: 1440, file: data/maxima.csv, column: plateau_1440}
analyses:
  - id: durations
    type: rain-region
    name: Independence and trend of the recorders' durations
    settings:
      recorders:
        [plain/max-10, plain/max-30, plain/max-60, plain/max-240, plain/max-1440,
         sierra/max-10, sierra/max-30, sierra/max-60, sierra/max-240, sierra/max-1440,
         plateau/max-10, plateau/max-30, plateau/max-60, plateau/max-240, plateau/max-1440]
  - id: long-storms
    type: design-storm
    name: Three-day storms, each with its recorder's ratios
    settings:
      series: [dam/rain-max, village/rain-max, pass/rain-max]
      model: gumbel-mle
      return_periods: [2, 10, 50, 100]
      days: 5
      daily_record: dam/rain
      recorder:
        [plain/max-10, plain/max-30, plain/max-60, plain/max-240, plain/max-1440,
         sierra/max-10, sierra/max-30, sierra/max-60, sierra/max-240, sierra/max-1440,
         plateau/max-10, plateau/max-30, plateau/max-60, plateau/max-240, plateau/max-1440]
      recorder_exceptions:
        - {station: pass, recorder: sierra}
      durations_min: [10, 30, 60, 120, 240, 720, 1440]
      storm_return_period: 50
      storm_duration_min: 4320
      storm_step_min: 360
    notes: The pass lies in the plateau recorder's polygon, but on the sierra's side of the divide.
  - id: entropy
    type: design-storm
    name: 24-hour rain at the ranch, by bivariate entropy
    settings:
      series: [ranch/rain-max]
      neighbours: [dam/rain-max]
      model: bivariate-pome
      return_periods: [2, 10, 25]
      durations_min: [1440]
      storm_return_period: 25
      storm_step_min: 1440
    notes: This fit takes nothing from the neighbour's longer record.
