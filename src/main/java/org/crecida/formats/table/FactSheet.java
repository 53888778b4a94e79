package org.crecida.formats.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.NumberCell;
import org.jspecify.annotations.Nullable;

/** Gathers a station's facts from labels and their values, in a file's titles or a station list. */
public final class FactSheet {
  /** A fact, with the labels that announce it. */
  public enum Fact {
    CODE(
        "(station |site |gau?ge )?(code|id)|(station|site|grdc) (no|number)|(clave|codigo|cve)( bna| ?(d[ea] )?(la )?(estacion|estacao))?"),
    NAME("(station |site |gau?ge )?(name|nm)|nombre( ?(de )?(la )?estacion)?"),
    /** A code or a name, whichever the other labels leave. */
    STATION("station|site|gau?ge|sitio|estacao|posto|estacion( hidrometrica| climatologica)?"),
    RIVER("river|rio|corriente|stream"),
    AREA("((catchment|drainage|basin|drain) )?area( .*)?|superficie( .*)?"),
    LATITUDE("(dec )?lat(itude?)?( .*)?"),
    LONGITUDE("(dec )?(lon|lng|long|longitude?)( (?!de)[a-z]+)?"),
    ELEVATION("(alt|altitude?|elev|elevation|elevacion|cota)( .*)?");

    private final Pattern labels;

    Fact(String labels) {
      this.labels = Pattern.compile(labels);
    }

    public static Optional<Fact> labelled(String label) {
      String stem = Headers.stem(label);
      return Arrays.stream(values())
          .filter(fact -> fact.labels.matcher(stem).matches())
          .findFirst();
    }
  }

  public static final double KM2_PER_SQUARE_MILE = 2.589988110336;
  public static final double METRES_PER_FOOT = 0.3048;

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}([.,]\\d{1,15})?");
  private static final Pattern AMOUNT = Pattern.compile("[-−]?\\d[\\d., ]{0,30}");

  private final Map<Fact, String> texts = new EnumMap<>(Fact.class);
  private final Map<Fact, Double> numbers = new EnumMap<>(Fact.class);

  /** Takes a value whose decimal mark only it can show, and tells whether the label is a fact's. */
  public boolean put(String label, String value) {
    Matcher amount = AMOUNT.matcher(value);
    NumberCell.Form form =
        amount.lookingAt() ? NumberCell.formOf(amount.group().strip()) : NumberCell.Form.WORD;
    Optional<Fact> fact = Fact.labelled(label);
    boolean doubtful =
        form == NumberCell.Form.DOUBTFUL_COMMA || form == NumberCell.Form.DOUBTFUL_POINT;
    if (fact.isPresent() && !(doubtful && fact.get() == Fact.AREA)) {
      put(fact.get(), label, value, form == NumberCell.Form.COMMA ? ',' : '.');
    }
    return fact.isPresent();
  }

  /** Takes a value, and tells whether it could be read. */
  public boolean put(Fact fact, String label, String value, char decimal) {
    if (Cells.isMissing(value)) {
      return true;
    }
    String words = Cells.fold(label + " " + value);
    double number;
    switch (fact) {
      case LATITUDE -> number = angle(value, words.matches(".*\\b(s|sur|south)\\b.*"));
      case LONGITUDE -> number = angle(value, words.matches(".*\\b(w|o|oeste|west)\\b.*"));
      case AREA ->
          number =
              amount(value, decimal)
                  * (words.matches(".*\\b(mi2|sq ?mi|square miles|drain area va)\\b.*")
                      ? KM2_PER_SQUARE_MILE
                      : words.matches(".*\\b(ha|hectare[a-z]*)\\b.*")
                          ? 0.01
                          : words.matches(".*\\bm2\\b.*") ? 1e-6 : 1);
      case ELEVATION ->
          number =
              amount(value, decimal)
                  * (words.matches(".*\\b(ft|feet|alt va)\\b.*") ? METRES_PER_FOOT : 1);
      default -> {
        texts.putIfAbsent(fact, Cells.shown(value));
        return true;
      }
    }
    if (Double.isFinite(number)) {
      numbers.putIfAbsent(fact, number);
    }
    return Double.isFinite(number);
  }

  public @Nullable Double number(Fact fact) {
    return numbers.get(fact);
  }

  public StationFacts facts() {
    String station = texts.getOrDefault(Fact.STATION, "");
    boolean isCode =
        !texts.containsKey(Fact.CODE) && (texts.containsKey(Fact.NAME) || station.matches("\\d+"));
    return new StationFacts(
        texts.getOrDefault(Fact.CODE, isCode ? station : ""),
        texts.getOrDefault(Fact.NAME, isCode ? "" : station),
        texts.getOrDefault(Fact.RIVER, ""),
        numbers.get(Fact.AREA),
        numbers.get(Fact.LATITUDE),
        numbers.get(Fact.LONGITUDE),
        numbers.get(Fact.ELEVATION));
  }

  private static double amount(String value, char decimal) {
    Matcher amount = AMOUNT.matcher(value);
    double whole = NumberCell.parse(value, decimal);
    return Double.isNaN(whole) && amount.lookingAt()
        ? NumberCell.parse(amount.group().strip(), decimal)
        : whole;
  }

  /** Decimal degrees, or degrees, minutes and seconds. */
  private static double angle(String value, boolean negative) {
    double[] parts =
        NUMBER
            .matcher(value)
            .results()
            .limit(4)
            .mapToDouble(part -> Double.parseDouble(part.group().replace(',', '.')))
            .toArray();
    if (parts.length == 0
        || parts.length > 3
        || Arrays.stream(parts).skip(1).anyMatch(part -> part > 60)) {
      return Double.NaN;
    }
    double degrees =
        IntStream.range(0, parts.length).mapToDouble(at -> parts[at] / Math.pow(60, at)).sum();
    degrees = parts.length > 1 ? Math.round(degrees * 1e6) / 1e6 : degrees;
    return negative || value.startsWith("-") || value.startsWith("−") ? -degrees : degrees;
  }
}
