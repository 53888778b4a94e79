format: 1
name: Papaloapan confluence
description: >-
  The Valle Nacional (Jacatepec) and Santo Domingo (Cantón) rivers join to form the Papaloapan (Tuxtepec); floods of 1961-1975,
  from Tables 2.1-2.3, 2.14 and 2.15 of Domínguez Esquivel (2000), "Aplicación del principio de máxima entropía a procesos bivariados
  en hidrología", doctoral thesis, UNAM. Series named month-for-… and day-for-… are
  the flows of the month or day in which the flood at that third station was largest, as the thesis paired them.
stations:
  - id: jacatepec
    name: Jacatepec
    river: Valle Nacional
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/annual.csv, column: jacatepec}
      - {id: month-for-canton, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-canton.csv, column: jacatepec_month}
      - {id: day-for-canton, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-canton.csv, column: jacatepec_day}
      - {id: month-for-tuxtepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-tuxtepec.csv, column: jacatepec_month}
      - {id: day-for-tuxtepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-tuxtepec.csv, column: jacatepec_day}
  - id: canton
    name: Cantón
    river: Santo Domingo
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/annual.csv, column: canton}
      - {id: month-for-jacatepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-jacatepec.csv, column: canton_month}
      - {id: day-for-jacatepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-jacatepec.csv, column: canton_day}
      - {id: month-for-tuxtepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-tuxtepec.csv, column: canton_month}
      - {id: day-for-tuxtepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-tuxtepec.csv, column: canton_day}
  - id: tuxtepec
    name: Tuxtepec
    river: Papaloapan
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/annual.csv, column: tuxtepec}
      - {id: month-for-jacatepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-jacatepec.csv, column: tuxtepec_month}
      - {id: day-for-jacatepec, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-jacatepec.csv, column: tuxtepec_day}
      - {id: month-for-canton, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-canton.csv, column: tuxtepec_month}
      - {id: day-for-canton, variable: discharge, unit: m3/s, step: annual, file: data/pairs-for-canton.csv, column: tuxtepec_day}
analyses:
  - id: recommended
    type: confluence
    name: Tuxtepec from same-day pairs, default choices
    settings:
      series_x: jacatepec/day-for-tuxtepec
      series_y: canton/day-for-tuxtepec
      simultaneous: true
      observed: tuxtepec/peak
  - id: tuxtepec-annual
    type: confluence
    name: Tuxtepec from annual maxima, by moments
    settings:
      series_x: jacatepec/peak
      series_y: canton/peak
      observed: tuxtepec/peak
      estimator: mom
      return_periods: [1.1, 1.5, 2, 5, 10, 20, 25, 50, 100, 500, 1000]
  - id: tuxtepec-month
    type: confluence
    name: Tuxtepec from same-month pairs, by moments
    settings:
      series_x: jacatepec/month-for-tuxtepec
      series_y: canton/month-for-tuxtepec
      simultaneous: true
      observed: tuxtepec/peak
      estimator: mom
      return_periods: [1.1, 1.5, 2, 5, 10, 20, 25, 50, 100, 500, 1000]
  - id: tuxtepec-day
    type: confluence
    name: Tuxtepec from same-day pairs, by moments
    settings:
      series_x: jacatepec/day-for-tuxtepec
      series_y: canton/day-for-tuxtepec
      simultaneous: true
      observed: tuxtepec/peak
      estimator: mom
      return_periods: [1.1, 1.5, 2, 5, 10, 20, 25, 50, 100, 500, 1000]
  - id: tuxtepec-entropy
    type: confluence
    name: Tuxtepec from same-month pairs, by maximum entropy
    settings:
      series_x: jacatepec/month-for-tuxtepec
      series_y: canton/month-for-tuxtepec
      simultaneous: true
      observed: tuxtepec/peak
      estimator: pome
  - id: jacatepec-day
    type: confluence
    name: Jacatepec from same-day pairs, by maximum entropy
    settings:
      series_x: tuxtepec/day-for-jacatepec
      series_y: canton/day-for-jacatepec
      target: tributary
      simultaneous: true
      observed: jacatepec/peak
      estimator: pome
  - id: canton-day
    type: confluence
    name: Cantón from same-day pairs, by maximum entropy
    settings:
      series_x: tuxtepec/day-for-canton
      series_y: jacatepec/day-for-canton
      target: tributary
      simultaneous: true
      observed: canton/peak
      estimator: pome
  - id: jacatepec-month-printed
    type: confluence
    name: Jacatepec from same-month pairs, with the parameters of Table 2.16
    settings:
      series_x: tuxtepec/month-for-jacatepec
      series_y: canton/month-for-jacatepec
      target: tributary
      simultaneous: true
      observed: jacatepec/peak
      parameters: {location_x: 2647.3994, scale_x: 641.7153, location_y: 1523.6587, scale_y: 456.5542, m: 2.2642}
  - id: canton-month-printed
    type: confluence
    name: Cantón from same-month pairs, with the parameters of Table 2.18
    settings:
      series_x: tuxtepec/month-for-canton
      series_y: jacatepec/month-for-canton
      target: tributary
      simultaneous: true
      observed: canton/peak
      parameters: {location_x: 3047.0374, scale_x: 828.0453, location_y: 1035.1416, scale_y: 384.9699, m: 3.007}
  - id: canton-day-printed
    type: confluence
    name: Cantón from same-day pairs, with the parameters of Table 2.18
    settings:
      series_x: tuxtepec/day-for-canton
      series_y: jacatepec/day-for-canton
      target: tributary
      simultaneous: true
      observed: canton/peak
      parameters: {location_x: 2943.2141, scale_x: 800.0988, location_y: 799.6241, scale_y: 335.3175, m: 2.0023}
  - id: mixed-mom
    type: joint
    name: The two tributaries under the mixed model, by moments
    settings:
      series_x: jacatepec/day-for-tuxtepec
      series_y: canton/day-for-tuxtepec
      dependence: mixed
      estimator: mom
      return_periods: [10, 100]
      bootstrap_samples: 0
  - id: mixed-mle
    type: joint
    name: The two tributaries under the mixed model, by maximum likelihood
    settings:
      series_x: jacatepec/day-for-tuxtepec
      series_y: canton/day-for-tuxtepec
      dependence: mixed
      estimator: mle
      return_periods: [10, 100]
      bootstrap_samples: 0
