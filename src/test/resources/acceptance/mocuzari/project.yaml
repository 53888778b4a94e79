format: 1
name: Mocúzari dam, joint frequency of flood peak and volume
description: >-
  The 61 annual inflow floods (1941-2002, without 1996) of the Adolfo Ruiz Cortines dam on the Mayo river, Sonora, from
  Campos-Aranda, "Análisis de frecuencias conjunto de gastos pico y volúmenes de crecientes con marginales Gumbel",
  doi:10.24850/j-tyca-14-03-01, Table 1, after Aldama et al. (2006). Both reservoirs here are synthetic and do not describe
  the real dam. The series volume-since-1970 is the same record cut short, to show records of unequal length.
stations:
  - id: mocuzari
    name: Adolfo Ruiz Cortines (Mocúzari)
    river: Mayo
    area_km2: 10719
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/floods.csv, column: peak}
      - {id: volume, variable: volume, unit: hm3, step: annual, file: data/floods.csv, column: volume}
      - {id: volume-since-1970, variable: volume, unit: hm3, step: annual, file: data/floods.csv, column: volume_since_1970}
analyses:
  - id: paper
    type: joint
    name: As published (Gumbel marginals by moments)
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      estimator: mom
      bootstrap_samples: 0
      y_values: [400, 500, 525, 550, 575, 600, 625, 650, 675, 680, 685, 690, 695, 700, 725, 740, 750, 760, 765, 770, 772, 800, 825, 850, 875, 880, 890, 900, 905, 910, 915, 920, 923, 925, 930, 940, 950, 960, 970, 980, 985, 990, 993, 995]
  - id: recommended
    type: joint
    name: Default choices (GEV for the peak, maximum likelihood)
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
  - id: bands
    type: joint
    name: Uncertainty of the published model
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      estimator: mom
      return_periods: [100, 1000]
      bootstrap_samples: 2000
  - id: entropy
    type: joint
    name: Maximum entropy
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      estimator: pome
      return_periods: [100, 1000]
      bootstrap_samples: 0
  - id: l-moments
    type: joint
    name: GEV marginals by L-moments
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      estimator: lmom
      marginals: [gev, gev]
      return_periods: [100, 1000]
      bootstrap_samples: 0
  - id: unequal
    type: joint
    name: A short volume record helped by the long peak record
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume-since-1970
      marginals: [gumbel, gumbel]
      return_periods: [100, 1000]
      bootstrap_samples: 0
  - id: spillway
    type: joint
    name: Worst pair for a synthetic reservoir with a free spillway
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      estimator: mom
      return_periods: [1000, 10000]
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
  - id: linear-reservoir
    type: joint
    name: Synthetic linear reservoir (storage = 20 h × outflow)
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      estimator: mom
      return_periods: [1000]
      bootstrap_samples: 0
      time_to_peak_h: 18
      reservoir:
        - {elevation: 0, storage: 0, discharge: 0}
        - {elevation: 10, storage: 720, discharge: 10000}
