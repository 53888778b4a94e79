format: 1
name: Sinaloa River at Jaina, the floods of 1968 and 1975
description: >-
  One isolated and one compound flood, with the rain at twelve gauges, from Tables 3.1, 3.2, B.2, B.3, C.8 and C.15 of
  Domínguez Esquivel (2000). Only these days are legible in the scanned copy. Three days of the 1978 flood are lost, and the rain of
  3 September 1975 holds a scanning error: its basin mean is 21.2 mm here and 28.9 mm in print.
stations:
  - id: baborigame
    name: Baborígame
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: baborigame}
  - id: bacubirito
    name: Bacubirito
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: bacubirito}
  - id: dolores
    name: Dolores
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: dolores}
  - id: guadalupe-y-calvo
    name: Guadalupe y Calvo
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: guadalupe-y-calvo}
  - id: huacapas
    name: Huacapas
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: huacapas}
  - id: jaina
    name: Jaina
    river: Sinaloa
    area_km2: 8179
    series:
      - {id: discharge, variable: discharge, unit: m3/s, step: daily, file: data/discharge.csv, column: discharge}
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: jaina}
  - id: san-jose-de-gracia
    name: San José de Gracia
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: san-jose-de-gracia}
  - id: soyatita
    name: Soyatita
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: soyatita}
  - id: surutato
    name: Surutato
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: surutato}
  - id: tameapa
    name: Tameapa
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: tameapa}
  - id: tecusiapa
    name: Tecusiapa
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: tecusiapa}
  - id: toahayana
    name: Toahayana
    series:
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: toahayana}
analyses:
  - id: events
    type: flood-events
    name: Annual flood events
    settings:
      discharge: jaina/discharge
      rain_gauges: [baborigame/rain, bacubirito/rain, dolores/rain, guadalupe-y-calvo/rain, huacapas/rain, jaina/rain,
        san-jose-de-gracia/rain, soyatita/rain, surutato/rain, tameapa/rain, tecusiapa/rain, toahayana/rain]
      weights: [532.1, 455.1, 935.8, 857.3, 331.4, 242.9, 596.6, 996.2, 477.4, 311.6, 596.8, 1845.7]
      channel_length_km: 224.7
      channel_slope: 0.0035355
      min_coverage: 0
      overrides:
        - {year: 1975, start: 1975-09-03, base_flow: 85.53}
