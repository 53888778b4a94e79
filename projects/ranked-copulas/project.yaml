format: 1
name: Peak and volume by six copulas
description: >-
  How much the choice of copula moves a spillway's design flood, on the Mayo river, Sonora.
  The 61 annual inflow floods of the Adolfo Ruiz Cortines dam were compiled by Aldama et al. (2006),
  Seguridad hidrológica de las presas en México, and printed in Table 1 of Campos-Aranda (2023), doi:10.24850/j-tyca-14-03-01.
stations:
  - id: mocuzari
    name: Adolfo Ruiz Cortines (Mocúzari)
    river: Mayo
    area_km2: 10719
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/floods.csv, column: peak}
      - {id: volume, variable: volume, unit: hm3, step: annual, file: data/floods.csv, column: volume}
analyses:
  - id: ranked
    type: copula
    name: Six copulas, through a hypothetical reservoir
    settings:
      series_x: mocuzari/peak
      series_y: mocuzari/volume
      marginals: [gumbel2-mom, gamma-lmom]
      return_periods: [10, 100, 1000, 10000]
      design_return_period: 1000
      named_floods:
        - {name: "1949", x: 6390, y: 636.47}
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
      The peaks take the double Gumbel, for floods of two populations, and the volumes a gamma distribution.
      The test of fit rejects all six copulas on this record, so read the answer beside the pairs that the others give.
      The reservoir is hypothetical and does not describe the real dam.
