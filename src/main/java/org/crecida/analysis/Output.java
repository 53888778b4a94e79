package org.crecida.analysis;

/**
 * An immutable value that one analysis hands to others, which ask for it by its class. A type
 * declares it in {@link AnalysisType#gives}, and hands it over with {@link Inputs#give}.
 */
public interface Output {}
