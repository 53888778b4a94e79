package org.crecida.text;

import java.util.Locale;

/** The two languages, and the region whose number format each has unless the user names another. */
public final class Languages {
  public static final Locale ENGLISH = Locale.US;
  public static final Locale SPANISH = Locale.forLanguageTag("es-MX");

  private Languages() {}

  public static boolean isSpanish(Locale locale) {
    return locale.getLanguage().equals("es");
  }

  /** The locale to use for somebody who asks for {@code wanted}: any other language is English. */
  public static Locale nearest(Locale wanted) {
    if (isSpanish(wanted)) {
      return wanted.getCountry().isEmpty() ? SPANISH : wanted;
    }
    return wanted.getLanguage().equals("en") && !wanted.getCountry().isEmpty() ? wanted : ENGLISH;
  }

  /** As {@link #nearest(Locale)}, from a tag such as {@code es} or {@code es-CL}. */
  public static Locale nearest(String tag) {
    return nearest(Locale.forLanguageTag(tag));
  }
}
