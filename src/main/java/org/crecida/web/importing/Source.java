package org.crecida.web.importing;

import java.util.Optional;
import org.crecida.formats.DataFiles;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationList;
import org.crecida.study.YearConvention;
import org.jspecify.annotations.Nullable;

/** The file or the pasted cells being imported, with what the user has said about them. */
final class Source {
  private final String name;
  private final byte[] content;
  private ReadOptions options;

  Source(String name, byte[] content, ReadOptions options) {
    this.name = name;
    this.content = content;
    this.options = options;
  }

  String name() {
    return name;
  }

  ReadOptions options() {
    return options;
  }

  void say(Hint hint, @Nullable String value) {
    options = options.with(hint, value);
  }

  void say(YearConvention years) {
    options =
        options
            .with(Hint.YEAR_START_MONTH, String.valueOf(years.startMonth()))
            .with(Hint.YEAR_NAMED_BY, years.namedByStart() ? "start" : "end");
  }

  YearConvention yearsOf(FoundSeries found) {
    return Optional.ofNullable(found.years()).or(options::years).orElse(YearConvention.CALENDAR);
  }

  Reading values() {
    return DataFiles.read(name, content, options);
  }

  boolean isStationList() {
    return StationList.isOne(name, content);
  }

  StationList.Contents stations() {
    return StationList.contents(name, content, options);
  }
}
