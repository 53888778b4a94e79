format: 1
name: Envelope curves for five Mexican subregions
description: >-
  Creager, Lowry and Francou-Rodier envelopes by return period give upper estimates of the floods of ungauged basins.
  Each subregion's stations are known by the statistics and design floods that Campos-Aranda (2011) publishes in
  Tecnología y Ciencias del Agua II(4), 175-194, Tables 1, 2, 4, 6, 8 and 10. The sites are hypothetical.
  The published coefficients are those of Ramírez-Orozco et al. (2005), Ingeniería Hidráulica en México 20(1), 99-108.
stations:
  - id: bamicori
    name: Bamícori
    code: '10057'
    area_km2: 223
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 189.1, cv: 0.9336, max: 650.0}}
  - id: pericos
    name: Pericos
    code: '10086'
    area_km2: 270
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 32, l1: 236.3, cv: 0.6861, max: 653.5}}
  - id: la-tina
    name: La Tina
    code: '10078'
    area_km2: 275
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 25, l1: 108.6, cv: 1.4019, max: 777.6}}
  - id: el-bledal
    name: El Bledal
    code: '10027'
    area_km2: 371
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 59, l1: 282.0, cv: 0.9225, max: 1576.0}}
  - id: chico-ruiz
    name: Chico Ruiz
    code: '10090'
    area_km2: 391
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 25, l1: 225.2, cv: 0.8867, max: 912.1}}
  - id: zopilote
    name: Zopilote
    code: '10034'
    area_km2: 666
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 58, l1: 346.5, cv: 0.8118, max: 1030.0}}
  - id: badiraguato
    name: Badiraguato
    code: '10079'
    area_km2: 1018
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 41, l1: 1016.9, cv: 1.6151, max: 9245.0}}
  - id: choix
    name: Choix
    code: '10066'
    area_km2: 1403
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 47, l1: 315.7, cv: 0.9206, max: 1700.0}}
  - id: guamuchil
    name: Guamúchil
    code: '10031'
    area_km2: 1645
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 652.6, cv: 0.9808, max: 3507.0}}
  - id: naranjo
    name: Naranjo
    code: '10029'
    area_km2: 2064
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 45, l1: 633.3, cv: 1.0532, max: 3093.4}}
  - id: huites
    name: Huites
    code: '10037'
    area_km2: 26020
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 53, l1: 3176.4, cv: 1.0186, max: 15000.0}}
  - id: la-patina
    name: La Patiña
    code: '12499'
    area_km2: 91
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 34, l1: 34.9, cv: 1.0452, max: 172.3}}
  - id: los-castillo
    name: Los Castillo
    code: '12418'
    area_km2: 128
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 48, l1: 41.2, cv: 1.1165, max: 208.7}}
  - id: huascato
    name: Huascato
    code: '12589'
    area_km2: 312
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 23, l1: 162.3, cv: 0.604, max: 444.2}}
  - id: silao
    name: Silao
    code: '12512'
    area_km2: 372
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 26, l1: 57.8, cv: 0.8702, max: 210.0}}
  - id: el-batan
    name: El Batán
    code: '12558'
    area_km2: 399
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 31, l1: 71.2, cv: 0.7236, max: 200.0}}
  - id: cinco-senores
    name: Cinco Señores
    code: '12535'
    area_km2: 408
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 37, l1: 175.4, cv: 0.6088, max: 513.1}}
  - id: las-americas
    name: Las Américas
    code: '12436'
    area_km2: 528
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 20, l1: 217.4, cv: 0.5921, max: 500.0}}
  - id: agostadero
    name: Agostadero
    code: '12355'
    area_km2: 354
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 39, l1: 67.3, cv: 0.6179, max: 216.0}}
  - id: valle-de-guadalupe
    name: Valle de Guadalupe
    code: '12371'
    area_km2: 394
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 47, l1: 83.3, cv: 0.8842, max: 423.0}}
  - id: lagos
    name: Lagos
    code: '12454'
    area_km2: 2397
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 31, l1: 178.9, cv: 0.8919, max: 500.0}}
  - id: san-gaspar
    name: San Gaspar
    code: '12370'
    area_km2: 4390
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 61, l1: 178.7, cv: 0.8735, max: 711.0}}
  - id: ajojucar
    name: Ajojúcar
    code: '12358'
    area_km2: 6597
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 23, l1: 66.7, cv: 0.9979, max: 294.0}}
  - id: paso-del-sabino
    name: Paso del Sabino
    code: '12382'
    area_km2: 10559
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 31, l1: 209.6, cv: 2.3006, max: 2727.0}}
  - id: la-cuna
    name: La Cuña
    code: '12504'
    area_km2: 19097
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 52, l1: 525.2, cv: 0.873, max: 2440.0}}
  - id: san-nicolas
    name: San Nicolás
    code: '23022'
    area_km2: 26
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 27, l1: 112.4, cv: 0.531, max: 301.0}}
  - id: tonala
    name: Tonalá
    code: '23011'
    area_km2: 157
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 25, l1: 158.5, cv: 0.8987, max: 741.2}}
  - id: cacaluta
    name: Cacaluta
    code: '23015'
    area_km2: 176
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 186.6, cv: 0.5374, max: 479.7}}
  - id: pijijiapan
    name: Pijijiapan
    code: '23009'
    area_km2: 186
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 31, l1: 279.2, cv: 0.6945, max: 1004.8}}
  - id: cahuacan
    name: Cahuacán
    code: '23003'
    area_km2: 250
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 40, l1: 181.6, cv: 0.4762, max: 498.9}}
  - id: despoblado
    name: Despoblado
    code: '23019'
    area_km2: 273
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 31, l1: 276.3, cv: 0.5604, max: 591.2}}
  - id: malpaso
    name: Malpaso
    code: '23006'
    area_km2: 426
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 23, l1: 340.5, cv: 0.8735, max: 1327.0}}
  - id: guadalupe
    name: Guadalupe
    code: '26429'
    area_km2: 274
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 34, l1: 76.9, cv: 1.406, max: 443.8}}
  - id: sabinas
    name: Sabinas
    code: '26388'
    area_km2: 497
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 45, l1: 367.8, cv: 0.5794, max: 1198.1}}
  - id: la-servilleta
    name: La Servilleta
    code: '26280'
    area_km2: 2532
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 46, l1: 454.6, cv: 0.6368, max: 1676.0}}
  - id: rio-frio
    name: Río Frío
    code: '26296'
    area_km2: 2785
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 46, l1: 578.9, cv: 0.3912, max: 1241.2}}
  - id: la-encantada
    name: La Encantada
    code: '26218'
    area_km2: 3725
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 56, l1: 351.9, cv: 1.6132, max: 3449.6}}
  - id: san-gabriel-ii
    name: San Gabriel II
    code: '26149'
    area_km2: 4937
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 59, l1: 390.8, cv: 1.4563, max: 2414.0}}
  - id: magiscatzin-ii
    name: Magiscatzin II
    code: '26249'
    area_km2: 10968
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 52, l1: 1501.4, cv: 0.7441, max: 5510.0}}
  - id: tamesi
    name: Tamesí
    code: '26416'
    area_km2: 14923
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, summary: {n: 33, l1: 1253.5, cv: 0.45, max: 2577.7}}
regions:
  - {id: sinaloa-norte, name: Sinaloa Norte, stations: [bamicori, pericos, la-tina, el-bledal, chico-ruiz, zopilote, badiraguato, choix, guamuchil, naranjo, huites]}
  - {id: solis-chapala, name: Presa Solís-Chapala, stations: [la-patina, los-castillo, huascato, silao, el-batan, cinco-senores, las-americas]}
  - {id: rio-verde, name: Cuenca del Río Verde, stations: [agostadero, valle-de-guadalupe, lagos, san-gaspar, ajojucar, paso-del-sabino, la-cuna]}
  - {id: costa-chiapas, name: Costa de Chiapas, stations: [san-nicolas, tonala, cacaluta, pijijiapan, cahuacan, despoblado, malpaso]}
  - {id: rio-guayalejo, name: Cuenca del Río Guayalejo, stations: [guadalupe, sabinas, la-servilleta, rio-frio, la-encantada, san-gabriel-ii, magiscatzin-ii, tamesi]}
