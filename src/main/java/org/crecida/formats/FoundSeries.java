package org.crecida.formats;

import java.util.List;
import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A series as a file has it.
 *
 * @param name the header of its column
 * @param station the code of its station, or empty
 * @param unit null when the file does not state it
 * @param years null when the file does not state them
 */
public record FoundSeries(
    String name,
    String station,
    @Nullable Unit unit,
    Step step,
    @Nullable YearConvention years,
    Observations values,
    List<Text> notes) {}
