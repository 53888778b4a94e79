format: 1
name: A bridge on an ungauged river
description: >-
  From a rain station to the 100-year flood at a bridge, where no flow is measured.
  The basin is invented, and the rain is synthetic.
stations:
  - id: sierra
    name: La Sierra
    series:
      - {id: rain-max, variable: rainfall, unit: mm, step: annual, file: data/rain.csv, column: rain}
  - id: gorge
    name: El Cañón
    area_km2: 142
    series: []
analyses:
  - id: storm
    type: design-storm
    name: Twelve-hour storm at La Sierra
    settings:
      series: [sierra/rain-max]
      model: gumbel-mom
      return_periods: [2, 5, 10, 25, 50, 100]
      hour_ratio: 0.45
      storm_duration_min: 720
      storm_step_min: 30
  - id: runoff
    type: rainfall-runoff
    name: Basin at El Cañón
    settings:
      station: gorge
      channel_profile: [[0, 410], [8, 445], [17, 520], [24, 660], [28, 930]]
      covers:
        - {name: Los Encinos, share: 61, curve_number: 68}
        - {name: El Potrero, share: 52, curve_number: 79}
        - {name: La Milpa, share: 29, curve_number: 85}
      basin_slope: 0.18
      storm: storm
      return_periods: [25, 50, 100]
      areal_reduction: temez
    notes: The covers are oak forest, pasture and maize, of 61, 52 and 29 km².
  - id: bridge
    type: routing
    name: Flood at the bridge
    settings:
      inflow_from: runoff
      reach: {k_h: 1.2, x: 0.2}
    notes: The bridge is 9 km below El Cañón, and no tributary joins the river between them.
