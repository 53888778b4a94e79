format: 1
name: Mocúzari dam, peak and volume with ranked copulas
description: >-
  The 61 annual inflow floods of the case mocuzari (Campos-Aranda 2023, Table 1); volume-since-1970 is the same record cut short. The reservoir is synthetic and does
  not describe the real dam. The station two-seasons is synthetic too: its records have many ties and a weak negative dependence.
stations:
  - id: mocuzari
    name: Adolfo Ruiz Cortines (Mocúzari)
    river: Mayo
    area_km2: 10719
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/floods.csv, column: peak}
      - {id: volume, variable: volume, unit: hm3, step: annual, file: data/floods.csv, column: volume}
      - {id: volume-since-1970, variable: volume, unit: hm3, step: annual, file: data/floods.csv, column: volume_since_1970}
  - id: two-seasons
    name: Winter and summer floods (synthetic)
    series:
      - {id: winter, variable: discharge, unit: m3/s, step: annual, file: data/seasons.csv, column: winter}
      - {id: summer, variable: discharge, unit: m3/s, step: annual, file: data/seasons.csv, column: summer}
analyses:
  - id: ranked
    type: copula
    name: Six copulas by pseudo-likelihood
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      return_periods: [100, 1000]
      bootstrap_samples: 2000
  - id: as-joint
    type: copula
    name: Gumbel-Hougaard from Kendall's tau, which is the logistic model by L-moments
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      estimator: tau
      adopt: gumbel-hougaard
      return_periods: [100, 1000]
      bootstrap_samples: 0
  - id: spillway
    type: copula
    name: Two populations of peaks, gamma volumes and a synthetic reservoir
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      marginals: [gumbel2-mom, gamma-lmom]
      copulas: [gumbel-hougaard]
      adopt: survival-clayton
      return_periods: [1000]
      y_values: [500, 800, 1000]
      bootstrap_samples: 0
      reservoir:
        - {elevation: 100, storage: 800, discharge: 0}
        - {elevation: 101, storage: 841, discharge: 280}
        - {elevation: 102, storage: 884, discharge: 792}
        - {elevation: 103, storage: 929, discharge: 1455}
        - {elevation: 104, storage: 976, discharge: 2240}
        - {elevation: 105, storage: 1025, discharge: 3130}
        - {elevation: 106, storage: 1076, discharge: 4115}
        - {elevation: 108, storage: 1184, discharge: 6336}
        - {elevation: 110, storage: 1300, discharge: 8854}
  - id: unequal
    type: copula
    name: Records of unequal length, and a copula without an upper tail
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume-since-1970
      exclude_years: [1999]
      marginals: [lp3-logmom, gumbel-mle]
      adopt: clayton
      return_periods: [100]
      bootstrap_samples: 0
  - id: opposed
    type: copula
    name: Negative dependence and ties
    settings:
      series_x: two-seasons/winter
      series_y: two-seasons/summer
      marginals: [gumbel-lmom, ln2-mle]
      estimator: tau
      return_periods: [10, 100]
      bootstrap_samples: 2000
