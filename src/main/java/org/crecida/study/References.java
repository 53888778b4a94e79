package org.crecida.study;

import java.util.function.UnaryOperator;

/**
 * Knows which settings of an analysis name a part of the study. The types of analysis declare that,
 * and this package cannot see them, so the engine provides it as a service.
 */
public interface References {
  Sources sources(Study study, Analysis analysis);

  /** The analysis with each {@code <owner>/<series id>} that its settings name replaced. */
  Analysis withSeries(Analysis analysis, UnaryOperator<String> replacement);
}
