format: 1
name: Synthetic town
description: >-
  Synthetic data, not measurements: the design flood of a culvert below a growing town.
  The 60 annual peaks are drawn from a GEV of scale 15 m³/s and shape −0.1, whose location is 30 m³/s plus 1.3 for each per cent of the basin
  that is paved. The paved shares and their future are invented.
stations:
  - id: town
    name: Town creek
    area_km2: 48
    series:
      - {id: peak, variable: discharge, unit: m3/s, step: annual, file: data/peaks.csv, column: peak}
analyses:
  - id: screening
    type: screening
    name: Screening of the peaks
    settings: {series: town/peak}
  - id: paving
    type: trend
    name: Floods against the paved share
    settings:
      series: town/peak
      driver: covariate
      covariate_values: {
        1966: 4, 1967: 4.2, 1968: 4.4, 1969: 4.6, 1970: 4.9, 1971: 5.1, 1972: 5.3, 1973: 5.5, 1974: 5.7, 1975: 5.9,
        1976: 6.1, 1977: 6.4, 1978: 6.6, 1979: 6.8, 1980: 7, 1981: 7.9, 1982: 8.8, 1983: 9.6, 1984: 10.5, 1985: 11.4,
        1986: 12.3, 1987: 13.2, 1988: 14, 1989: 14.9, 1990: 15.8, 1991: 16.7, 1992: 17.6, 1993: 18.4, 1994: 19.3, 1995: 20.2,
        1996: 21.1, 1997: 22, 1998: 22.8, 1999: 23.7, 2000: 24.6, 2001: 25.5, 2002: 26.4, 2003: 27.2, 2004: 28.1, 2005: 29,
        2006: 29.4, 2007: 29.7, 2008: 30, 2009: 30.4, 2010: 30.8, 2011: 31.1, 2012: 31.4, 2013: 31.8, 2014: 32.2, 2015: 32.5,
        2016: 32.8, 2017: 33.2, 2018: 33.6, 2019: 33.9, 2020: 34.2, 2021: 34.6, 2022: 35, 2023: 35.3, 2024: 35.6, 2025: 36,
        2045: 42, 2075: 46}
      return_periods: [2, 5, 10, 25, 50, 100]
      design_flows: [200]
    notes: >-
      Paving speeds the runoff. The covariate is the paved share of the basin in per cent, which the town's plan takes to 46 by 2075.
      The culvert passes 200 m³/s.
  - id: stationary
    type: at-site
    name: The same record, taken as stationary
    settings:
      series: town/peak
      models: [gumbel-mle]
      return_periods: [2, 5, 10, 25, 50, 100]
    notes: For comparison only. One curve through all the years understates today's frequent floods.
