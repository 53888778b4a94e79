package org.crecida.report.brief;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crecida.hydrology.hydrograph.EvenSteps;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.result.Column;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/**
 * Design hydrographs at one uniform step. They are read from a result's table {@code hydrographs},
 * so a run of any release has them, and they are no part of its fingerprint.
 */
public final class Ordinates {
  /** The key of their table. */
  public static final String KEY = "ordinates";

  private static final int HALF_DAY_MINUTES = 720;

  /** The share of its crest within which a flood has come to rest. */
  private static final double AT_REST = 0.001;

  /** A shorter tail at rest is printed, which takes no more room than to say that it is not. */
  private static final int LONGEST_REST = 5;

  private record Resampled(
      double period, Hydrograph computed, Hydrograph.Ordinate crest, Hydrograph even) {
    double crestKept() {
      return percent(even.crest().flow(), crest.flow());
    }

    double volumeKept() {
      return percent(even.flowHours(), computed.flowHours());
    }

    /** Whether an ordinate lies past the end of a flood that has not run dry. */
    boolean isHeld() {
      return even.end() > computed.end() + 1e-6
          && Math.abs(computed.flow(computed.steps())) > AT_REST * crest.flow();
    }

    boolean meetsJump() {
      return IntStream.range(1, even.steps())
          .mapToDouble(even::hour)
          .anyMatch(
              hour ->
                  hour > computed.hour(0)
                      && Math.abs(computed.before(hour) - computed.after(hour))
                          > AT_REST * crest.flow());
    }

    /** The step from which it stays at its last flow. */
    int rest() {
      int step = even.steps();
      double near = AT_REST * even.crest().flow();
      while (step > 0 && Math.abs(even.flow(step - 1) - even.flow(even.steps())) < near) {
        step--;
      }
      return step;
    }

    private static double percent(double part, double whole) {
      return whole == 0 ? 100 : 100 * part / whole;
    }
  }

  private record Row(Resampled flood, int step) {
    double hour() {
      return flood.even.hour(step);
    }

    double flow() {
      return flood.even.flow(step);
    }
  }

  private final List<Resampled> floods;
  private final Text quantity;
  private final Text unit;
  private final int minutes;
  private final boolean shown;
  private final Optional<Text> pair;

  private Ordinates(
      List<StoredFlood> given,
      Function<StoredFlood, Hydrograph.Ordinate> crest,
      Text quantity,
      Text unit,
      Optional<Text> pair,
      boolean shown) {
    this.pair = pair;
    this.quantity = quantity;
    this.unit = unit;
    this.shown = shown;
    minutes = EvenSteps.minutesToPrint(given.stream().map(StoredFlood::flows).toList());
    floods =
        given.stream()
            .map(
                one ->
                    new Resampled(
                        one.period(),
                        one.flows(),
                        crest.apply(one),
                        EvenSteps.of(one.flows(), minutes)))
            .toList();
  }

  /** Those of a result; empty if it has no design hydrograph. */
  public static Optional<Ordinates> of(Result result) {
    List<StoredFlood> floods = StoredFlood.allOf(result);
    if (floods.isEmpty()) {
      return Optional.empty();
    }
    Table table = result.table(StoredFlood.TABLE).orElseThrow();
    Column flow = StoredFlood.flowColumn(table).orElseThrow();
    return Optional.of(
        new Ordinates(
            floods,
            one -> one.crestIn(result),
            flow.label(),
            Objects.requireNonNull(flow.unit()),
            StoredFlood.pairOf(result),
            table.prominence() == Table.Prominence.MAIN));
  }

  /** Those of one flood. */
  public static Ordinates of(double[] hours, double[] flows, Text unit) {
    Hydrograph flood = Hydrograph.of(hours.length - 1, i -> hours[i], i -> flows[i]);
    return new Ordinates(
        List.of(new StoredFlood(Double.NaN, flood)),
        one -> one.flows().crest(),
        Text.of("column.flow"),
        unit,
        Optional.empty(),
        false);
  }

  /** Whether the result itself prints them, at a round step that is this one or a shorter one. */
  public boolean inResult() {
    return shown
        && floods.stream()
            .map(Resampled::computed)
            .allMatch(one -> IntStream.rangeClosed(0, one.steps()).allMatch(i -> isRound(one, i)));
  }

  private static boolean isRound(Hydrograph flood, int step) {
    return flood.hour(step) == step * Math.rint(flood.hour(1));
  }

  public Text title() {
    return ofPair(Text.of("ordinates.every", step()));
  }

  private Text ofPair(Text title) {
    return pair.map(which -> Text.join(" — ", List.of(title, which))).orElse(title);
  }

  /** A row for each ordinate, for programs. */
  public Table table() {
    Text method = Text.of("ordinates.note.method");
    return Table.of("ordinates.table.ordinates", rows())
        .exact("column.return_period", row -> row.flood.period)
        .number("column.time_h", Row::hour)
        .number("column.flow", Row::flow)
        .headed(quantity)
        .in(unit)
        .text("report.column.unit", row -> unit.in(Languages.ENGLISH))
        .note(
            withCaveats(
                pair.map(which -> Text.join(". ", List.of(which, method))).orElse(method), rows()))
        .prominence(Table.Prominence.DATA)
        .build();
  }

