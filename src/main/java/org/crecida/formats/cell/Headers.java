package org.crecida.formats.cell;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.study.Variable;

/** What the words of a header or a row's label mean, in Spanish and English. */
public final class Headers {
  /** The job of a column, by its header. */
  public enum Role {
    WATER_YEAR(
        "(water|hydro(logic(al)?)?) ?(year|yr)|wy|(ano|anio|ciclo) (hidro[a-z]*|agricola)|temporada|season"),
    YEAR(
        "(calendar )?(year|yr)s?|yyyy|aaaa|anos?|anios?|agno|anno|annee|a o|aa o|ano calendario|ciclo|periodo?"),
    DATE(
        "(date|fecha)( .*)?|data( (e )?hora)?|datum|.* date|dates|fechas|datetime|peak dt|yyyy mm( dd)?|dd mm (yyyy|aaaa)|mm dd yyyy|(year|ano) (month|mes)|(month|mes) (year|ano)|(dia|day) (y )?(mes|month)"),
    TIME("time|timestamp|tiempo"),
    MONTH("months?|mes|meses|mon|mo"),
    DAY("days?|dias?|dd|jj|jour|doy|day of year|dia (del ano|juliano)"),
    CLOCK("horas?|hours?|hr|hh|hh mm( ss)?|heure|hora local|local time"),
    MINUTE("minutes?|minutos?"),
    /** The days over which a depth was gathered. */
    SPAN(
        "period over which .*|days (of )?accumulat[a-z]*( .*)?|accumulat[a-z]* (days|period)|dias (de )?acumula[a-z]*"),
    STATION(
        "(station|site|gau?ge|estacion|estacao|sitio|post[eo])( (id|no|number|code|name|num|clave|codigo|nombre|nome|hidrometrica|climatologica))?"
            + "|(clave|codigo|code?|nombre|nome|nom|id|cve|no|num|numero) (d[eao] )?(la )?(estacion|estacao|station|post[eo])|.* (station|site) (id|no|number|code|name)|indroea|indicativo"),
    /** A station's code or name, or just as well a row's number or a quality code. */
    LABEL("id|code|name|clave|codigo|cod|nombre|nome|rio|river|presa|lugar|location"),
    SERIES(
        "series?|variable|param|parameter( (id|code|name))?|(id )?parametro|element|elemento|etiqueta|descripcion serie"),
    UNIT("units?|unidad(es)?"),
    FLAG("(.* )?(flags?|banderas?|qualifiers?|calificador(es)?)|sym"),
    REMARK(
        "notes?|notas?|remarks?|comments?|comentarios?|observacion(es)?|source|fuente|quality|calidad|status|grade|grado|qa qc|nivel (de )?aprobacion"
            + "|.* (symbol|cd|code|quality|calidad|status)( .*)?"),
    /** Never told by a header alone. */
    FACT("(?!)"),
    IGNORED("(?!)"),
    OTHER("");

    private final Pattern words;

    Role(String words) {
      this.words = Pattern.compile(words);
    }

    public boolean tellsTime() {
      return compareTo(DAY) <= 0;
    }

    public boolean isYear() {
      return this == YEAR || this == WATER_YEAR;
    }
  }

  private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
  private static final Pattern SECONDARY =
      Pattern.compile(
          "(.* )?(stage|level|nivel|niveau|cotas?|altura|escala|tirante|ga(u)?ge (ht|height)|evap|evapora[a-z]*|temp|temperatur[ae]|temp(max|min|amb)|t ?(max|min|med|mean)|lat|latitude?|lon|longitude?|altitude?|elevation|elevacion)( .*)?"
              + "|n|no|nro|num|numero|i|index|indice|orden|rank|row|unnamed 0|area( .*)?|count|tr|return period|periodo de retorno");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(grand |gran )?(sub)?(total(es|s)?|sum|suma|mean|average|avg|media|medio|promedio|prom|median|mediana|max|min|m(ax|in)im[aou]m?s?|desv|desviacion|std|stdev|sd|standard|varian(ce|za)|cv|count|n|anual|annual|acumulad[ao])( .*)?");
  private static final Map<Variable, Pattern> VARIABLES =
      new TreeMap<>(
          Map.of(
              Variable.DISCHARGE,
                  Pattern.compile(
                      "\\b(q|qp|qmax|(stream)?flows?|discharges?|n?gastos?|caudal(es)?|vaz(ao|oes)|debits?|peaks?|picos?)\\b"),
              Variable.VOLUME, Pattern.compile("\\b(vol|volumes?|volumen(es)?)\\b"),
              Variable.RAINFALL,
                  Pattern.compile(
                      "\\b(pp|pmax|prcp|prec|precip[a-z]*|rain(fall)?|lluvias?|chuvas?|pluie)\\b"),
              Variable.SEDIMENT_YIELD, Pattern.compile("\\bsediment")));

