format: 1
name: Flood frequency at Mocúzari dam and on the Papaloapan
description: >-
  Screening and frequency analysis of the 61 annual inflow floods of the Adolfo Ruiz Cortines (Mocúzari) dam,
  Sonora (Aldama et al., 2006, as printed in Table 1 of Campos-Aranda (2023)), and of 15 years of peaks at
  three gauges of the Papaloapan basin (Table 2.1 of Domínguez Esquivel (2000)).
stations:
  - id: mocuzari
    name: Adolfo Ruiz Cortines (Mocúzari)
    river: Mayo
    area_km2: 10719
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/mocuzari.csv, column: peak}
      - {id: volume, variable: volume, unit: hm3, step: annual, file: data/mocuzari.csv, column: volume}
  - id: jacatepec
    name: Jacatepec
    river: Valle Nacional
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/papaloapan.csv, column: jacatepec}
  - id: canton
    name: Cantón
    river: Santo Domingo
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/papaloapan.csv, column: canton}
  - id: tuxtepec
    name: Tuxtepec
    river: Papaloapan
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/papaloapan.csv, column: tuxtepec}
analyses:
  - id: peak-screening
    type: screening
    name: Mocúzari peaks, screening
    settings:
      series: mocuzari/peak
  - id: volume-screening
    type: screening
    name: Mocúzari volumes, screening
    settings:
      series: mocuzari/volume
  - id: peak-frequency
    type: at-site
    name: Mocúzari design peaks
    settings:
      band: percentile
      series: mocuzari/peak
  - id: peak-all-models
    type: at-site
    name: Mocúzari peaks, every model
    settings:
      series: mocuzari/peak
      models: all
      adopt: median
      bootstrap_samples: 0
  - id: peak-least-error
    type: at-site
    name: Mocúzari peaks, the model of least standard error
    settings:
      series: mocuzari/peak
      models: [lp3-logmom, lp3-realmom, gev-mom, gev-sextiles, gev-mle, gev-lmom, glo-lmom]
      plotting_position: weibull
      adopt: least-error
      bootstrap_samples: 0
  - id: peak-best-of-each
    type: at-site
    name: Mocúzari peaks, the median of the best LP3, GEV and GLO
    settings:
      series: mocuzari/peak
      models: [lp3-logmom, lp3-realmom, gev-mom, gev-sextiles, gev-mle, gev-lmom, glo-lmom]
      plotting_position: weibull
      best_per_distribution: true
      bootstrap_samples: 0
  - id: peak-gumbel
    type: at-site
    name: Mocúzari peaks, Gumbel by moments
    settings:
      series: mocuzari/peak
      models: [gumbel-mom]
      plotting_position: gringorten
      return_periods: [10, 25, 50, 100, 500, 1000, 5000, 10000]
      bootstrap_samples: 0
  - id: volume-gumbel
    type: at-site
    name: Mocúzari volumes, Gumbel by moments
    settings:
      series: mocuzari/volume
      models: [gumbel-mom]
      plotting_position: gringorten
      return_periods: [10, 25, 50, 100, 500, 1000, 5000, 10000]
      bootstrap_samples: 0
  - id: jacatepec-gumbel
    type: at-site
    name: Jacatepec, three Gumbel fits
    settings:
      series: jacatepec/peak
      models: [gumbel-mom, gumbel-mle, gumbel-pome]
      plotting_position: weibull
      return_periods: [2, 5, 10, 25, 50, 100]
      bootstrap_samples: 0
  - id: canton-gumbel
    type: at-site
    name: Cantón, three Gumbel fits
    settings:
      series: canton/peak
      models: [gumbel-mom, gumbel-mle, gumbel-pome]
      plotting_position: weibull
      return_periods: [2, 5, 10, 25, 50, 100]
      bootstrap_samples: 0
  - id: tuxtepec-gumbel
    type: at-site
    name: Tuxtepec, three Gumbel fits
    settings:
      series: tuxtepec/peak
      models: [gumbel-mom, gumbel-mle, gumbel-pome]
      plotting_position: weibull
      return_periods: [2, 5, 10, 25, 50, 100]
      bootstrap_samples: 0
