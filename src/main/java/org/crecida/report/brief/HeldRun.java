package org.crecida.report.brief;

import java.util.List;
import java.util.function.Supplier;
import org.crecida.result.Calculation;
import org.crecida.result.DesignValue;
import org.crecida.study.Study;
import org.crecida.text.Text;

/**
 * A run of a deliverable.
 *
 * @param analysis its analysis's id
 * @param calculation with its warnings ranked and answered
 * @param snapshot what it read, which is asked for only if it is needed
 */
public record HeldRun(
    Text name, String analysis, Calculation calculation, Supplier<Study> snapshot) {
  List<DesignValue> values() {
    return calculation.result().designValues();
  }
}
