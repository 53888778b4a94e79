format: 1
name: Bulletin 17C, published examples
description: >-
  Annual peaks of the US Geological Survey, which are in the public domain. The first seven gauges are the examples of
  Appendix 10 of Bulletin 17C (England et al., 2018), with their thresholds and fitted moments as reprinted in the
  verification data of USACE RMC-BestFit; the bulletin's Tables 10-5 and 10-9 are also quoted at second hand. Bear Creek's six peaks that equal the base of its crest-stage gauge are
  flagged less-than here. The Big Sandy is the example of the PeakfqSA manual (Cohn, 2012), and Cains Coulee is from the
  test data of PeakFQ 8.1; the records and PeakFQ 8.1's results for these two are as kept in the GitHub repository
  pinhead001/flowfreq. Values whose source is PeakFQ 7.5.1 were
  computed by that release's EMA routines, with the skew weighting that 8.1 has by default. The analyses not named
  example-N vary the settings to exercise the method, and are not recommendations for these rivers.
stations:
  - id: moose
    name: Moose River at Victory, Vermont
    code: "01134500"
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/moose.csv, column: peak}
  - id: orestimba
    name: Orestimba Creek near Newman, California
    code: "11274500"
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/orestimba.csv, column: peak}
  - id: back-creek
    name: Back Creek near Jones Springs, West Virginia
    code: "01614000"
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/back-creek.csv, column: peak, flag_column: flag}
  - id: arkansas
    name: Arkansas River at Pueblo, Colorado
    code: "07099500"
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/arkansas.csv, column: peak}
  - id: bear-creek
    name: Bear Creek at Ottumwa, Iowa
    code: "05489490"
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/bear-creek.csv, column: peak, flag_column: flag}
  - id: santa-cruz
    name: Santa Cruz River near Lochiel, Arizona
    code: "09480000"
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/santa-cruz.csv, column: peak}
  - id: american
    name: American River at Fair Oaks, California
    code: "11446500"
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/american.csv, column: peak}
  - id: big-sandy
    name: Big Sandy River at Bruceton, Tennessee
    code: "03606500"
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/big-sandy.csv, column: peak, flag_column: flag}
  - id: cains-coulee
    name: Cains Coulee at Glendive, Montana
    code: "06327450"
    series:
      - {id: peak, variable: discharge, unit: cfs, step: annual, year_start_month: 10, file: data/cains-coulee.csv, column: peak}
