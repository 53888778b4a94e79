format: 1
name: Synthetic basin
description: >-
  Synthetic data, not measurements: from daily rain and flow to design hydrographs, sedigraphs and storms.
  The 22 years of monsoon rain at five stations, with their gaps, are simulated, and the discharge and sediment come from a simple
  runoff model. The outline and the channel profile are invented. The methods are those of Domínguez Esquivel (2000).
stations:
  - id: outlet
    name: Basin outlet
    area_km2: 3580
    series:
      - {id: discharge, variable: discharge, unit: m3/s, step: daily, file: data/daily.csv, column: discharge}
      - {id: peak, variable: discharge, unit: m3/s, step: daily, file: data/readings.csv, column: reading, flag_column: flag}
      - {id: sediment, variable: sediment-rate, unit: kt/d, step: daily, file: data/daily.csv, column: sediment}
  - id: lower
    name: Lower station
    latitude: 24.05
    longitude: -105.02
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/daily.csv, column: lower}
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, maxima_of: rain}
  - id: west
    name: West station
    latitude: 24.42
    longitude: -104.93
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/daily.csv, column: west}
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, maxima_of: rain}
  - id: centre
    name: Centre station
    latitude: 24.3
    longitude: -104.72
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/daily.csv, column: centre}
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, maxima_of: rain}
  - id: north
    name: North station
    latitude: 24.61
    longitude: -104.55
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/daily.csv, column: north}
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, maxima_of: rain}
  - id: east
    name: East station
    latitude: 24.28
    longitude: -104.25
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/daily.csv, column: east}
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, maxima_of: rain}
regions:
  - {id: basin, name: Rain stations of the basin, stations: [lower, west, centre, north, east]}
analyses:
  - id: events
    type: flood-events
    name: Annual flood events
    settings:
      discharge: outlet/discharge
      sediment: outlet/sediment
      rain_gauges: [lower/rain, west/rain, centre/rain, north/rain, east/rain]
      basin_outline: data/basin.geojson
      channel_profile: [[0, 410], [28, 452], [55, 520], [83, 655], [104, 880], [121, 1290], [130, 1840]]
      overrides:
        - {year: 2007, end: 2007-08-28}
        - {year: 2015, start: 2015-08-18, storm_start: 2015-08-16}
    notes: The limits of 2007 and 2015 are moved, to show how an adjustment is reported.
  - id: hydrographs
    type: design-hydrograph
    name: Design hydrographs
    settings:
      driver: events/rain
      volume: events/volume
      peak: events/peak
      return_periods: [10, 100, 1000]
      forecasts: [150]
    notes: The forecast is the flood of a storm of 150 mm over the basin.
  - id: sedigraphs
    type: design-hydrograph
    name: Design sedigraphs
    settings:
      driver: events/peak
      driver_from: hydrographs
      volume: events/sediment_yield
      peak: events/sediment_peak
    notes: Driven by the design peaks, so each sedigraph belongs to the hydrograph of its return period.
  - id: events-true-peaks
    type: flood-events
    name: Annual floods with their instantaneous peaks
    settings:
      discharge: outlet/discharge
      peak_discharge: outlet/peak
      rain_gauges: [lower/rain, west/rain, centre/rain, north/rain, east/rain]
      basin_outline: data/basin.geojson
      channel_length_km: 130
      channel_slope: 0.00417
      overrides:
        - {year: 2007, end: 2007-08-28}
        - {year: 2015, start: 2015-08-18, storm_start: 2015-08-16}
    notes: The same floods, with their peaks from the largest reading of each day of high flow. Those readings are simulated too.
  - id: hydrographs-true-peaks
    type: design-hydrograph
    name: Design hydrographs from instantaneous peaks
    settings:
      driver: events-true-peaks/rain
      volume: events-true-peaks/volume
      peak: events-true-peaks/peak
      time_step_hours: 3
      return_periods: [10, 100, 1000]
    notes: These are the ones to size a spillway with. Those from daily means peak lower.
  - id: large-floods
    type: threshold-peaks
    name: Floods from the peaks over a threshold
    settings:
      series: outlet/discharge
      return_periods: [2, 5, 10, 25, 50, 100]
    notes: Three floods a year give the fit about three times as many values as the annual maxima would.
  - id: centre-record
    type: rain-records
    name: Consistency and gaps of the centre station
    settings:
      series: centre/rain
      neighbours: [lower/rain, west/rain, north/rain, east/rain]
    notes: The design storm uses the observed maxima, not the filled ones, which are more often too low than too high.
  - id: maxima-screening
    type: rain-region
    name: Independence and trend of the rain maxima
    settings: {region: basin, maxima: rain-max}
  - id: storms
    type: design-storm
    name: Design storm at the centre station
    settings:
      series: [centre/rain-max]
      neighbours: [west/rain-max, north/rain-max]
      hour_ratio: 0.4
      return_periods: [2, 5, 10, 25, 50, 100]
    notes: The basin has no recording gauge, so the 1-hour ratio is assumed.
