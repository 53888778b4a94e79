format: 1
name: Papaloapan basin design storms
description: >-
  Rainfall regions and design storms in Oaxaca, Puebla and Veracruz, with ratios from a recording gauge.
  Chapter 5 of Domínguez Esquivel (2000) gives the statistics of annual rain at 29 stations, 17 in the wet central region
  and 12 in the dry highlands, and Gumbel parameters at 9 highland stations, 3 of them not among those.
stations:
  - id: ayautla
    name: Ayautla
    latitude: 18.05
    longitude: -96.65
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 26, l1: 3537, cv: 0.141, skew: 1.018}}
  - id: campamento-vista-hermosa
    name: Campamento Vista Hermosa
    latitude: 17.6333
    longitude: -96.3667
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 22, l1: 5976, cv: 0.119, skew: 0.997}}
  - id: canton
    name: Cantón
    latitude: 18.0167
    longitude: -96.2667
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 34, l1: 3587, cv: 0.187, skew: 0.113}}
  - id: cataluna
    name: Cataluña
    latitude: 18.2667
    longitude: -96.75
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 27, l1: 4883, cv: 0.247, skew: 1.134}}
  - id: chilchotla
    name: Chilchotla
    latitude: 18.2167
    longitude: -96.8333
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 27, l1: 4170, cv: 0.233, skew: 0.793}}
  - id: ixcatlan
    name: Ixcatlán
    latitude: 18.15
    longitude: -96.5
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 26, l1: 3359, cv: 0.206, skew: 1.182}}
  - id: jacatepec
    name: Jacatepec
    latitude: 17.8667
    longitude: -96.2
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 29, l1: 4024, cv: 0.183, skew: 0.763}}
  - id: la-estrella
    name: La Estrella
    latitude: 17.9167
    longitude: -96.4333
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 28, l1: 4943, cv: 0.154, skew: 1.155}}
  - id: ojitlan
    name: Ojitlán
    latitude: 18.05
    longitude: -96.4167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 34, l1: 3249, cv: 0.222, skew: 0.237}}
  - id: san-lucas
    name: San Lucas
    latitude: 17.85
    longitude: -96.3667
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 28, l1: 4093, cv: 0.151, skew: 0.829}}
  - id: santiago-progreso
    name: Santiago Progreso
    latitude: 17.7167
    longitude: -96.2667
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 25, l1: 3690, cv: 0.177, skew: 0.419}}
  - id: santo-domingo
    name: Santo Domingo
    latitude: 18.05
    longitude: -96.55
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 28, l1: 3698, cv: 0.156, skew: 0.797}}
  - id: soyaltepec
    name: Soyaltepec
    latitude: 18.2
    longitude: -96.4833
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 22, l1: 3175, cv: 0.180, skew: -0.066}}
  - id: tenango
    name: Tenango
    latitude: 18.1667
    longitude: -96.7333
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 25, l1: 5300, cv: 0.244, skew: 0.481}}
  - id: tlacotepec-de-diaz
    name: Tlacotepec de Díaz
    latitude: 18.4
    longitude: -96.8667
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 27, l1: 3291, cv: 0.198, skew: 1.372}}
  - id: usila
    name: Usila
    latitude: 17.8833
    longitude: -96.5167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 31, l1: 3726, cv: 0.137, skew: -0.011}}
  - id: valle-nacional
    name: Valle Nacional
    latitude: 17.7833
    longitude: -96.3167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 34, l1: 3744, cv: 0.191, skew: 0.532}}
  - id: oaxaca
    name: Oaxaca
    latitude: 17.05
    longitude: -96.7167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 56, l1: 693, cv: 0.213, skew: 0.449}}
  - id: palmar-de-bravo
    name: Palmar de Bravo
    latitude: 18.8167
    longitude: -97.5333
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 12, l1: 439, cv: 0.238, skew: 0.980}}
  - id: parian
    name: Parián
    latitude: 17.4167
    longitude: -97.0
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 24, l1: 489, cv: 0.270, skew: -0.096}}
  - id: san-antonio-abad
    name: San Antonio Abad
    latitude: 17.8833
    longitude: -97.45
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 24, l1: 549, cv: 0.356, skew: 0.541}}
  - id: san-antonio-canadas
    name: San Antonio Cañadas
    latitude: 18.5
    longitude: -97.2833
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 23, l1: 526, cv: 0.279, skew: 0.450}}
  - id: san-pedro-nolasco
    name: San Pedro Nolasco
    latitude: 17.3
    longitude: -96.4167
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 26, l1: 991, cv: 0.268, skew: -1.743}}
  - id: tecamachalco
    name: Tecamachalco
    latitude: 18.9167
    longitude: -97.7333
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 40, l1: 607, cv: 0.224, skew: 0.356}}
  - id: tepelmeme
    name: Tepelmeme
    latitude: 17.8833
    longitude: -97.3667
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 31, l1: 528, cv: 0.246, skew: 0.143}}
  - id: tepeuxila
    name: Tepeuxila
    latitude: 17.7333
    longitude: -96.85
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 27, l1: 976, cv: 0.252, skew: 0.482}}
  - id: tlacolula
    name: Tlacolula
    latitude: 16.95
    longitude: -96.5
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 44, l1: 530, cv: 0.251, skew: 0.614}}
  - id: xiquila
    name: Xiquila
    latitude: 18.0333
    longitude: -97.15
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 27, l1: 368, cv: 0.273, skew: -0.123}}
  - id: xochitlan
    name: Xochitlán
    latitude: 18.7
    longitude: -97.7833
    series:
      - {id: annual-rain, variable: rainfall, unit: mm, step: annual, summary: {n: 35, l1: 634, cv: 0.320, skew: 0.903}}
  - id: concepcion-papalo
    name: Concepción Pápalo
    series: []
  - id: apoala
    name: Apoala
    series: []
  - id: dominguillo
    name: Dominguillo
    series: []
