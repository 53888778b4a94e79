package org.crecida.analysis.output;

import org.crecida.analysis.Output;
import org.crecida.study.Station;

/** Series that others read as {@code <analysis id>/<series id>}, in the station they belong to. */
public record OutputSeries(Station station) implements Output {}