  /** A column for each flood, for people. */
  public Table printed(Text title) {
    int rest = floods.stream().mapToInt(Resampled::rest).max().orElseThrow();
    boolean cut = floods.stream().anyMatch(one -> one.even.steps() > rest + LONGEST_REST);
    List<Row> rows = rows().stream().filter(row -> !cut || row.step <= rest).toList();
    TableBuilder<Row> table = Table.of("ordinates.table.ordinates", rows).titled(title);
    List<String> times = new ArrayList<>(List.of("time_h"));
    table.number("column.time_h", Row::hour);
    table.decimals(minutes % 60 == 0 ? 0 : minutes == 30 ? 1 : 2);
    // Hours alone would be neither round nor the unit of a long flood's chart.
    if (minutes % 15 != 0) {
      table.exact("ordinates.column.time_min", row -> row.step * minutes);
      times.add("time_min");
    } else if (minutes >= HALF_DAY_MINUTES) {
      table.exact("ordinates.column.time_d", row -> row.step * minutes / 1440.0);
      table.decimals(minutes == HALF_DAY_MINUTES ? 1 : 0);
      times.add("time_d");
    }
    double least = floods.stream().mapToDouble(one -> one.even.crest().flow()).min().orElseThrow();
    table.number("column.flow", Row::flow).headed(quantity).in(unit);
    table.decimals(Numbers.decimalsFor(least)).prominence(Table.Prominence.DETAIL);
    if (floods.size() > 1) {
      table
          .exact("column.return_period", row -> row.flood.period)
          .pivot("return_period", "flow", times.toArray(String[]::new));
    }
    return table
        .note(
            withCaveats(
                cut
                    ? Text.of("ordinates.note.cut", whatIsKept(), Text.percent(AT_REST))
                    : whatIsKept(),
                rows))
        .build();
  }

  /** Says which ordinates are not simply read on the computed hydrograph. */
  private Text withCaveats(Text note, List<Row> rows) {
    List<Text> words = new ArrayList<>(List.of(note));
    if (floods.stream().anyMatch(Resampled::meetsJump)) {
      words.add(Text.of("ordinates.note.jump"));
    }
    if (rows.stream().anyMatch(row -> row.step == row.flood.even.steps() && row.flood.isHeld())) {
      words.add(Text.of("ordinates.note.held"));
    }
    return Text.join(" ", words);
  }

  private Text whatIsKept() {
    Resampled first = floods.get(0);
    if (floods.size() == 1) {
      Hydrograph.Ordinate crest = first.crest;
      return Text.of(
          "ordinates.note.kept",
          Text.of("result.amount", Text.number(crest.flow()), unit),
          Text.twoDecimals(crest.hour()),
          Text.fixed(first.crestKept(), 1),
          Text.fixed(first.volumeKept(), 1));
    }
    return Text.of(
        "ordinates.note.several", span(Resampled::crestKept), span(Resampled::volumeKept));
  }

  /** The least and the most of a percentage, or one figure if they read the same. */
  private Text span(ToDoubleFunction<Resampled> percent) {
    DoubleSummaryStatistics all = floods.stream().mapToDouble(percent).summaryStatistics();
    Text least = Text.fixed(all.getMin(), 1);
    Text most = Text.fixed(all.getMax(), 1);
    return least.in(Languages.ENGLISH).equals(most.in(Languages.ENGLISH))
        ? least
        : Text.join("–", List.of(least, most));
  }

  /** Each computed crest, and how much of it and of the volume the ordinates hold. */
  public Table kept() {
    return Table.of("ordinates.table.kept", floods)
        .titled(ofPair(Text.of("ordinates.table.kept", step(), quantity.inSentence())))
        .exact("column.return_period", Resampled::period)
        .number("ordinates.column.crest", one -> one.crest.flow())
        .in(unit)
        .number("ordinates.column.crest_h", one -> one.crest.hour())
        .decimals(2)
        .number("ordinates.column.highest", one -> one.even.crest().flow())
        .in(unit)
        .number("ordinates.column.crest_kept", Resampled::crestKept)
        .decimals(1)
        .number("ordinates.column.volume_kept", Resampled::volumeKept)
        .decimals(1)
        .note("ordinates.note.ratios", Text.of("ordinates.note.method"))
        .build();
  }

  private Text step() {
    return minutes % 60 == 0
        ? Text.of("ordinates.hours", minutes / 60)
        : Text.of("ordinates.minutes", minutes);
  }

  private List<Row> rows() {
    return floods.stream()
        .flatMap(one -> IntStream.rangeClosed(0, one.even.steps()).mapToObj(i -> new Row(one, i)))
        .toList();
  }
}
