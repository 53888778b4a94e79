package org.crecida.web.frame;

import com.vaadin.flow.component.UI;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/** Messages, numbers and times as the current user reads them. */
public final class Words {
  private Words() {}

  public static Locale locale() {
    UI ui = UI.getCurrent();
    return ui == null ? Languages.ENGLISH : ui.getLocale();
  }

  public static String of(String key, Object... arguments) {
    return of(Text.of(key, arguments));
  }

  public static String of(Text text) {
    return text.in(locale());
  }

  /** A moment, in the browser's time zone, with its offset: reports are in UTC. */
  public static String of(Instant time) {
    return moment(time.atZone(BrowserZone.current()), locale());
  }

  static String moment(ZonedDateTime time, Locale locale) {
    String offset = DateTimeFormatter.ofPattern("O", Locale.ENGLISH).format(time);
    return DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm ", locale).format(time)
        + offset.replace("GMT", "UTC").replace('-', '−');
  }
}
