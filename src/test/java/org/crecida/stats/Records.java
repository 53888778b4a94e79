package org.crecida.stats;

/** Records that several tests share. */
public final class Records {
  private Records() {}

  /** The annual peaks of Mocúzari, 1941 to 2002 without 1996 (Aldama et al. 2006), in m³/s. */
  public static double[] mocuzariPeaks() {
    return new double[] {
      602, 774.9, 880, 673.6, 392.25, 1159.25, 319.35, 1212, 6390, 437, 400, 573.78, 368, 273,
      1350.8, 469, 1772.3, 1009.6, 1661, 3955, 1517.4, 893.2, 1534.4, 1154.2, 1755.8, 1755.8,
      1782.2, 808.3, 813.1, 967, 4935.4, 1326.4, 1421.4, 1262.1, 666.6, 950.5, 1028.4, 2302.5,
      1751.7, 1217.3, 1546.7, 1418.8, 2794.7, 2344.3, 1473.3, 1046.1, 578.5, 1443.9, 635.1, 4158.9,
      1501.3, 1914, 923.3, 1896.5, 3275.6, 1535.3, 2797, 813.1, 2006.8, 801, 692.5
    };
  }

  /** Made-up values above the logistic line: t3 = 0.403 and t4 = 0.779. */
  public static double[] peaked() {
    return new double[] {40, 88, 94, 97, 99, 101, 103, 107, 115, 260};
  }

  /** A synthetic river whose peaks a flood plain caps, so that their skew is negative. */
  public static double[] floodPlain() {
    return new double[] {
      196, 717, 427, 161, 551, 674, 536, 498, 644, 363, 72, 612, 582, 759, 525, 710, 113, 153, 615,
      413, 250, 329, 504, 483, 598, 774, 499, 381, 605, 509, 472, 510, 218, 594, 628, 690, 836, 493,
      643, 539, 405, 775, 689, 820, 731, 797, 330, 101, 393
    };
  }
}
