format: 1
name: A dam, from daily inflows to its freeboard
description: >-
  Synthetic data, not measurements: the review of a spillway. The 40 years of inflow are simulated hour by hour, and give the daily means,
  the annual peaks and the flood of August 2020. The dam is invented.
stations:
  - id: dam
    name: Dam site
    area_km2: 4200
    series:
      - {id: discharge, variable: discharge, unit: m3/s, step: daily, file: data/inflow.csv, column: discharge}
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: peak}
analyses:
  - id: volumes
    type: volume-duration
    name: Design volumes of 1 to 10 days
    settings:
      discharge: dam/discharge
      models: [gumbel-lmom]
      peak: dam/peak
      return_periods: [10, 100, 1000, 10000]
      design_return_period: 10000
  - id: review
    type: routing
    name: Review of the spillway
    settings:
      inflow_from: volumes
      reservoir:
        - {elevation: 240, storage: 420}
        - {elevation: 246, storage: 610}
        - {elevation: 250, storage: 765}
        - {elevation: 252, storage: 851}
        - {elevation: 254, storage: 943}
        - {elevation: 256, storage: 1042}
        - {elevation: 258, storage: 1148}
        - {elevation: 260, storage: 1262}
      spillway: {crest_elevation: 250, length: 90, coefficient: 2.05}
      design_flood_elevation: 255.5
      dam_crest_elevation: 257.5
  - id: peaks
    type: at-site
    name: Design peaks
    settings:
      series: dam/peak
      models: [gumbel-lmom]
      return_periods: [10, 100, 1000, 10000]
      design_return_period: 10000
  - id: scaled
    type: routing
    name: The flood of 2020, scaled
    settings:
      inflow: [[0, 66], [6, 62], [12, 354], [18, 916], [24, 1427], [30, 1733], [36, 1822], [42, 1750], [48, 1580], [54, 1368], [60, 1152],
        [66, 954], [72, 785], [78, 646], [84, 537], [90, 452], [96, 389], [120, 284], [144, 309], [168, 246], [192, 192], [216, 159], [240, 135]]
      scale_to: peaks
      reservoir_from: review
    notes: The traditional check, through the same reservoir. It has the design peak, and only as much volume as its shape gives.