regions:
  - id: central
    name: Region one (central)
    stations: [ayautla, campamento-vista-hermosa, canton, cataluna, chilchotla, ixcatlan, jacatepec, la-estrella, ojitlan,
      san-lucas, santiago-progreso, santo-domingo, soyaltepec, tenango, tlacotepec-de-diaz, usila,
      valle-nacional]
  - id: basin
    name: Central and highland stations
    stations: [ayautla, campamento-vista-hermosa, canton, cataluna, chilchotla, ixcatlan, jacatepec, la-estrella, ojitlan,
      san-lucas, santiago-progreso, santo-domingo, soyaltepec, tenango, tlacotepec-de-diaz, usila,
      valle-nacional, oaxaca, palmar-de-bravo, parian, san-antonio-abad, san-antonio-canadas,
      san-pedro-nolasco, tecamachalco, tepelmeme, tepeuxila, tlacolula, xiquila, xochitlan]
analyses:
  - id: basin-groups
    type: rain-region
    name: Stations grouped by mean annual rain
    settings: {region: basin, totals: annual-rain, class_limits: [2000]}
    notes: A mean of 2,000 mm a year separates the dry highlands from the wet central region.
  - id: central-region
    type: rain-region
    name: Homogeneity of the central region
    settings: {region: central, totals: annual-rain}
    notes: The stations of table 5.1 of Domínguez Esquivel (2000).
  - id: highland-daily
    type: design-storm
    name: 24-hour design rain in the highlands
    settings:
      parameters:
        - {station: concepcion-papalo, location: 54.51, scale: 18.71}
        - {station: apoala, location: 35.90, scale: 8.89}
        - {station: dominguillo, location: 37.30, scale: 14.21}
        - {station: tepeuxila, location: 53.71, scale: 17.11}
        - {station: oaxaca, location: 53.02, scale: 13.59}
        - {station: san-antonio-canadas, location: 47.50, scale: 20.24}
        - {station: san-pedro-nolasco, location: 52.45, scale: 23.53}
        - {station: tlacolula, location: 36.33, scale: 10.48}
        - {station: xochitlan, location: 38.79, scale: 13.77}
      durations_min: [1440]
      storm_step_min: 1440
    notes: Reproduces tables 5.12 and 5.13 of Domínguez Esquivel (2000), but for their misprints.
  - id: tepeuxila-recorder
    type: design-storm
    name: Two-hour storms from the Tepeuxila recorder
    settings:
      parameters:
        - {station: concepcion-papalo, location: 54.51, scale: 18.71}
        - {station: apoala, location: 35.90, scale: 8.89}
        - {station: dominguillo, location: 37.30, scale: 14.21}
      recorder_parameters:
        - {duration_min: 5, location: 7.0758, scale: 2.6958}
        - {duration_min: 10, location: 9.9783, scale: 4.0283}
        - {duration_min: 15, location: 11.7300, scale: 4.8000}
        - {duration_min: 20, location: 13.2267, scale: 5.8267}
        - {duration_min: 30, location: 15.6250, scale: 6.6600}
        - {duration_min: 40, location: 17.0867, scale: 6.7733}
        - {duration_min: 60, location: 19.5400, scale: 6.9100}
        - {duration_min: 1440, location: 53.71, scale: 17.11}
      recorder_interval_factor: 1.13
      durations_min: [5, 10, 15, 20, 30, 40, 60, 120, 240, 360, 480, 720, 960, 1200, 1440]
      storm_return_period: 50
      storm_duration_min: 120
      storm_step_min: 10
    notes: >-
      Table 5.15 of Domínguez Esquivel (2000) gives the recorder's parameters as intensities; here they are multiplied by the
      duration in hours. Its 24-hour row comes from the daily gauge, so it takes the factor 1.13.
