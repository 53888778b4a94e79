format: 1
name: Sinaloa floods with an upper limit
description: >-
  Rare floods at stations of Sinaloa, Mexico, with and without the limit that the envelope of 21 stations sets.
  The stations of Hydrological Region 10 are known by their published statistics: areas, means and record floods
  from Table 2 of Campos-Aranda (2022), doi:10.24850/j-tyca-2022-02-06, and L-moments from Table 1 of
  Campos-Aranda (2014), Agrociencia 48, 255–270.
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
    area_km2: 8919
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 52, l1: 1037.615, l2: 499.3213, l3: 211.9679, l4: 179.3495, max: 7000}}
  - id: jaina
    name: Jaina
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
    area_km2: 1884
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 43, l1: 813.256, l2: 423.2702, l3: 148.4379, l4: 96.6583, max: 4600}}
  - id: guamuchil
    name: Guamúchil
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
regions:
  - {id: sinaloa, name: Hydrological Region 10 (Sinaloa), stations: [huites, san-francisco, santa-cruz, jaina, palo-dulce, ixpalino, la-huerta, chinipas, tamazula, naranjo, acatitan, guamuchil, choix, badiraguato, el-quelite, zopilote, chico-ruiz, el-bledal, pericos, la-tina, bamicori]}
analyses:
  - id: huites-bounded
    type: bounded-gev
    name: Huites, bounded by the envelope
    settings:
      series: huites/peak
      region: sinaloa
      return_periods: [5, 10, 25, 50, 100, 500, 1000, 1500, 5000, 10000]
      sequences: 200
    notes: >-
      The lower curve is the GEV of the station's own L-moments. The 200 sequences show how far the published
      procedure, which keeps one of them, depends on the draw.
  - id: huites-as-published
    type: bounded-gev
    name: Huites, as published
    settings:
      series: huites/peak
      region: sinaloa
      parameters: {location: 1784.694, scale: 1183.132, shape: -0.4756315}
      return_periods: [5, 10, 25, 50, 100, 500, 1000, 1500, 5000]
    notes: >-
      The lower curve is the fit to one synthetic sequence, from Table 4 of Campos-Aranda (2022). That sequence is
      unusually rich in rare floods, which lifts the 500-year flood from 41,076 to 47,080 m³/s.
  - id: huites-sequence
    type: bounded-gev
    name: Huites, from a sequence of its own
    settings:
      series: huites/peak
      region: sinaloa
      adopted_sequence: 1
      named_floods:
        - {name: Q max, value: 15000}
        - {name: 2 × Q max, value: 30000}
    notes: >-
      The published procedure with a new draw, and with the band of the record. It also asks how rare the record
      flood (Q max) is, and one twice as large.
  - id: huites-unbounded
    type: at-site
    name: Huites, unbounded models
    settings:
      series: huites/peak
      models: [ln3-lmom, gev-lmom, glo-lmom, gpa-lmom]
      return_periods: [5, 10, 25, 50, 100, 500, 1000, 1500, 5000]
    notes: What the usual three-parameter models give without a limit.
  - id: el-bledal-bounded
    type: bounded-gev
    name: El Bledal, bounded by the envelope
    settings:
      series: el-bledal/peak
      region: sinaloa
    notes: A small basin whose floods stay far below its limit, so the limit hardly changes the floods up to 1,000 years.
  - id: stations-as-published
    type: variants
    name: The seven stations, as published
    settings:
      analysis: huites-as-published
      vary: [series, parameters]
      values:
        - {series: santa-cruz/peak, parameters: {location: 543.1981, scale: 449.7197, shape: -0.394945}}
        - {series: jaina/peak, parameters: {location: 534.798, scale: 383.3342, shape: -0.462616}}
        - {series: naranjo/peak, parameters: {location: 306.8684, scale: 308.5978, shape: -0.3757978}}
        - {series: acatitan/peak, parameters: {location: 409.4722, scale: 445.2446, shape: -0.2960613}}
        - {series: zopilote/peak, parameters: {location: 220.6736, scale: 218.7255, shape: -0.0724028}}
        - {series: el-bledal/peak, parameters: {location: 168.8195, scale: 122.5516, shape: -0.3371949}}
      tables: [join]
    notes: The bounded curves of Tables 6 to 8 of Campos-Aranda (2022), each station with its lower curve from that paper's Table 4.
  - id: huites-by-model
    type: variants
    name: Huites, by unbounded model
    settings:
      analysis: huites-unbounded
      vary: adopt
      values: [ln3-lmom, gev-lmom, glo-lmom, gpa-lmom]
    notes: >-
      The models agree at 100 years, but not far beyond the record. Their least and greatest 5,000-year floods are those that
      Table 8 of Campos-Aranda (2022) sets beside the bounded one.
