format: 1
name: Crossings of a road in Sinaloa
description: >-
  One table of design floods for the 25 crossings of a road, from a regional analysis and five stations.
  The crossings are made up, with their areas and coordinates. The stations of Hydrological Region 10, Mexico, are known by their
  published statistics: areas and record floods from Table 2 of Campos-Aranda (2022), doi:10.24850/j-tyca-2022-02-06,
  and L-moments from Table 1 of Campos-Aranda (2014), Agrociencia 48, 255-270.
stations:
  - id: huites
    name: Huites
    area_km2: 26057
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 51, l1: 3328.333, l2: 1526.628, l3: 749.3626, l4: 454.2722, max: 15000}}
  - id: san-francisco
    name: San Francisco
    area_km2: 17531
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 1724.636, l2: 719.4811, l3: 307.0114, l4: 162.3656, max: 6640}}
  - id: santa-cruz
    name: Santa Cruz
    river: San Lorenzo
    area_km2: 8919
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 52, l1: 1037.615, l2: 499.3213, l3: 211.9679, l4: 179.3495, max: 7000}}
  - id: jaina
    name: Jaina
    river: Sinaloa
    area_km2: 8179
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 56, l1: 1020.786, l2: 481.9577, l3: 231.1959, l4: 168.3706, max: 6991}}
  - id: palo-dulce
    name: Palo Dulce
    area_km2: 6439
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 21, l1: 1129.238, l2: 507.5716, l3: 310.4512, l4: 264.26, max: 6800}}
  - id: ixpalino
    name: Ixpalino
    area_km2: 6166
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 45, l1: 1198.978, l2: 479.0091, l3: 211.9988, l4: 167.9236, max: 6200}}
  - id: la-huerta
    name: La Huerta
    area_km2: 6149
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 28, l1: 945.107, l2: 327.0966, l3: 17.5007, l4: -1.5715, max: 1931}}
  - id: chinipas
    name: Chínipas
    area_km2: 5098
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 24, l1: 883.083, l2: 314.8333, l3: 92.5535, l4: 48.3005, max: 2683}}
  - id: tamazula
    name: Tamazula
    area_km2: 2241
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 32, l1: 596.875, l2: 181.6109, l3: 65.3921, l4: 53.6592, max: 2289}}
  - id: naranjo
    name: Naranjo
    area_km2: 2064
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 45, l1: 633.311, l2: 331.7414, l3: 135.9041, l4: 69.0024, max: 3093}}
  - id: acatitan
    name: Acatitán
    river: Elota
    area_km2: 1884
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 43, l1: 813.256, l2: 423.2702, l3: 148.4379, l4: 96.6583, max: 4600}}
  - id: guamuchil
    name: Guamúchil
    river: Mocorito
    area_km2: 1645
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 32, l1: 702.344, l2: 300.7974, l3: 125.0112, l4: 86.7324, max: 3507}}
  - id: choix
    name: Choix
    area_km2: 1403
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 38, l1: 348.974, l2: 137.9865, l3: 58.6143, l4: 45.0124, max: 1700}}
  - id: badiraguato
    name: Badiraguato
    area_km2: 1018
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 26, l1: 1224.346, l2: 743.1706, l3: 477.5406, l4: 344.6665, max: 9245}}
  - id: el-quelite
    name: El Quelite
    river: Quelite
    area_km2: 835
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 479.091, l2: 218.2519, l3: 70.1655, l4: 36.5321, max: 1743}}
  - id: zopilote
    name: Zopilote
    area_km2: 666
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 56, l1: 351.857, l2: 159.1338, l3: 32.3443, l4: 9.5601, max: 1030}}
  - id: chico-ruiz
    name: Chico Ruiz
    area_km2: 391
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 19, l1: 205.737, l2: 86.4444, l3: 9.0218, l4: -1.0238, max: 476}}
  - id: el-bledal
    name: El Bledal
    area_km2: 371
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 56, l1: 289.0, l2: 123.8597, l3: 47.1353, l4: 33.761, max: 1576}}
  - id: pericos
    name: Pericos
    area_km2: 270
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 30, l1: 250.8, l2: 85.885, l3: 21.3567, l4: 12.0921, max: 654}}
  - id: la-tina
    name: La Tina
    area_km2: 254
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 24, l1: 104.958, l2: 60.3388, l3: 29.3911, l4: 25.0248, max: 778}}
  - id: bamicori
    name: Bamícori
    area_km2: 223
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 189.182, l2: 91.0436, l3: 35.31, l4: 14.4606, max: 650}}
  - {id: km-004, name: km 004, area_km2: 310, latitude: 25.761, longitude: -108.784, series: []}
  - {id: km-017, name: km 017, area_km2: 48, latitude: 25.701, longitude: -108.667, series: []}
  - {id: km-029, name: km 029, area_km2: 560, latitude: 25.646, longitude: -108.558, series: []}
  - {id: km-041, name: km 041, river: Sinaloa, area_km2: 9400, latitude: 25.590, longitude: -108.450, series: []}
  - {id: km-055, name: km 055, area_km2: 275, latitude: 25.540, longitude: -108.317, series: []}
  - {id: km-068, name: km 068, area_km2: 1120, latitude: 25.493, longitude: -108.194, series: []}
  - {id: km-080, name: km 080, river: Mocorito, area_km2: 1710, latitude: 25.450, longitude: -108.080, series: []}
  - {id: km-093, name: km 093, area_km2: 430, latitude: 25.328, longitude: -107.952, series: []}
  - {id: km-106, name: km 106, area_km2: 12, latitude: 25.206, longitude: -107.824, series: []}
  - {id: km-118, name: km 118, area_km2: 690, latitude: 25.094, longitude: -107.706, series: []}
  - {id: km-131, name: km 131, area_km2: 245, latitude: 24.972, longitude: -107.578, series: []}
  - {id: km-144, name: km 144, area_km2: 2850, latitude: 24.850, longitude: -107.450, series: []}
  - {id: km-157, name: km 157, area_km2: 385, latitude: 24.710, longitude: -107.333, series: []}
  - {id: km-170, name: km 170, area_km2: 905, latitude: 24.570, longitude: -107.217, series: []}
  - {id: km-183, name: km 183, river: San Lorenzo, area_km2: 9650, latitude: 24.430, longitude: -107.100, series: []}
  - {id: km-196, name: km 196, area_km2: 520, latitude: 24.305, longitude: -107.026, series: []}
  - {id: km-209, name: km 209, area_km2: 96, latitude: 24.180, longitude: -106.953, series: []}
  - {id: km-222, name: km 222, area_km2: 1340, latitude: 24.055, longitude: -106.879, series: []}
  - {id: km-236, name: km 236, river: Elota, area_km2: 2150, latitude: 23.920, longitude: -106.800, series: []}
  - {id: km-249, name: km 249, area_km2: 295, latitude: 23.844, longitude: -106.743, series: []}
  - {id: km-263, name: km 263, area_km2: 760, latitude: 23.761, longitude: -106.681, series: []}
  - {id: km-277, name: km 277, area_km2: 470, latitude: 23.679, longitude: -106.619, series: []}
  - {id: km-290, name: km 290, area_km2: 340, latitude: 23.602, longitude: -106.562, series: []}
  - {id: km-304, name: km 304, river: Quelite, area_km2: 905, latitude: 23.520, longitude: -106.500, series: []}
  - {id: km-316, name: km 316, river: Quelite, area_km2: 260, latitude: 23.420, longitude: -106.450, series: []}
