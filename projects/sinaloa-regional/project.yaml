format: 1
name: Regional floods in Sinaloa
description: >-
  Twenty-one stations are pooled into one growth curve, which gives the design floods of an ungauged basin.
  The stations of Hydrological Region 10, Mexico, are known by the L-moments that Campos-Aranda (2014) publishes
  in Agrociencia 48, 255-270, Table 1.
stations:
  - id: chinipas
    name: Chínipas
    area_km2: 5098
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 24, l1: 883.083, l2: 314.8333, l3: 92.5535, l4: 48.3005}}
  - id: palo-dulce
    name: Palo Dulce
    area_km2: 6439
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 21, l1: 1129.238, l2: 507.5716, l3: 310.4512, l4: 264.26}}
  - id: san-francisco
    name: San Francisco
    area_km2: 17531
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 1724.636, l2: 719.4811, l3: 307.0114, l4: 162.3656}}
  - id: huites
    name: Huites
    area_km2: 26057
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 51, l1: 3328.333, l2: 1526.628, l3: 749.3626, l4: 454.2722}}
  - id: choix
    name: Choix
    area_km2: 1403
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 38, l1: 348.974, l2: 137.9865, l3: 58.6143, l4: 45.0124}}
  - id: bamicori
    name: Bamícori
    area_km2: 223
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 189.182, l2: 91.0436, l3: 35.31, l4: 14.4606}}
  - id: la-tina
    name: La Tina
    area_km2: 254
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 24, l1: 104.958, l2: 60.3388, l3: 29.3911, l4: 25.0248}}
  - id: jaina
    name: Jaina
    area_km2: 8179
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 56, l1: 1020.786, l2: 481.9577, l3: 231.1959, l4: 168.3706}}
  - id: naranjo
    name: Naranjo
    area_km2: 2064
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 45, l1: 633.311, l2: 331.7414, l3: 135.9041, l4: 69.0024}}
  - id: zopilote
    name: Zopilote
    area_km2: 666
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 56, l1: 351.857, l2: 159.1338, l3: 32.3443, l4: 9.5601}}
  - id: guamuchil
    name: Guamúchil
    area_km2: 1645
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 32, l1: 702.344, l2: 300.7974, l3: 125.0112, l4: 86.7324}}
  - id: la-huerta
    name: La Huerta
    area_km2: 6149
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 28, l1: 945.107, l2: 327.0966, l3: 17.5007, l4: -1.5715}}
  - id: badiraguato
    name: Badiraguato
    area_km2: 1018
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 26, l1: 1224.346, l2: 743.1706, l3: 477.5406, l4: 344.6665}}
  - id: chico-ruiz
    name: Chico Ruiz
    area_km2: 391
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 19, l1: 205.737, l2: 86.4444, l3: 9.0218, l4: -1.0238}}
  - id: pericos
    name: Pericos
    area_km2: 270
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 30, l1: 250.8, l2: 85.885, l3: 21.3567, l4: 12.0921}}
  - id: tamazula
    name: Tamazula
    area_km2: 2241
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 32, l1: 596.875, l2: 181.6109, l3: 65.3921, l4: 53.6592}}
  - id: el-bledal
    name: El Bledal
    area_km2: 371
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 56, l1: 289.0, l2: 123.8597, l3: 47.1353, l4: 33.761}}
  - id: santa-cruz
    name: Santa Cruz
    area_km2: 8919
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 52, l1: 1037.615, l2: 499.3213, l3: 211.9679, l4: 179.3495}}
  - id: acatitan
    name: Acatitán
    area_km2: 1884
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 43, l1: 813.256, l2: 423.2702, l3: 148.4379, l4: 96.6583}}
  - id: ixpalino
    name: Ixpalino
    area_km2: 6166
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 45, l1: 1198.978, l2: 479.0091, l3: 211.9988, l4: 167.9236}}
  - id: el-quelite
    name: El Quelite
    area_km2: 835
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 479.091, l2: 218.2519, l3: 70.1655, l4: 36.5321}}
regions:
  - {id: sinaloa, name: Hydrological Region 10 (Sinaloa), stations: [chinipas, palo-dulce, san-francisco, huites, choix, bamicori, la-tina, jaina, naranjo, zopilote, guamuchil, la-huerta, badiraguato, chico-ruiz, pericos, tamazula, el-bledal, santa-cruz, acatitan, ixpalino, el-quelite]}
