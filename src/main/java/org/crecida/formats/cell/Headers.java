package org.crecida.formats.cell;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
        "(date|fecha)( .*)?|.* date|dates|fechas|datetime|peak dt|yyyy mm( dd)?|dd mm (yyyy|aaaa)|mm dd yyyy|(year|ano) (month|mes)|(month|mes) (year|ano)|(dia|day) (y )?(mes|month)"),
    TIME("time|timestamp|tiempo"),
    MONTH("months?|mes|meses|mon|mo"),
    DAY("days?|dias?|dd"),
    STATION(
        "(station|site|gau?ge|estacion|sitio)( (id|no|number|code|name|num|clave|codigo|nombre|hidrometrica|climatologica))?|(clave|codigo|nombre|id|cve) (de )?(la )?estacion"),
    /** A station's code or name, or just as well a row's number or a quality code. */
    LABEL("id|code|name|clave|codigo|nombre"),
    SERIES("series?|variable|parameter|parametro"),
    UNIT("units?|unidad(es)?"),
    FLAG("(.* )?(flags?|banderas?|qualifiers?|calificador(es)?)"),
    REMARK(
        "notes?|notas?|remarks?|comments?|comentarios?|observacion(es)?|source|fuente|hora|hour|hh mm"
            + "|.* (symbol|cd|code|quality|calidad|status)( .*)?"),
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
          "(.* )?(stage|level|nivel|escala|tirante|ga(u)?ge (ht|height)|evap|evapora[a-z]*|temp|temperatur[ae]|temp(max|min|amb)|t ?(max|min|med|mean)|lat|latitude?|lon|longitude?|altitude?|elevation|elevacion)( .*)?"
              + "|n|no|nro|num|numero|i|index|indice|orden|rank|row|unnamed 0|area( .*)?|count|tr|return period|periodo de retorno");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(grand |gran )?(sub)?(total(es|s)?|sum|suma|mean|average|avg|media|medio|promedio|prom|median|mediana|max|min|m(ax|in)im[aou]m?s?|desv|desviacion|std|stdev|sd|standard|varian(ce|za)|cv|count|n|anual|annual|acumulad[ao])( .*)?");
  private static final Map<Variable, Pattern> VARIABLES =
      new TreeMap<>(
          Map.of(
              Variable.DISCHARGE,
                  Pattern.compile(
                      "\\b(q|qp|qmax|(stream)?flows?|discharges?|gastos?|caudal(es)?|peaks?|picos?)\\b"),
              Variable.VOLUME, Pattern.compile("\\b(vol|volumes?|volumen(es)?)\\b"),
              Variable.RAINFALL,
                  Pattern.compile("\\b(pp|pmax|prcp|prec|precip[a-z]*|rain(fall)?|lluvias?)\\b"),
              Variable.SEDIMENT_YIELD, Pattern.compile("\\bsediment")));

  private Headers() {}

  /** A header's plain words, without what it has in brackets. */
  public static String stem(String header) {
    return Cells.fold(BRACKETS.matcher(Cells.shown(header)).replaceAll(" "));
  }

  public static Role roleOf(String header) {
    if (header.isEmpty() || header.endsWith(":")) {
      return Role.OTHER;
    }
    String stem = stem(header).replaceFirst("(?<=^(year|ano|date|fecha)) ?\\d$", "");
    return Arrays.stream(Role.values())
        .filter(role -> role.words.matcher(stem).matches())
        .findFirst()
        .orElse(Role.OTHER);
  }

  /** Whether a column of numbers is something that Crecida does not study, such as a stage. */
  public static boolean isSecondary(String header) {
    return header.equals("#")
        || (SECONDARY.matcher(stem(header)).matches() && variableOf(header).isEmpty());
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
