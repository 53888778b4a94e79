format: 1
name: Mocúzari dam inflow floods
description: >-
  Design peaks and volumes for a dam on the Mayo river, Sonora, from 61 years of floods.
  The annual inflow floods of the Adolfo Ruiz Cortines dam (1941 to 2002, without 1996) were compiled by
  Aldama et al. (2006), Seguridad hidrológica de las presas en México,
  and printed in Table 1 of Campos-Aranda (2023), doi:10.24850/j-tyca-14-03-01.
stations:
  - id: mocuzari
    name: Adolfo Ruiz Cortines (Mocúzari)
    river: Mayo
    area_km2: 10719
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/floods.csv, column: peak}
      - {id: volume, variable: volume, unit: hm3, step: annual, file: data/floods.csv, column: volume}
analyses:
  - id: peak-screening
    type: screening
    name: Screening of the peaks
    settings:
      series: mocuzari/peak
    notes: >-
      Campos-Aranda (2023) applies the Wald-Wolfowitz test alone, which the record passes. It fails the rank tests:
      the median peak is 588 m³/s before 1957 and 1,473 m³/s from then on. The early years are kept, because they
      hold the record flood of 1949.
  - id: volume-screening
    type: screening
    name: Screening of the volumes
    settings:
      series: mocuzari/volume
    notes: The volumes show the same rise in the late 1950s as the peaks, and the same flood in 1969 and 1999.
  - id: design-peaks
    type: at-site
    name: Design peaks
    settings:
      series: mocuzari/peak
    notes: >-
      The peaks fail both tests of the Gumbel distribution, so the median of six models is adopted in place of
      the published Gumbel fit, which gives 5,031 m³/s at 100 years.
  - id: peaks-as-published
    type: at-site
    name: Peaks by Gumbel moments, as published
    settings:
      series: mocuzari/peak
      models: [gumbel-mom]
      plotting_position: gringorten
      return_periods: [10, 25, 50, 100, 500, 1000, 5000, 10000]
      named_floods:
        - {name: "1949", value: 6390}
    notes: >-
      Reproduces the marginal peaks of Campos-Aranda (2023), for comparison only. Do not design with them: the record fails
      both tests of the Gumbel distribution, and the 100-year design peak, 5,911 m³/s, is above this band.
  - id: design-volumes
    type: at-site
    name: Design volumes
    settings:
      series: mocuzari/volume
      models: [gumbel-mom, gumbel-lmom, gev-lmom, pe3-lmom]
      adopt: gumbel-mom
      plotting_position: gringorten
    notes: The volumes pass both tests of the Gumbel distribution, so its published fit by moments is adopted.
  - id: spillway-flood
    type: joint
    name: Peak with volume, through a hypothetical reservoir
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      reservoir:
        - {elevation: 100, storage: 800, discharge: 0}
        - {elevation: 101, storage: 841, discharge: 280}
        - {elevation: 102, storage: 884, discharge: 792}
        - {elevation: 103, storage: 929, discharge: 1455}
        - {elevation: 104, storage: 976, discharge: 2240}
        - {elevation: 106, storage: 1076, discharge: 4115}
        - {elevation: 108, storage: 1184, discharge: 6336}
        - {elevation: 110, storage: 1300, discharge: 8854}
        - {elevation: 112, storage: 1424, discharge: 11639}
    notes: >-
      The reservoir is hypothetical, with a free spillway 140 m long at elevation 100, and does not describe the real dam.
      The peaks take a GEV marginal because they fail the Gumbel tests, and the volumes keep the Gumbel. Two GEV marginals
      fit better still and give far larger rare floods, so a real design would have to settle that choice first.
  - id: joint-as-published
    type: joint
    name: Peak with volume by Gumbel moments, as published
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      estimator: mom
      y_values: [400, 600, 700, 800]
      named_floods:
        - {name: "1949", x: 6390, y: 636.47}
    notes: Reproduces the joint model and the isolines of Campos-Aranda (2023).