analyses:
  - id: homogeneity
    type: homogeneity
    name: Homogeneity of the 21 stations
    notes: >-
      H1 is just above 1 and no station is discordant, so all are kept. Z supports the GEV, which
      Campos-Aranda (2014) reads from the ratio diagram.
    settings:
      region: sinaloa
  - id: index-flood
    type: regional
    name: Los Molinos, from the whole region
    notes: >-
      One GEV for the region, and the regression on area with every station. The summaries give no
      correlation between stations, so the growth curve's bounds are too narrow.
    settings:
      region: sinaloa
      local_models: [gev-lmom, glo-lmom]
      band: calibrated
      sites:
        - {id: los-molinos, name: Los Molinos, area_km2: 501}
  - id: regions-of-influence
    type: regional
    name: Los Molinos, by the published regions of influence
    notes: >-
      The weighted L-moment method as in Campos-Aranda (2014), with the median of the pools' curves.
      The at-site estimates are from that paper's Table 2, and the regions of influence from its Table 3.
      Leaving three stations out of the regression halves its standard error: compare the bounds with those
      from the whole region. Pericos and Chico Ruiz are gauged, and serve as a check.
    reasons:
      huites: Lies far above the line of mean flood against area, and is left out in Campos-Aranda (2014).
      la-tina: Lies far below the line, and is left out in Campos-Aranda (2014).
      badiraguato: Lies far above the line, and is left out in Campos-Aranda (2014).
    settings:
      region: sinaloa
      return_periods: [5, 10, 25, 50, 100, 500]
      pooling: given
      pools:
        chinipas: [jaina, san-francisco, santa-cruz, badiraguato, huites]
        palo-dulce: [huites, san-francisco, la-huerta, chinipas, jaina]
        san-francisco: [huites, palo-dulce, chinipas, jaina, santa-cruz]
        huites: [palo-dulce, san-francisco, la-huerta, chinipas, santa-cruz]
        choix: [naranjo, la-tina, guamuchil, tamazula, chico-ruiz]
        bamicori: [pericos, el-bledal, chico-ruiz, zopilote, guamuchil]
        la-tina: [naranjo, choix, guamuchil, el-quelite, acatitan]
        jaina: [santa-cruz, ixpalino, chinipas, san-francisco, badiraguato]
        naranjo: [choix, la-tina, guamuchil, zopilote, chico-ruiz]
        zopilote: [el-bledal, chico-ruiz, guamuchil, pericos, naranjo]
        guamuchil: [naranjo, choix, chico-ruiz, la-tina, zopilote]
        la-huerta: [huites, palo-dulce, san-francisco, santa-cruz, jaina]
        badiraguato: [tamazula, jaina, chinipas, acatitan, ixpalino]
        chico-ruiz: [el-bledal, zopilote, guamuchil, pericos, bamicori]
        pericos: [bamicori, chico-ruiz, el-bledal, zopilote, guamuchil]
        tamazula: [badiraguato, choix, la-tina, naranjo, acatitan]
        el-bledal: [zopilote, chico-ruiz, pericos, bamicori, guamuchil]
        santa-cruz: [jaina, ixpalino, san-francisco, chinipas, huites]
        acatitan: [el-quelite, la-tina, tamazula, naranjo, choix]
        ixpalino: [santa-cruz, jaina, badiraguato, chinipas, san-francisco]
        el-quelite: [acatitan, la-tina, naranjo, choix, zopilote]
      weighting: moments
      local_floods:
        chinipas: {5: 1231, 10: 1626, 25: 2209, 50: 2714, 100: 3283, 500: 4919}
        palo-dulce: {5: 1674, 10: 2543, 25: 3906, 50: 5107, 100: 6460, 500: 10215}
        san-francisco: {5: 2316, 10: 3390, 25: 5286, 50: 7195, 100: 9635, 500: 18186}
        huites: {5: 4368, 10: 6679, 25: 11009, 50: 15613, 100: 21776, 500: 45130}
        choix: {5: 470, 10: 668, 25: 999, 50: 1317, 100: 1706, 500: 2976}
        bamicori: {5: 275, 10: 416, 25: 649, 50: 866, 100: 1125, 500: 1913}
        la-tina: {5: 144, 10: 229, 25: 393, 50: 573, 100: 824, 500: 1860}
        jaina: {5: 1347, 10: 2029, 25: 3309, 50: 4692, 100: 6589, 500: 14199}
        naranjo: {5: 947, 10: 1473, 25: 2323, 50: 3091, 100: 3973, 500: 6499}
        zopilote: {5: 556, 10: 730, 25: 926, 50: 1051, 100: 1158, 500: 1352}
        guamuchil: {5: 948, 10: 1351, 25: 2038, 50: 2717, 100: 3579, 500: 6599}
        la-huerta: {5: 1431, 10: 1718, 25: 2027, 50: 2223, 100: 2393, 500: 2709}
        badiraguato: {5: 1405, 10: 2556, 25: 5330, 50: 9061, 100: 15191, 500: 48733}
        chico-ruiz: {5: 341, 10: 431, 25: 515, 50: 558, 100: 589, 500: 629}
        pericos: {5: 354, 10: 465, 25: 620, 50: 745, 100: 878, 500: 1222}
        tamazula: {5: 779, 10: 1029, 25: 1421, 50: 1777, 100: 2195, 500: 3476}
        el-bledal: {5: 401, 10: 565, 25: 834, 50: 1090, 100: 1404, 500: 2446}
        santa-cruz: {5: 1525, 10: 2274, 25: 3434, 50: 4447, 100: 5583, 500: 8721}
        acatitan: {5: 1227, 10: 1779, 25: 2654, 50: 3459, 100: 4422, 500: 7458}
        ixpalino: {5: 1635, 10: 2311, 25: 3410, 50: 4431, 100: 5651, 500: 9450}
        el-quelite: {5: 722, 10: 1043, 25: 1519, 50: 1919, 100: 2355, 500: 3506}
      growth_curve: median
      regression_exclude: [huites, la-tina, badiraguato]
      sites:
        - {id: los-molinos, name: Los Molinos, area_km2: 501}
        - {id: pericos-site, name: Pericos as if ungauged, area_km2: 270}
        - {id: chico-ruiz-site, name: Chico Ruiz as if ungauged, area_km2: 391}
