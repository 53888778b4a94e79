package org.crecida.analysis.setting;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.crecida.text.Refusal;

/** A date. */
public record Day() implements Shape<LocalDate> {
  @Override
  public LocalDate read(Object plain) {
    try {
      return LocalDate.parse(plain.toString());
    } catch (DateTimeParseException e) {
      throw Refusal.of("setting.refusal.not-a-date", plain.toString());
    }
  }

  @Override
  public Object plain(LocalDate value) {
    return value.toString();
  }
}