analyses:
  - id: sinaloa-norte-envelopes
    type: envelope
    name: Envelopes of Sinaloa Norte
    notes: >-
      The nine stations of Campos-Aranda (2011). Badiraguato is left out, yet its largest flood is about
      one and a half times the 500-year envelopes: weigh it before adopting a value.
    reasons:
      badiraguato: Its coefficient of variation, 1.62, is the subregion's highest, and outside Langbein's limits.
      huites: Its basin is twelve times the next largest, and drains mountains outside the subregion.
    settings:
      region: sinaloa-norte
      published:
        - {source: "Ramírez-Orozco et al. (2005), RH 10", creager: 130, lowry: 4700, francou_rodier: 5.93}
      exclude: [badiraguato, huites]
      floods:
        bamicori: {10: 416, 25: 649, 50: 866, 100: 1123, 500: 1968}
        pericos: {10: 453, 25: 591, 50: 711, 100: 857, 500: 1291}
        la-tina: {10: 256, 25: 405, 50: 581, 100: 825, 500: 1805}
        el-bledal: {10: 575, 25: 865, 50: 1169, 100: 1560, 500: 2970}
        chico-ruiz: {10: 497, 25: 721, 50: 949, 100: 1227, 500: 2142}
        zopilote: {10: 802, 25: 1077, 50: 1263, 100: 1431, 500: 2156}
        choix: {10: 611, 25: 939, 50: 1262, 100: 1669, 500: 3177}
        guamuchil: {10: 1323, 25: 1948, 50: 2609, 100: 3492, 500: 7089}
        naranjo: {10: 1473, 25: 2323, 50: 3092, 100: 3975, 500: 7522}
      sites:
        - {id: example-site, name: Example site, area_km2: 501}
  - id: solis-chapala-envelopes
    type: envelope
    name: Envelopes of Presa Solís-Chapala
    notes: >-
      All seven stations are kept, as in Campos-Aranda (2011), although Los Castillo and Cinco Señores
      fall outside Langbein's limits.
    settings:
      region: solis-chapala
      published:
        - {source: "Ramírez-Orozco et al. (2005), RH 12", creager: 30, lowry: 1500, francou_rodier: 4.18}
      floods:
        la-patina: {10: 79, 25: 116, 50: 150, 100: 199, 500: 389}
        los-castillo: {10: 100, 25: 164, 50: 222, 100: 290, 500: 522}
        huascato: {10: 293, 25: 374, 50: 444, 100: 529, 500: 779}
        silao: {10: 127, 25: 170, 50: 211, 100: 262, 500: 423}
        el-batan: {10: 145, 25: 188, 50: 225, 100: 274, 500: 422}
        cinco-senores: {10: 319, 25: 404, 50: 477, 100: 566, 500: 820}
        las-americas: {10: 405, 25: 489, 50: 558, 100: 638, 500: 848}
      sites:
        - {id: example-site, name: Example site, area_km2: 250}
  - id: rio-verde-envelopes
    type: envelope
    name: Envelopes of Cuenca del Río Verde
    notes: >-
      The six stations of Campos-Aranda (2011).
    reasons:
      paso-del-sabino: Its coefficient of variation, 2.30, is far above the others'.
    settings:
      region: rio-verde
      published:
        - {source: "Ramírez-Orozco et al. (2005), RH 12", creager: 30, lowry: 1500, francou_rodier: 4.18}
      exclude: [paso-del-sabino]
      floods:
        agostadero: {10: 121, 25: 154, 50: 180, 100: 212, 500: 302}
        valle-de-guadalupe: {10: 169, 25: 239, 50: 302, 100: 388, 500: 698}
        lagos: {10: 381, 25: 536, 50: 695, 100: 892, 500: 1549}
        san-gaspar: {10: 372, 25: 559, 50: 730, 100: 929, 500: 1656}
        ajojucar: {10: 150, 25: 227, 50: 294, 100: 376, 500: 725}
        la-cuna: {10: 1046, 25: 1519, 50: 2023, 100: 2664, 500: 5107}
      sites:
        - {id: example-site, name: Example site, area_km2: 1500}
  - id: costa-chiapas-envelopes
    type: envelope
    name: Envelopes of Costa de Chiapas
    notes: >-
      Campos-Aranda (2011) finds only Cahuacán outside Langbein's limits. Here Tonalá is just outside too.
    settings:
      region: costa-chiapas
      published:
        - {source: "Ramírez-Orozco et al. (2005), RH 21–23", creager: 85, lowry: 2456, francou_rodier: 5.41}
      floods:
        san-nicolas: {10: 191, 25: 249, 50: 297, 100: 352, 500: 538}
        tonala: {10: 312, 25: 448, 50: 584, 100: 765, 500: 1472}
        cacaluta: {10: 319, 25: 391, 50: 449, 100: 516, 500: 697}
        pijijiapan: {10: 525, 25: 689, 50: 820, 100: 956, 500: 1403}
        cahuacan: {10: 283, 25: 374, 50: 457, 100: 568, 500: 979}
        despoblado: {10: 506, 25: 566, 50: 620, 100: 680, 500: 816}
        malpaso: {10: 674, 25: 1109, 50: 1580, 100: 2222, 500: 4753}
      sites:
        - {id: example-site, name: Example site, area_km2: 100}
  - id: rio-guayalejo-homogeneity
    type: homogeneity
    name: Homogeneity of all eight Guayalejo stations
    notes: The coefficients of variation run from 0.39 to 1.61, so the basin is not one region.
    settings:
      region: rio-guayalejo
  - id: rio-guayalejo-envelopes
    type: envelope
    name: Envelopes of Cuenca del Río Guayalejo
    notes: >-
      Campos-Aranda (2011) keeps the stations that resemble the two main ones, Magiscatzin II and Tamesí.
    reasons:
      guadalupe: Its coefficient of variation, 1.41, is far above the main stations'.
      rio-frio: Its coefficient of variation, 0.39, is the basin's lowest, and unlike Tamesí it is not a main station.
      la-encantada: Its coefficient of variation, 1.61, is far above the main stations'.
      san-gabriel-ii: Its coefficient of variation, 1.46, is far above the main stations'.
    settings:
      region: rio-guayalejo
      exclude: [guadalupe, rio-frio, la-encantada, san-gabriel-ii]
      published:
        - {source: "Ramírez-Orozco et al. (2005), RH 26", creager: 75, lowry: 2500, francou_rodier: 5.19}
      floods:
        sabinas: {10: 646, 25: 931, 50: 1214, 100: 1574, 500: 2844}
        la-servilleta: {10: 817, 25: 1069, 50: 1269, 100: 1515, 500: 2297}
        magiscatzin-ii: {10: 2929, 25: 4153, 50: 5219, 100: 6420, 500: 10962}
        tamesi: {10: 1994, 25: 2483, 50: 2917, 100: 3467, 500: 5161}
      sites:
        - {id: example-site, name: Example site, area_km2: 5000}
