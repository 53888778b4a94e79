format: 1
name: Sinaloa River at Jaina
description: >-
  Design hydrographs and sedigraphs from the storms and floods of 1961 to 1980.
  The annual events are those of tables 3.3 and 4.4 of Domínguez Esquivel (2000). The daily records cover only the floods of 1968
  and 1975 and part of that of 1978 (tables B.2, B.3, C.8 and C.15 of that work). The rain of 3 September 1975 could not be read in full:
  its basin mean is 21.2 mm here and 28.9 mm in print.
stations:
  - id: jaina
    name: Jaina
    river: Sinaloa
    area_km2: 8179
    series:
      - {id: discharge, variable: discharge, unit: m3/s, step: daily, file: data/discharge.csv, column: discharge}
      - {id: rain, variable: rainfall, unit: mm, step: daily, file: data/rain.csv, column: jaina}
      - {id: storm-rain, variable: rainfall, unit: mm, step: annual, file: data/events.csv, column: rain}
      - {id: volume, variable: volume, unit: hm3, step: annual, file: data/events.csv, column: volume}
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/events.csv, column: peak, flag_column: peak_flag}
      - {id: sediment-yield, variable: sediment-yield, unit: kt, step: annual, file: data/events.csv, column: sediment_yield}
      - {id: sediment-peak, variable: sediment-rate, unit: kt/d, step: annual, file: data/events.csv, column: sediment_peak, flag_column: peak_flag}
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
  - id: two-floods
    type: flood-events
    name: The floods of 1968 and 1975, day by day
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
    notes: >-
      Shows how the annual events were measured. The weights are the published Thiessen areas in km². The days before the
      flood of 1975 are not in the record, so its start and base flow are the published ones.
  - id: hydrographs
    type: design-hydrograph
    name: Design hydrographs
    settings:
      driver: jaina/storm-rain
      volume: jaina/volume
      peak: jaina/peak
      base_flow: excluded
      time_to_peak_days: 2
      base_time_days: 7
    notes: The curves are the admissible ones of least standard error. The times are those of Domínguez Esquivel (2000).
  - id: hydrographs-as-published
    type: design-hydrograph
    name: Hydrographs with the published curves
    settings:
      driver: jaina/storm-rain
      volume: jaina/volume
      peak: jaina/peak
      base_flow: excluded
      first_response: volume
      first_form: power
      second_form: quadratic
      time_to_peak_days: 2
      base_time_days: 7
    notes: Reproduces table 3.16 of Domínguez Esquivel (2000), with 351 hm³ and 1,785 m³/s at 100 years.
  - id: sedigraphs
    type: design-hydrograph
    name: Design sedigraphs
    settings:
      driver: jaina/storm-rain
      volume: jaina/sediment-yield
      peak: jaina/sediment-peak
      first_form: power
      second_form: power
      time_to_peak_days: 2
      base_time_days: 8
      shape: scaled
      hydrographs_from: hydrographs-as-published
    notes: Wash load alone, with the published forms of the curves.
