format: 1
name: Simulated records whose likelihoods have several maxima
stations:
  - id: a
    name: A
    area_km2: 1200
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: a}
  - id: b
    name: B
    area_km2: 500
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: b}
  - id: c
    name: C
    area_km2: 800
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: c}
  - id: x
    name: X
    area_km2: 9000
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: x}
  - id: y
    name: Y
    area_km2: 7000
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: y}
regions:
  - {id: north, name: North, stations: [a, b, c]}
analyses:
  - id: searched
    type: at-site
    settings: {series: a/peak, models: [gumbel2-mle], bootstrap_samples: 0}
  - id: counted
    type: at-site
    settings: {series: a/peak, adopt: gumbel2-mle, cyclonic_floods: 3, bootstrap_samples: 0}
  - id: envelope
    type: envelope
    settings: {region: north, models: [gumbel2-mle]}
  - id: regional
    type: regional
    settings: {region: north, local_models: [gumbel2-mle], simulations: 100}
  - id: joint
    type: joint
    settings: {series_x: x/peak, series_y: y/peak, marginals: [gev, gev], return_periods: [100], bootstrap_samples: 0}
  - id: confluence
    type: confluence
    settings: {series_x: x/peak, series_y: y/peak, marginals: [gev, gev], return_periods: [100]}
