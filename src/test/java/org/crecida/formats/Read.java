package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;

/** Reads text as a file, and writes what was found in a form that is short to assert. */
final class Read {
  private Read() {}

  static Reading file(String text) {
    return file(text, ReadOptions.NONE);
  }

  static Reading file(String text, ReadOptions options) {
    return DataFiles.read("f.txt", text.getBytes(StandardCharsets.UTF_8), options);
  }

  static ReadOptions hint(Hint hint, String value) {
    return ReadOptions.NONE.with(hint, value);
  }

  static FoundSeries only(String text) {
    return only(file(text));
  }

  static FoundSeries only(Reading reading) {
    assertThat(reading.mainOrRefuse()).hasSize(1);
    return reading.main().get(0).orRefuse();
  }

  /** As "1941=602 1942=774.9[estimated]". */
  static String values(FoundSeries series) {
    return series.orRefuse().values().stream()
        .map(
            one ->
                one.time(series.step())
                    + "="
                    + Numbers.plain(one.value())
                    + (one.flags().isEmpty() ? "" : one.flags()))
        .collect(Collectors.joining(" "));
  }

  static String values(String text) {
    return values(only(text));
  }

  static String values(String text, ReadOptions options) {
    return values(only(file(text, options)));
  }

  /** Each main series, as "station/name: values". */
  static List<String> all(String text) {
    return all(file(text));
  }

  static List<String> all(Reading reading) {
    return reading.main().stream()
        .map(one -> one.station().key() + "/" + one.name() + ": " + values(one))
        .toList();
  }

  /** Everything that the user is told, in English. */
  static String told(Reading reading) {
    return Stream.of(
            reading.notes(),
            reading.leftOutNotes(true),
            reading.series().stream().flatMap(one -> one.notes().stream()).toList())
        .flatMap(List::stream)
        .map(text -> text.in(Languages.ENGLISH))
        .collect(Collectors.joining("\n"));
  }
}
