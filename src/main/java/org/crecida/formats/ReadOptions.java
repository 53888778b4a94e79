package org.crecida.formats;

import java.util.Map;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is worked out from its content.
 *
 * @param years how to give a year to an annual value that has only a date, if the file does not say
 * @param flagColumns the header of the column of flags that goes with each column of values; the
 *     key is empty for a file's only column
 */
public record ReadOptions(
    @Nullable DecimalMark decimal,
    @Nullable DateOrder dateOrder,
    @Nullable String sheet,
    @Nullable Step step,
    @Nullable YearConvention years,
    Map<String, String> flagColumns) {

  public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, Map.of());

  public ReadOptions {
    flagColumns = Map.copyOf(flagColumns);
  }
}
