package org.crecida.study;

/** What a series is made of: its values, its published statistics, or a rule that derives it. */
public sealed interface Content permits Observations, Summary, MaximaOf {}