analyses:
  - id: example-1
    type: bulletin-17c
    name: "Example 1: a systematic record, with a regional skew"
    settings:
      series: moose/peak
      regional_skew: 0.44
      regional_skew_mse: 0.078
  - id: example-2
    type: bulletin-17c
    name: "Example 2: zeros and low outliers"
    settings:
      series: orestimba/peak
  - id: example-3
    type: bulletin-17c
    name: "Example 3: a broken record"
    settings:
      series: back-creek/peak
      thresholds:
        - {from: 1932, to: 1938, lower: 21000}
        - {from: 1976, to: 1992, lower: 21000}
        - {from: 1999, to: 2003, lower: 21000}
  - id: example-4
    type: bulletin-17c
    name: "Example 4: historic floods known as ranges"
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
  - id: example-5
    type: bulletin-17c
    name: "Example 5: a crest-stage gauge with a changing base"
    settings:
      series: bear-creek/peak
      thresholds:
        - {from: 1965, to: 1972, lower: 1180}
        - {from: 1973, to: 1991, lower: 705}
        - {from: 1992, to: 2001, lower: 714}
        - {from: 2002, to: 2002, lower: 743}
        - {from: 2003, to: 2003, lower: 560}
        - {from: 2004, to: 2005, lower: 700}
        - {from: 2006, to: 2009, lower: 710}
        - {from: 2010, to: 2012, lower: 661}
        - {from: 2013, to: 2014, lower: 700}
  - id: example-6
    type: bulletin-17c
    name: "Example 6: a historic period and low outliers"
    settings:
      series: santa-cruz/peak
      thresholds:
        - {from: 1927, to: 1948, lower: 12000}
  - id: example-7
    type: bulletin-17c
    name: "Example 7: palaeofloods"
    settings:
      series: american/peak
      thresholds:
        - {from: 1, to: 1301, lower: 599000}
        - {from: 1302, to: 1847, lower: 399000}
        - {from: 1848, to: 1904, lower: 261000}
        - {from: 1910, to: 1910, lower: 150000}
        - {from: 1912, to: 1913, lower: 150000}
        - {from: 1918, to: 1918, lower: 150000}
        - {from: 1929, to: 1929, lower: 150000}
        - {from: 1977, to: 1977, lower: 150000}
        - {from: 1987, to: 1996, lower: 150000}
        - {from: 1998, to: 2000, lower: 150000}
      intervals:
        - {year: 650, lower: 600000, upper: 850000}
        - {year: 1437, lower: 400000, upper: 550000}
        - {year: 1574, lower: 400000, upper: 550000}
        - {year: 1711, lower: 400000, upper: 550000}
        - {year: 1862, lower: 262000, upper: 300000}
      return_periods: [2, 10, 100, 500, 1000, 10000]
  - id: big-sandy-weighted
    type: bulletin-17c
    name: "Big Sandy: three historic floods and a weighted skew"
    settings:
      series: big-sandy/peak
      thresholds:
        - {from: 1890, to: 1929, lower: 18000}
      regional_skew: -0.5
      regional_skew_mse: 0.3025
      return_periods: [1.25, 2, 10, 50, 100, 500]
  - id: big-sandy-station
    type: bulletin-17c
    name: "Big Sandy: a station skew near 0, and 95 % limits"
    settings:
      series: big-sandy/peak
      thresholds:
        - {from: 1890, to: 1929, lower: 18000}
      confidence: 0.95
  - id: big-sandy-regional
    type: bulletin-17c
    name: "Big Sandy: the regional skew alone"
    settings:
      series: big-sandy/peak
      thresholds:
        - {from: 1890, to: 1929, lower: 18000}
      skew: regional
      regional_skew: -0.5
      regional_skew_mse: 0.3025
  - id: big-sandy-gauged
    type: bulletin-17c
    name: "Big Sandy: no threshold, so the historic floods are only proposed"
    settings:
      series: big-sandy/peak
  - id: cains-coulee-weighted
    type: bulletin-17c
    name: "Cains Coulee: low outliers and a weighted skew"
    settings:
      series: cains-coulee/peak
      regional_skew: -0.387
      regional_skew_mse: 0.41
      return_periods: [1.25, 2, 10, 50, 100, 500]
  - id: santa-cruz-own-threshold
    type: bulletin-17c
    name: "Santa Cruz: the engineer's low-outlier threshold"
    settings:
      series: santa-cruz/peak
      thresholds:
        - {from: 1927, to: 1948, lower: 12000}
      low_outliers: 200
      regional_skew: -0.09
      regional_skew_mse: 0.08
  - id: back-creek-no-test
    type: bulletin-17c
    name: "Back Creek: no low-outlier test, and a year left out"
    settings:
      series: back-creek/peak
      thresholds:
        - {from: 1932, to: 1938, lower: 21000}
        - {from: 1976, to: 1992, lower: 21000}
        - {from: 1999, to: 2003, lower: 21000}
      low_outliers: none
      exclude_years: [1969]
  - id: santa-cruz-no-test
    type: bulletin-17c
    name: "Santa Cruz: without the test the skew reaches its limit, and the confidence limits would turn back"
    settings:
      series: santa-cruz/peak
      low_outliers: none
  - id: big-sandy-rough
    type: bulletin-17c
    name: "Big Sandy: overlapping thresholds, and floods known only roughly"
    settings:
      series: big-sandy/peak
      thresholds:
        - {from: 1850, to: 1929, lower: 24000}
        - {from: 1900, to: 1929, lower: 18000}
        - {from: 1905, to: 1909, lower: 0}
      intervals:
        - {year: 1897, lower: 24000}
        - {year: 1919, lower: 19000, upper: 23000}
        - {year: 1941, upper: 1500}