  private static final Pattern PLACE =
      Pattern.compile(
          "(el|la|los|las|san|santa|santo|puente|paso|presa|rio|arroyo|cerro|villa|rancho|ciudad|cd|estacion|station) .+|.+ (creek|river|bridge|dam|falls|lake|hill)");

  /** Words that may stand beside "stage" or "temperature" without making it a station's name. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "\\d+|.{1,3}|m(ax|in|ed|ean)[a-z]*|prom[a-z]*|average|peak|pico|(dia|dai|mens|month|an)[a-z]*|total|agua|water|aire|river|gau?ge|height|extrem[a-z]*|ambiente|embalse|reservoir|msnm|feet|lectura");

  private static final Pattern DURATION =
      Pattern.compile(
          "(?:.*?(?<![\\d.,])(\\d{1,4}(?:[.,]\\d+)?)[ _-]?|)(?:(min|minutes?|minutos?)|(h|hrs?|hs|hours?|horas?)|(d|days?|dias?))\\b.*");
  private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})");

  private Headers() {}

  /** A header's plain words, without what it has in brackets. */
  public static String stem(String header) {
    return Cells.fold(BRACKETS.matcher(Cells.shown(header)).replaceAll(" "));
  }

  public static Role roleOf(String header) {
    if (header.isEmpty() || header.endsWith(":")) {
      return Role.OTHER;
    }
    Role plain = roleOfStem(stem(header));
    return plain == Role.OTHER
        ? roleOfStem(stem(CAMEL.matcher(Cells.shown(header)).replaceAll(" ")))
        : plain;
  }

  /** A database may put "pk_" before the columns of its key. */
  private static Role roleOfStem(String words) {
    String stem = words.replaceFirst("(?<=^(year|ano|date|fecha)) ?\\d$|^pk ", "");
    return Arrays.stream(Role.values())
        .filter(role -> role.words.matcher(stem).matches())
        .findFirst()
        .orElse(Role.OTHER);
  }

  /** Whether words read as the name of a place, as "Las Banderas" does. */
  public static boolean isPlace(String words) {
    return PLACE.matcher(stem(words)).matches();
  }

  /** The minutes that a header such as "10 min", "P 24 h" or "hour" names. */
  public static Optional<Integer> durationOf(String header) {
    Matcher found = DURATION.matcher(Cells.unaccented(header));
    if (!found.matches()
        || (found.group(1) == null && !stem(header).matches("minut[eo]|hour|hora|day|dia"))) {
      return Optional.empty();
    }
    double count =
        found.group(1) == null ? 1 : Double.parseDouble(found.group(1).replace(',', '.'));
    int minutes =
        (int) Math.round(count * (found.group(2) != null ? 1 : found.group(3) != null ? 60 : 1440));
    return minutes > 0 ? Optional.of(minutes) : Optional.empty();
  }

  /**
   * Whether a header says "stage" or the like, and nothing but qualifiers and these other words.
   */
  public static boolean isPlainlySecondary(String header, Predicate<String> known) {
    return isSecondary(header)
        && (stem(header).matches("unnamed 0|return period|periodo de retorno")
            || Arrays.stream(stem(header).split(" "))
                .allMatch(
                    word ->
                        SECONDARY.matcher(word).matches()
                            || QUALIFIER.matcher(word).matches()
                            || word.isEmpty()
                            || known.test(word)));
  }

  /** Whether a column of numbers is something that Crecida does not study, such as a stage. */
  public static boolean isSecondary(String header) {
    return header.equals("#")
        || (SECONDARY.matcher(stem(header)).matches()
            && variableOf(header).isEmpty()
            && !isPlace(header)
            && !stem(header).matches("altura (de )?(p|lamina).*"));
  }

  public static boolean isTotal(String label) {
    return !label.isEmpty()
        && !Cells.isDigit(label.charAt(0))
        && TOTAL.matcher(stem(label)).matches();
  }

  /** The variable that some words name. "Peak volume" is a volume, so discharge comes last. */
  public static Optional<Variable> variableOf(String words) {
    String plain = Cells.fold(words);
    return VARIABLES.entrySet().stream()
        .filter(entry -> entry.getValue().matcher(plain).find())
        .map(Map.Entry::getKey)
        .reduce((first, later) -> later);
  }
}
