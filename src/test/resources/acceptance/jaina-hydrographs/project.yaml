format: 1
name: Sinaloa River at Jaina, design hydrographs and sedigraphs
description: >-
  Storm rain, direct runoff, direct daily peak and wash load of the annual floods of 1961-1980, from Tables 3.3 and 4.4 of
  Domínguez Esquivel (2000). The parameters of "Sedigraphs, the thesis's entropy parameters" were solved back from the probabilities of its Table 4.6.
stations:
  - id: jaina
    name: Jaina
    river: Sinaloa
    area_km2: 8179
    series:
      - {id: rain, variable: rainfall, unit: mm, step: annual, file: data/events.csv, column: rain}
      - {id: volume, variable: volume, unit: hm3, step: annual, file: data/events.csv, column: volume}
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/events.csv, column: peak}
      - {id: sediment-yield, variable: sediment-yield, unit: kt, step: annual, file: data/events.csv, column: sediment_yield}
      - {id: sediment-peak, variable: sediment-rate, unit: kt/d, step: annual, file: data/events.csv, column: sediment_peak}
analyses:
  - id: floods
    type: design-hydrograph
    name: Design hydrographs
    settings:
      driver: jaina/rain
      volume: jaina/volume
      peak: jaina/peak
      time_to_peak_days: 2
      base_time_days: 7
  - id: floods-mle
    type: design-hydrograph
    name: Hydrographs, the thesis's likelihood curves
    settings:
      driver: jaina/rain
      volume: jaina/volume
      peak: jaina/peak
      time_to_peak_days: 2
      base_time_days: 7
      first_response: volume
      first_form: power
      second_form: quadratic
  - id: floods-printed
    type: design-hydrograph
    name: Hydrographs, the thesis's entropy parameters
    settings:
      driver: jaina/rain
      volume: jaina/volume
      peak: jaina/peak
      time_to_peak_days: 2
      base_time_days: 7
      first_form: power
      second_form: power
      parameters:
        driver-volume: {location_x: 69.20, scale_x: 21.42, location_y: 109.33, scale_y: 48.72, m: 2.0}
        volume-peak: {location_x: 106.11, scale_x: 54.30, location_y: 452.60, scale_y: 228.75, m: 2.9152}
        driver-peak: {location_x: 68.99, scale_x: 21.78, location_y: 442.08, scale_y: 247.60, m: 1.9836}
  - id: floods-pome
    type: design-hydrograph
    name: Hydrographs by maximum entropy, every 6 hours
    settings:
      driver: jaina/rain
      volume: jaina/volume
      peak: jaina/peak
      time_to_peak_days: 2
      base_time_days: 7
      estimator: pome
      first_form: power
      second_form: power
      time_step_hours: 6
  - id: sediment-mle
    type: design-hydrograph
    name: Sedigraphs, the thesis's likelihood curves
    settings:
      driver: jaina/rain
      volume: jaina/sediment-yield
      peak: jaina/sediment-peak
      time_to_peak_days: 2
      base_time_days: 8
      first_form: power
      second_form: power
      shape: scaled
  - id: sediment-printed
    type: design-hydrograph
    name: Sedigraphs, the thesis's entropy parameters
    settings:
      driver: jaina/rain
      volume: jaina/sediment-yield
      peak: jaina/sediment-peak
      time_to_peak_days: 2
      base_time_days: 8
      first_form: power
      second_form: quadratic
      shape: scaled
      parameters:
        driver-volume: {location_x: 60.808, scale_x: 20.388, location_y: 631.33, scale_y: 439.40, m: 1.9781}
        volume-peak: {location_x: 624.20, scale_x: 452.14, location_y: 321.03, scale_y: 215.30, m: 2.1912}
        driver-peak: {location_x: 69.828, scale_x: 20.352, location_y: 304.44, scale_y: 244.09, m: 1.99}
  - id: sediment-exponential
    type: design-hydrograph
    name: Sedigraphs with a curve that passes 1
    settings:
      driver: jaina/rain
      volume: jaina/sediment-yield
      peak: jaina/sediment-peak
      time_to_peak_days: 2
      base_time_days: 8
      first_form: exponential
  - id: sediment-from-peak
    type: design-hydrograph
    name: Sedigraphs driven by the design peaks
    settings:
      driver: jaina/peak
      driver_from: floods-printed
      volume: jaina/sediment-yield
      peak: jaina/sediment-peak
      time_to_peak_days: 2
      base_time_days: 8
      estimator: pome
      first_response: volume
      first_form: quadratic
      second_form: quadratic
