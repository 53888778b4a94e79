package org.crecida.coverage;

import java.util.Map;
import org.crecida.study.Study;

/**
 * One drawn data set.
 *
 * @param hidden true values that were drawn with it, such as an ungauged site's mean, by name
 */
record Trial(Study study, Map<String, Double> hidden) {
  Trial(Study study) {
    this(study, Map.of());
  }
}
