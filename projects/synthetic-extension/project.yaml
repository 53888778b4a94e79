format: 1
name: Synthetic short record
description: >-
  Synthetic data, not measurements: 16 years of floods at a bridge site are lengthened from a neighbour, and then fitted alone and in their region.
  The floods are simulated, correlated and log-normal, and the stations are invented.
stations:
  - id: site
    name: Bridge site
    area_km2: 610
    latitude: 19.62
    longitude: -97.05
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: bridge}
  - id: downstream
    name: Lower river
    area_km2: 1750
    latitude: 19.71
    longitude: -96.82
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: downstream}
  - id: valley
    name: Wide valley
    area_km2: 3900
    latitude: 19.28
    longitude: -96.7
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: valley}
  - id: hill
    name: Hill stream
    area_km2: 260
    latitude: 19.35
    longitude: -97.2
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: hill}
  - id: coast
    name: Coastal river
    area_km2: 1100
    latitude: 19.98
    longitude: -96.95
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: coast}
  - id: new
    name: New station
    area_km2: 380
    latitude: 19.52
    longitude: -97.12
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: new}
regions:
  - {id: slope, name: Stations of the seaboard, stations: [site, valley, hill, coast]}
analyses:
  - id: lengthened
    type: extension
    name: Extension of the bridge site's record
    settings:
      series: site/peak
      neighbours: [new/peak, downstream/peak, hill/peak, valley/peak]
  - id: observed-floods
    type: at-site
    name: Floods from the observed years
    settings: {series: site/peak, models: [ln2-mle], return_periods: [2, 10, 50, 100]}
  - id: extended-floods
    type: at-site
    name: Floods from the extended record
    settings: {series: lengthened/extended, models: [ln2-mle], return_periods: [2, 10, 50, 100]}
    notes: The band takes the effective years as the record's length, and is approximate.
  - id: pooled
    type: homogeneity
    name: Homogeneity of the region, with the extended record
    settings: {region: slope, extended: [lengthened/extended]}
    notes: The lower river is not in the region, since the extended record repeats its floods.
