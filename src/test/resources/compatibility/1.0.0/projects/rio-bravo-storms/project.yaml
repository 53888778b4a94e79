format: 1
name: Lower Río Bravo design storms
description: >-
  Intensity curves for 21 stations between Reynosa and Matamoros, Tamaulipas, and a storm for urban drainage.
  The stations are known by the statistics of table 5.20 and the Gumbel parameters of table 5.23 of Domínguez Esquivel (2000).
stations:
  - id: brb1-18
    name: BRB1-18 (Matamoros)
    latitude: 25.8667
    longitude: -97.5167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 80, l1: 665, cv: 0.270, skew: 0.277}}
  - id: brb1-13
    name: BRB1-13
    latitude: 25.9667
    longitude: -97.6333
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 33, l1: 615, cv: 0.271, skew: 0.378}}
  - id: brb1-1
    name: BRB1-1
    latitude: 25.9667
    longitude: -97.8167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 51, l1: 656, cv: 0.283, skew: -0.215}}
  - id: brb1-12
    name: BRB1-12
    latitude: 25.6333
    longitude: -97.6333
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 34, l1: 693, cv: 0.271, skew: 0.423}}
  - id: brb2-7
    name: BRB2-7
    latitude: 25.6667
    longitude: -97.7167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 38, l1: 636, cv: 0.350, skew: 0.106}}
  - id: brb1-4
    name: BRB1-4
    latitude: 25.7
    longitude: -97.75
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 38, l1: 649, cv: 0.307, skew: 0.624}}
  - id: brb2-6
    name: BRB2-6
    latitude: 25.75
    longitude: -97.8833
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 37, l1: 648, cv: 0.311, skew: 1.029}}
  - id: brb2-5
    name: BRB2-5
    latitude: 25.8167
    longitude: -97.8333
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 38, l1: 646, cv: 0.284, skew: 0.555}}
  - id: brb1-3
    name: BRB1-3
    latitude: 25.85
    longitude: -97.8833
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 38, l1: 632, cv: 0.241, skew: 0.344}}
  - id: brb2-11
    name: BRB2-11
    latitude: 25.5833
    longitude: -97.75
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 38, l1: 676, cv: 0.330, skew: 0.423}}
  - id: brb2-9
    name: BRB2-9
    latitude: 25.6667
    longitude: -97.8333
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 44, l1: 666, cv: 0.344, skew: 1.305}}
  - id: brb4-16
    name: BRB4-16
    latitude: 25.6
    longitude: -98.0167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 34, l1: 689, cv: 0.312, skew: 0.650}}
  - id: brb3-15
    name: BRB3-15
    latitude: 25.7833
    longitude: -98.0167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 35, l1: 686, cv: 0.293, skew: 1.019}}
  - id: brb3-14
    name: BRB3-14
    latitude: 25.8167
    longitude: -98.0
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 36, l1: 593, cv: 0.299, skew: 0.391}}
  - id: brb3-17
    name: BRB3-17
    latitude: 25.8667
    longitude: -97.95
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 35, l1: 648, cv: 0.246, skew: 0.951}}
  - id: sj3-60
    name: SJ3-60
    latitude: 25.7667
    longitude: -98.15
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 36, l1: 645, cv: 0.331, skew: 0.824}}
  - id: sj3-58
    name: SJ3-58
    latitude: 25.8167
    longitude: -98.1833
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 41, l1: 643, cv: 0.309, skew: 0.663}}
  - id: sj3-55
    name: SJ3-55
    latitude: 25.8833
    longitude: -98.2
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 41, l1: 647, cv: 0.309, skew: 0.385}}
  - id: sj3-47
    name: SJ3-47
    latitude: 25.9667
    longitude: -98.15
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 34, l1: 640, cv: 0.327, skew: 0.421}}
  - id: sj3-rb
    name: SJ3-RB
    latitude: 25.9667
    longitude: -98.1
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 34, l1: 621, cv: 0.328, skew: 1.030}}
  - id: sj3-42
    name: SJ3-42
    latitude: 26.1
    longitude: -98.2833
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 40, l1: 586, cv: 0.317, skew: 0.441}}
regions:
  - id: lower-bravo
    name: Lower Río Bravo
    stations: [brb1-18, brb1-13, brb1-1, brb1-12, brb2-7, brb1-4, brb2-6, brb2-5, brb1-3, brb2-11, brb2-9, brb4-16, brb3-15,
      brb3-14, brb3-17, sj3-60, sj3-58, sj3-55, sj3-47, sj3-rb, sj3-42]
analyses:
  - id: homogeneity
    type: rain-region
    name: Homogeneity of the region
    settings: {region: lower-bravo, totals: annual-rain}
  - id: storms
    type: design-storm
    name: Depths and intensities at every station
    settings:
      hour_ratio: 0.45
      parameters:
        - {station: brb1-18, location: 78.19, scale: 30.56}
        - {station: brb1-13, location: 64.40, scale: 18.44}
        - {station: brb1-1, location: 69.89, scale: 48.02}
        - {station: brb1-12, location: 63.61, scale: 26.71}
        - {station: brb2-7, location: 67.89, scale: 28.12}
        - {station: brb1-4, location: 72.15, scale: 24.20}
        - {station: brb2-6, location: 65.83, scale: 22.75}
        - {station: brb2-5, location: 65.04, scale: 35.31}
        - {station: brb1-3, location: 64.03, scale: 29.42}
        - {station: brb2-11, location: 63.83, scale: 24.89}
        - {station: brb2-9, location: 64.11, scale: 38.46}
        - {station: brb4-16, location: 79.59, scale: 29.02}
        - {station: brb3-15, location: 74.81, scale: 21.80}
        - {station: brb3-14, location: 61.38, scale: 14.25}
        - {station: brb3-17, location: 71.70, scale: 17.38}
        - {station: sj3-60, location: 62.02, scale: 16.59}
        - {station: sj3-58, location: 69.00, scale: 22.49}
        - {station: sj3-55, location: 62.47, scale: 21.50}
        - {station: sj3-47, location: 54.14, scale: 20.04}
        - {station: sj3-rb, location: 69.71, scale: 17.79}
        - {station: sj3-42, location: 64.44, scale: 27.24}
    notes: Reproduces tables 5.25 to 5.31 of Domínguez Esquivel (2000), with its 1-hour ratio of 0.45.
  - id: matamoros-drainage
    type: design-storm
    name: Ten-year, three-hour storm for Matamoros
    settings:
      parameters:
        - {station: brb1-18, location: 78.19, scale: 30.56}
      hour_ratio: 0.45
      return_periods: [2, 5, 10, 25]
      durations_min: [5, 10, 20, 30, 60, 90, 120, 180]
      storm_return_period: 10
      storm_duration_min: 180
      storm_step_min: 20
      peak_position: 0.3
    notes: The equation is fitted to short durations and return periods only, as a drainage design needs.
