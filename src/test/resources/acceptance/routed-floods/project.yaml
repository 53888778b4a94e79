format: 1
name: Floods through reservoirs and along reaches
description: >-
  "pond" and "reach" have the inputs of examples 8.2.1 and 8.4.1 of Chow, Maidment and Mays (1988), Applied Hydrology, taken from published
  transcriptions. "linear", "drawdown" and "delay" have exact solutions. Jaina's floods are from Table 3.3 of
  Domínguez Esquivel (2000). The daily inflows and all the dams are synthetic.
stations:
  - id: jaina
    name: Jaina
    series:
      - {id: rain, variable: rainfall, unit: mm, step: annual, file: data/events.csv, column: rain}
      - {id: volume, variable: volume, unit: hm3, step: annual, file: data/events.csv, column: volume}
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/events.csv, column: peak}
  - id: presa
    name: Synthetic dam site
    series:
      - {id: inflow, variable: discharge, unit: m3/s, step: daily, file: data/inflow.csv, column: discharge}
analyses:
  - id: pond
    type: routing
    name: A one-acre pond with a pipe outlet
    settings:
      unit: cfs
      inflow: [[0, 0], [1, 360], [2.5, 0]]
      step_h: 0.5
      duration_h: 3.5
      reservoir:
        - {elevation: 0, storage: 0, discharge: 0}
        - {elevation: 0.5, storage: 0.5, discharge: 3}
        - {elevation: 1, storage: 1, discharge: 8}
        - {elevation: 1.5, storage: 1.5, discharge: 17}
        - {elevation: 2, storage: 2, discharge: 30}
        - {elevation: 2.5, storage: 2.5, discharge: 43}
        - {elevation: 3, storage: 3, discharge: 60}
        - {elevation: 3.5, storage: 3.5, discharge: 78}
        - {elevation: 4, storage: 4, discharge: 97}
        - {elevation: 4.5, storage: 4.5, discharge: 117}
        - {elevation: 5, storage: 5, discharge: 137}
        - {elevation: 5.5, storage: 5.5, discharge: 156}
        - {elevation: 6, storage: 6, discharge: 173}
        - {elevation: 6.5, storage: 6.5, discharge: 190}
        - {elevation: 7, storage: 7, discharge: 205}
        - {elevation: 7.5, storage: 7.5, discharge: 218}
        - {elevation: 8, storage: 8, discharge: 231}
        - {elevation: 8.5, storage: 8.5, discharge: 242}
        - {elevation: 9, storage: 9, discharge: 253}
        - {elevation: 9.5, storage: 9.5, discharge: 264}
        - {elevation: 10, storage: 10, discharge: 275}
  - id: reach
    type: routing
    name: Muskingum, the textbook's reach
    settings:
      unit: cfs
      inflow: [[0, 93], [1, 137], [2, 208], [3, 320], [4, 442], [5, 546], [6, 630], [7, 678], [8, 691], [9, 675], [10, 634], [11, 571], [12, 477], [13, 390], [14, 329], [15, 247], [16, 184], [17, 134], [18, 108], [19, 90]]
      reach: {k_h: 2.3, x: 0.15}
      initial_outflow: 85
      step_h: 1
      duration_h: 19
  - id: linear
    type: routing
    name: A linear reservoir, whose storage is 5 hours of outflow
    settings:
      inflow: [[0, 0], [4, 600], [12, 0]]
      step_h: 3
      reservoir:
        - {elevation: 50, storage: 10, discharge: 0}
        - {elevation: 52, storage: 13.6, discharge: 200}
  - id: drawdown
    type: routing
    name: A reservoir with upright sides draining over a free crest
    settings:
      inflow: [[0, 0], [10, 0]]
      reservoir:
        - {elevation: 200, storage: 0}
        - {elevation: 230, storage: 90}
      spillway: {crest_elevation: 220, length: 40}
      initial_elevation: 224
  - id: delay
    type: routing
    name: A reach that only delays, by 6 hours
    settings:
      inflow: [[0, 20], [4, 180], [6, 140], [16, 20]]
      base_flow: 5
      reach: {k_h: 6, x: 0.5, subreaches: 3}
  - id: bad-step
    type: routing
    name: A step too short for the reach, and too long for the flood
    settings:
      inflow: [[0, 0], [1.5, 400], [5, 0]]
      reach: {k_h: 12, x: 0.3}
      step_h: 2
      duration_h: 6
  - id: jaina-floods
    type: design-hydrograph
    settings:
      driver: jaina/rain
      volume: jaina/volume
      peak: jaina/peak
      time_to_peak_days: 2
      base_time_days: 7
  - id: free-crest
    type: routing
    name: A free crest and a bottom outlet
    settings:
      inflow_from: jaina-floods
      return_periods: [100, 1000, 10000]
      base_flow: 60
      reservoir:
        - {elevation: 130, storage: 310}
        - {elevation: 140, storage: 560}
        - {elevation: 145, storage: 730}
        - {elevation: 152, storage: 1030}
      spillway: {crest_elevation: 141.5, length: 70, coefficient: 2.1}
      outflow_table:
        - {elevation: 139, discharge: 0}
        - {elevation: 140, discharge: 45}
        - {elevation: 152, discharge: 80}
      design_flood_elevation: 145.2
      dam_crest_elevation: 146.2
  - id: volumes
    type: volume-duration
    settings:
      discharge: presa/inflow
      max_duration_days: 8
      models: [gumbel-lmom]
      peak_ratio: 1.5
      return_periods: [50, 10000]
      bootstrap_samples: 0
  - id: gates
    type: routing
    name: A gate policy in three steps
    settings:
      inflow_from: volumes
      reservoir:
        - {elevation: 300, storage: 900}
        - {elevation: 310, storage: 1450}
        - {elevation: 320, storage: 2200}
      outflow_table:
        - {elevation: 308, discharge: 0}
        - {elevation: 308.05, discharge: 300}
        - {elevation: 310, discharge: 300}
        - {elevation: 310.05, discharge: 700}
        - {elevation: 312, discharge: 700}
        - {elevation: 312.05, discharge: 1200}
        - {elevation: 318, discharge: 1900}
      initial_elevation: 307.5
      design_flood_elevation: 315
  - id: small-outlet
    type: routing
    name: An outlet so small that eight days are not enough
    settings:
      inflow_from: volumes
      return_periods: [10000]
      reservoir:
        - {elevation: 300, storage: 900, discharge: 0}
        - {elevation: 310, storage: 1450, discharge: 0}
        - {elevation: 330, storage: 3100, discharge: 250}
      dam_crest_elevation: 325
  - id: basin
    type: rainfall-runoff
    settings:
      area_km2: 85
      concentration_h: 3.5
      curve_number: 80
      step_min: 60
      hyetograph: [8, 17, 62, 28, 12, 6]
  - id: valley
    type: routing
    name: The basin's flood down the valley
    settings:
      inflow_from: basin
      reach: {k_h: 2.4, x: 0.2, subreaches: 2}
  - id: valley-dam
    type: routing
    name: And through the dam at its foot
    settings:
      inflow_from: valley
      reservoir:
        - {elevation: 1500, storage: 0}
        - {elevation: 1510, storage: 3}
        - {elevation: 1515, storage: 7.5}
        - {elevation: 1520, storage: 14.5}
      spillway: {crest_elevation: 1513, length: 25}
      initial_elevation: 1511
