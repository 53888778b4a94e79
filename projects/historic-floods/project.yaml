format: 1
name: Historic floods of two western rivers
description: >-
  What old floods and quiet centuries add to a gauged record, on two examples of Bulletin 17C (England et al., 2018,
  appendix 10). The annual peaks are the US Geological Survey's, and are in the public domain.
stations:
  - id: arkansas
    name: Arkansas River at Pueblo
    code: "07099500"
    river: Arkansas
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/arkansas.csv, column: peak}
  - id: santa-cruz
    name: Santa Cruz River near Lochiel
    code: "09480000"
    river: Santa Cruz
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/santa-cruz.csv, column: peak}
analyses:
  - id: pueblo
    type: bulletin-17c
    name: Pueblo, with eight centuries of evidence
    settings:
      series: arkansas/peak
      thresholds:
        - {from: 1165, to: 1858, lower: 150000, source: England et al. (2018)}
        - {from: 1859, to: 1892, lower: 40000, source: England et al. (2018)}
        - {from: 1893, to: 1894, lower: 19900, source: England et al. (2018)}
        - {from: 1977, to: 2004, lower: 20000, source: England et al. (2018)}
      intervals:
        - {year: 1864, lower: 41000, upper: 60000, source: England et al. (2018)}
        - {year: 1893, lower: 20000, upper: 25000, source: England et al. (2018)}
        - {year: 1894, lower: 35000, upper: 40000, source: England et al. (2018)}
        - {year: 1921, lower: 80000, upper: 103000, source: England et al. (2018)}
    notes: >-
      The bulletin's example 4. Four large floods are known only as ranges, and no flood passed 150,000 cfs
      from 1165 to 1858.
  - id: lochiel
    type: bulletin-17c
    name: Lochiel, with a historic period and low outliers
    settings:
      series: santa-cruz/peak
      thresholds:
        - {from: 1927, to: 1948, lower: 12000, source: England et al. (2018)}
    notes: >-
      The bulletin's example 6. The largest gauged flood was not passed in the 22 years before the record. Ten low
      outliers are censored; with their values the skew would fall to its limit and flatten the rare floods.
  - id: pueblo-bayesian
    type: bayesian
    name: Pueblo, the same evidence by Bayesian inference
    settings:
      series: arkansas/peak
      thresholds:
        - {from: 1165, to: 1858, lower: 150000, source: England et al. (2018)}
        - {from: 1859, to: 1892, lower: 40000, source: England et al. (2018)}
        - {from: 1893, to: 1894, lower: 19900, source: England et al. (2018)}
        - {from: 1977, to: 2004, lower: 20000, source: England et al. (2018)}
      intervals:
        - {year: 1864, lower: 41000, upper: 60000, source: England et al. (2018)}
        - {year: 1893, lower: 20000, upper: 25000, source: England et al. (2018)}
        - {year: 1894, lower: 35000, upper: 40000, source: England et al. (2018)}
        - {year: 1921, lower: 80000, upper: 103000, source: England et al. (2018)}
      distributions: [lp3, gev]
      shape_priors:
        lp3: {mean: 0, sd: 0.55, source: IACWD (1982)}
      return_periods: [2, 10, 50, 100, 500]
    notes: >-
      The chronology of the bulletin's example 4, with a loose, illustrative prior on the skew, whose error is that of
      the map of Bulletin 17B (IACWD, 1982). Compare its band with the bulletin's limits, and see what the gauged years would give alone.
