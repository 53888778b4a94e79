package org.crecida.formats;

import java.util.List;
import org.crecida.text.Text;

/** What was understood of a data file. */
public record Reading(List<FoundSeries> series, List<Text> notes) {}
