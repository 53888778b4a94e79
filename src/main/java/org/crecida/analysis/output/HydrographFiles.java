package org.crecida.analysis.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crecida.hydrology.hydrograph.EvenSteps;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/**
 * The hydrographs of any analysis as two columns, time and flow, to be pasted into a hydraulic
 * model. A file has no header, so its name says the step and the units.
 */
public final class HydrographFiles {
  private static final String LINE_END = "\r\n";
  private static final MathContext DIGITS = new MathContext(7);

  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final List<Text> guide = new ArrayList<>();
  private final Unit unit;
  private final int minutes;

  private HydrographFiles(Unit unit, int minutes) {
    this.unit = unit;
    this.minutes = minutes;
  }

  /** Two files for each hydrograph and a {@code README.txt}, by name; none if there is none. */
  public static Map<String, byte[]> of(DesignHydrographs given, String title, Locale locale) {
    List<Hydrograph> floods =
        given.floods().stream().flatMap(one -> one.hydrograph().stream()).toList();
    if (floods.isEmpty()) {
      return Map.of();
    }
    HydrographFiles written = new HydrographFiles(given.unit(), EvenSteps.minutesFor(floods));
    written.guide.add(Text.literal(title));
    written.guide.add(Text.of("chain.files.use", Text.exact(written.minutes)));
    if (given.peaks() != PeakKind.INSTANTANEOUS) {
      written.guide.add(Text.of("chain.files.daily-means"));
    }
    given
        .floods()
        .forEach(
            one -> one.hydrograph().ifPresent(flood -> written.add(one.returnPeriod(), flood)));
    written.files.put(
        "README.txt", bytes(Text.join(LINE_END + LINE_END, written.guide).in(locale) + LINE_END));
    return written.files;
  }

  private void add(double period, Hydrograph flood) {
    Hydrograph even = EvenSteps.of(flood, minutes);
    String name = Double.isNaN(period) ? "flood" : "T" + Numbers.plain(period);
    // Iber works in SI units alone.
    Unit metric = unit.variable() == Variable.DISCHARGE ? Unit.CUBIC_METRES_PER_SECOND : unit;
    add(name + "_hours_", even, minutes / 60.0, unit);
    add(name + "_seconds_", even, 60.0 * minutes, metric);
    guide.add(
        Text.of(
            "chain.files.flood",
            name,
            unit.amount(even.crest().flow()),
            share(even.crest().flow(), flood.crest().flow()),
            share(even.flowHours(), flood.flowHours())));
  }

  private void add(String stem, Hydrograph even, double step, Unit flows) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i <= even.steps(); i++) {
      rows.append(plain(i * step))
          .append('\t')
          .append(plain(unit.convert(even.flow(i), flows)))
          .append(LINE_END);
    }
    files.put(
        stem + flows.key().replace("/", "") + "_every-" + minutes + "min.txt",
        bytes(rows.toString()));
  }

  private static Text share(double part, double whole) {
    return Text.fixed(whole == 0 ? 100 : 100 * part / whole, 1);
  }

  /** Never with an exponent, which not every model reads. */
  private static String plain(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) >= 1e6
            ? exact.setScale(0, RoundingMode.HALF_EVEN)
            : exact.round(DIGITS).setScale(9, RoundingMode.HALF_EVEN);
    return rounded.stripTrailingZeros().toPlainString();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