regions:
  - {id: sinaloa, name: Hydrological Region 10 (Sinaloa), stations: [huites, san-francisco, santa-cruz, jaina, palo-dulce, ixpalino, la-huerta, chinipas, tamazula, naranjo, acatitan, guamuchil, choix, badiraguato, el-quelite, zopilote, chico-ruiz, el-bledal, pericos, la-tina, bamicori]}
analyses:
  - id: road
    type: sites
    name: The road's 25 crossings
    notes: >-
      Six crossings are on a river that has a station. The three smallest basins are below the regression's areas,
      and need a rainfall-runoff estimate before their culverts are sized. The record floods of Jaina (6,991 m³/s in 56 years)
      and Santa Cruz (7,000 m³/s in 52) exceed the 100-year floods of km 041 and km 183. Records that long often hold
      a 100-year flood, so those two sites have no warning.
    reasons:
      km-080: The bridge is the only way into a town, so it takes the largest of its estimates.
    settings:
      regional: region
      round_up_digits: 3
      sites:
        - {station: km-004}
        - {station: km-017}
        - {station: km-029}
        - {station: km-041, gauge: jaina-floods}
        - {station: km-055}
        - {station: km-068}
        - {station: km-080, gauge: guamuchil-floods, adopt: largest}
        - {station: km-093}
        - {station: km-106}
        - {station: km-118}
        - {station: km-131}
        - {station: km-144}
        - {station: km-157}
        - {station: km-170}
        - {station: km-183, gauge: santa-cruz-floods}
        - {station: km-196}
        - {station: km-209}
        - {station: km-222}
        - {station: km-236, gauge: acatitan-floods}
        - {station: km-249}
        - {station: km-263}
        - {station: km-277}
        - {station: km-290}
        - {station: km-304, gauge: el-quelite-floods}
        - {station: km-316, gauge: el-quelite-floods}
  - id: region
    type: regional
    name: Regional floods
    settings:
      region: sinaloa
      return_periods: [50, 100, 500]
      local_models: [gev-lmom]
      band: calibrated
  - id: jaina-floods
    type: at-site
    name: Floods at Jaina
    settings: {series: jaina/peak, models: [gev-lmom], return_periods: [50, 100, 500]}
  - id: guamuchil-floods
    type: at-site
    name: Floods at Guamúchil
    settings: {series: guamuchil/peak, models: [gev-lmom], return_periods: [50, 100, 500]}
  - id: santa-cruz-floods
    type: at-site
    name: Floods at Santa Cruz
    settings: {series: santa-cruz/peak, models: [gev-lmom], return_periods: [50, 100, 500]}
  - id: acatitan-floods
    type: at-site
    name: Floods at Acatitán
    settings: {series: acatitan/peak, models: [gev-lmom], return_periods: [50, 100, 500]}
  - id: el-quelite-floods
    type: at-site
    name: Floods at El Quelite
    settings: {series: el-quelite/peak, models: [gev-lmom], return_periods: [50, 100, 500]}
