package org.crecida.analysis.output;

import java.util.List;
import org.crecida.analysis.Output;
import org.crecida.study.Unit;

/** One quantity at some return periods. A reader that asks for this kind takes any such output. */
public interface DesignCurve extends Output {
  Unit unit();

  List<AdoptedCurve.Quantile> quantiles();
}
