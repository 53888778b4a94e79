format: 1
name: Bayesian fits with historic floods
description: >-
  The US Geological Survey's peaks of example 4 of Bulletin 17C (England et al., 2018), which are in the public domain.
  The expected values come from SciPy's densities, by a simplex search and by the midpoint rule over the parameters.
stations:
  - id: arkansas
    name: Arkansas River at Pueblo
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, file: data/arkansas.csv, column: peak}
analyses:
  - id: pueblo
    type: bayesian
    settings:
      series: arkansas/peak
      thresholds:
        - {from: 1165, to: 1858, lower: 150000}
        - {from: 1859, to: 1892, lower: 40000}
        - {from: 1893, to: 1894, lower: 19900}
        - {from: 1977, to: 2004, lower: 20000}
      intervals:
        - {year: 1864, lower: 41000, upper: 60000}
        - {year: 1893, lower: 20000, upper: 25000}
        - {year: 1894, lower: 35000, upper: 40000}
        - {year: 1921, lower: 80000, upper: 103000}
      distributions: [gev, ln2]
      return_periods: [100]
