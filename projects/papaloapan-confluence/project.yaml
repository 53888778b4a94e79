format: 1
name: Papaloapan confluence
description: >-
  Floods below the junction of two rivers in Oaxaca, estimated from the tributaries and checked against the station downstream.
  The Valle Nacional (Jacatepec) and the Santo Domingo (Cantón) join to form the Papaloapan (Tuxtepec). The floods of 1961 to 1975
  are those of Domínguez Esquivel (2000), doctoral thesis, UNAM, Tables 2.1 to 2.3, 2.14 and 2.15. A station’s flood day is the day
  of the year on which the sum or difference of the other two is largest. The thesis estimates that day’s peaks from the daily means,
  by regression, so some exceed the annual peak that was measured.
stations:
  - id: jacatepec
    name: Jacatepec
    river: Valle Nacional
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/annual.csv, column: jacatepec}
      - {id: day-for-tuxtepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-tuxtepec.csv, column: jacatepec}
      - {id: day-for-canton, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-canton.csv, column: jacatepec}
  - id: canton
    name: Cantón
    river: Santo Domingo
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/annual.csv, column: canton}
      - {id: day-for-tuxtepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-tuxtepec.csv, column: canton}
  - id: tuxtepec
    name: Tuxtepec
    river: Papaloapan
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/annual.csv, column: tuxtepec}
      - {id: day-for-canton, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-canton.csv, column: tuxtepec}
analyses:
  - id: same-day
    type: confluence
    name: Tuxtepec from same-day pairs
    settings:
      series_x: jacatepec/day-for-tuxtepec
      series_y: canton/day-for-tuxtepec
      simultaneous: true
      observed: tuxtepec/peak
    notes: >-
      The curve to design with, because it adds only flows that arrived on the same day. They are estimated from daily means,
      and 10 of the 30 exceed their station's measured annual peak, by up to 11 %. The record at Tuxtepec serves as a check alone.
  - id: annual-maxima
    type: confluence
    name: Tuxtepec from annual maxima
    settings:
      series_x: jacatepec/peak
      series_y: canton/peak
      observed: tuxtepec/peak
    notes: For comparison. It adds maxima that may belong to different floods, and follows the record at Tuxtepec less closely.
  - id: tributary
    type: confluence
    name: Cantón from Tuxtepec less Jacatepec
    settings:
      target: tributary
      series_x: tuxtepec/day-for-canton
      series_y: jacatepec/day-for-canton
      simultaneous: true
      observed: canton/peak
    notes: >-
      Treats the Santo Domingo as if it had no station, to show how far below its own record a tributary's estimate falls.
      A Gumbel fit by moments to Cantón's own peaks gives 5,322 m³/s at 100 years, and the estimate is 10 % below it.
  - id: estimators
    type: variants
    name: Tuxtepec by four estimators
    settings:
      analysis: same-day
      vary: estimator
      values: [mom, lmom, pome]
      tables: [parameters, check]
    notes: Shows how much the design flood owes to the estimator. Maximum likelihood follows the record at Tuxtepec best.
  - id: pairings
    type: variants
    name: Tuxtepec by two pairings
    settings:
      analysis: same-day
      vary: [series_x, series_y, simultaneous]
      values:
        - {series_x: jacatepec/peak, series_y: canton/peak, simultaneous: false}
      tables: [parameters, dependence, check]
    notes: >-
      Same-day pairs beside annual maxima, as in Table 2.20 of the thesis of Domínguez Esquivel (2000). The same-day
      flows are estimated from daily means, and 10 of the 30 exceed their station's measured annual peak, by up to 11 %.
