package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.List;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Model;

/** The colour of each distribution, which is the same on every chart. */
public final class ModelColours {
  /** The palette's hues. Higher numbers take them again, with other dashes. */
  private static final int HUES = 8;

  private ModelColours() {}

  /** The eight usual distributions have a hue each, and the others take one again with dashes. */
  public static int of(Family family) {
    return switch (family) {
      case GEV -> 0;
      case GLO -> 1;
      case LN3 -> 2;
      case PE3 -> 3;
      case GPA -> 4;
      case GUMBEL -> 5;
      case LP3 -> 6;
      case WAKEBY -> 7;
      case NORMAL -> HUES + 1;
      case LN2 -> HUES + 2;
      case GAMMA -> HUES + 3;
      case EXPONENTIAL -> HUES + 4;
      case GUMBEL2 -> HUES + 5;
      case KAPPA -> HUES + 7;
    };
  }

  /** A colour for each of one chart's models. Fits of one distribution differ by their dashes. */
  static List<Integer> of(List<Model> models) {
    List<Integer> colours = new ArrayList<>();
    for (Model model : models) {
      int colour = of(model.family());
      while (colours.contains(colour)) {
        colour += HUES;
      }
      colours.add(colour);
    }
    return colours;
  }
}
