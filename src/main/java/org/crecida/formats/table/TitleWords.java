package org.crecida.formats.table;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Headers;

/** What a line of words above a block may be: a station's name, a variable or an aside. */
final class TitleWords {
  private static final int MOST_WORDS_OF_NAME = 6;
  private static final Pattern YEARS =
      Pattern.compile(
          "\\b((ano|anio|year|ciclo|de|del|in|of) )*(1[6-9]|20)\\d\\d( (a |al |to )?\\d{2,4})?\\b");
  private static final Pattern ASIDE =
      Pattern.compile(
          "(.* )?(contin[a-z]*|cont|page|pagina|pag|hoja|source|notas?|notes?|sin datos?|no data)( .*)?|fuente( .*)?|[\\d ]{0,3}");
  private static final Pattern STATION =
      Pattern.compile(
          "(?iu)(?:estaci[oó]n|esta[cç][aã]o|station|gauge)(?: hidrom[eé]trica| climatol[oó]gica)? +([^:=]+)");
  private static final Pattern LINK = Pattern.compile("d[aeo]s?|del|el|l[ao]s?|en|y|at|near|on|-");

  /** A place such as Fuente Clara, and not the source of the data. */
  private static final Pattern SPRING = Pattern.compile("Fuente \\p{Lu}\\p{Ll}+");

  /** Words of remarks, which may be written in capitals as names are. */
  private static final Pattern REMARK =
      Pattern.compile(
          "\\b(sin|se|dat[ao]s?|valores|values|registros?|records?|gap|missing|(estima|suspend|revis|provision|interrump|cambi|observa)[a-z]*)\\b");

  private TitleWords() {}

  /** A yearbook repeats its title with each year. */
  static String identity(String title) {
    return YEARS.matcher(Cells.fold(title)).replaceAll("").strip();
  }

  static boolean isAside(String title) {
    return ASIDE.matcher(identity(title)).matches() && !SPRING.matcher(title).matches();
  }

  static boolean isOfVariable(String title) {
    return Headers.variableOf(title).isPresent() || Headers.isSecondary(title);
  }

  /** Whether it says that it is a station, as "Estación Jaina" and "Presa Huites" do. */
  static boolean isStation(String title) {
    return Headers.isPlace(title)
        || (STATION.matcher(title).matches() && !Character.isLowerCase(stationIn(title).charAt(0)));
  }

  /** Whether it is a few words in capitals that say nothing else, as "Agua Caliente" is. */
  static boolean isName(String title) {
    String[] words = title.split(" +", -1);
    return words.length <= MOST_WORDS_OF_NAME
        && title.chars().anyMatch(Character::isUpperCase)
        && Arrays.stream(words)
            .allMatch(
                word ->
                    word.isEmpty()
                        || !Character.isLowerCase(word.charAt(0))
                        || LINK.matcher(word).matches())
        && !title.matches(".*[:=].+")
        && !isOfVariable(title)
        && !Headers.isTotal(title)
        && !Cells.isMissing(title)
        && !REMARK.matcher(Cells.fold(title)).find();
  }

  /** Whether two titles are of one kind: both are names, or they have one label or opening. */
  static boolean areAlike(String one, String other) {
    return (isName(one) && isName(other))
        || (!opening(one).isEmpty() && opening(one).equals(opening(other)));
  }

  private static String opening(String title) {
    if (title.matches(".+[:=].+")) {
      return Cells.fold(title.split("[:=]", 2)[0]);
    }
    String[] words = identity(title).split(" ", 3);
    return words.length < 3 ? "" : words[0] + " " + words[1];
  }

  /** The station that a title names, without the word "station". */
  static String stationIn(String title) {
    Matcher named = STATION.matcher(title);
    return named.matches() ? named.group(1).strip() : title.replaceFirst(" *:$", "");
  }
}
