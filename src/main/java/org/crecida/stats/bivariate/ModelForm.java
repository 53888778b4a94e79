package org.crecida.stats.bivariate;

import java.util.ArrayList;
import java.util.List;
import org.crecida.stats.distribution.Family;

/** What is chosen before a bivariate model is fitted: its dependence and its two marginals. */
public record ModelForm(DependenceFamily dependence, Family x, Family y) {
  private static final List<Family> MARGINALS = List.of(Family.GUMBEL, Family.GEV);

  /** The logistic model with Gumbel marginals, known as BVE11. */
  public static final ModelForm LOGISTIC_GUMBEL =
      new ModelForm(DependenceFamily.LOGISTIC, Family.GUMBEL, Family.GUMBEL);

  public ModelForm {
    if (!MARGINALS.contains(x) || !MARGINALS.contains(y)) {
      throw new IllegalArgumentException("A marginal is Gumbel or GEV, not " + x + " and " + y);
    }
  }

  /** All eight forms. */
  public static List<ModelForm> all() {
    List<ModelForm> forms = new ArrayList<>();
    for (DependenceFamily dependence : DependenceFamily.values()) {
      for (Family x : MARGINALS) {
        MARGINALS.forEach(y -> forms.add(new ModelForm(dependence, x, y)));
      }
    }
    return List.copyOf(forms);
  }

  public boolean hasGev() {
    return x == Family.GEV || y == Family.GEV;
  }

  public int parameterCount() {
    return 5 + (x == Family.GEV ? 1 : 0) + (y == Family.GEV ? 1 : 0);
  }
}
