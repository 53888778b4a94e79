package org.crecida.report.document;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/** A moment in words and in UTC, so that a document reads the same wherever it is made. */
public final class Moment {
  private Moment() {}

  public static Text of(Instant time, Locale locale) {
    DateTimeFormatter day =
        DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
            .withLocale(Languages.nearest(locale))
            .withZone(ZoneOffset.UTC);
    DateTimeFormatter hour =
        DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
    return Text.of("report.moment", day.format(time), hour.format(time));
  }
}
