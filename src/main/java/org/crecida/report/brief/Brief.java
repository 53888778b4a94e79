package org.crecida.report.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.report.DeliverableReport.Adopted;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.text.Text;

/** A deliverable's adopted values flood by flood, with each weighty warning placed once. */
public final class Brief {
  /** More floods or runs than this are not read one after another. */
  private static final int FEW = 6;

  /** Of a run that is out of date. The cautions above the values say so already. */
  private static final String SUPERSEDED = "superseded";

  /** What a run says beside its values that is no warning, yet is needed to judge them. */
  private static final Set<String> CAVEATS =
      Set.of(
          "bounded-gev.answer.band-at-limit",
          "design-storm.answer.below-record",
          "design-storm.note.published",
          "rainfall-runoff.answer.moisture");

  private final List<HeldRun> runs;
  private final List<Flood> floods;

  /** For each flood, the positions of its run and of those that its values rest on. */
  private final List<Set<Integer>> restsOn;

  private final List<Concern> concerns = new ArrayList<>();

  public Brief(List<Adopted> adopted, List<HeldRun> runs) {
    this.runs = runs;
    Map<List<Object>, List<Adopted>> byQuantity = new LinkedHashMap<>();
    for (Adopted one : adopted) {
      byQuantity
          .computeIfAbsent(List.of(one.run(), one.value().quantity()), key -> new ArrayList<>())
          .add(one);
    }
    floods = byQuantity.values().stream().map(values -> new Flood(values, runs)).toList();
    restsOn = floods.stream().map(this::runsUnder).toList();
    IntStream.concat(floods.stream().mapToInt(Flood::run), IntStream.range(0, runs.size()))
        .distinct()
        .forEach(this::place);
    // They are numbered as they are read: the shared ones, and then each flood's own.
    concerns.sort(Comparator.comparingInt(one -> one.shared() ? -1 : one.floods().get(0)));
    IntStream.range(0, concerns.size())
        .forEach(i -> concerns.set(i, concerns.get(i).numbered(i + 1)));
  }

  public List<Flood> floods() {
    return floods;
  }

  public List<Concern> concerns() {
    return List.copyOf(concerns);
  }

  /** Those that concern the flood at a position. */
  public List<Concern> concernsOf(int flood) {
    return concerns.stream().filter(one -> one.floods().contains(flood)).toList();
  }

  /** Of those, the ones that bear on one of these values of it. */
  List<Concern> concernsOf(int flood, List<DesignValue> values) {
    return concernsOf(flood).stream()
        .filter(one -> values.stream().anyMatch(value -> one.coversPeriod(value.returnPeriod())))
        .toList();
  }

  /** A flood's findings, after how each routed level stands to its dam, and its runs' caveats. */
  public List<Text> findings(int position) {
    Flood flood = floods.get(position);
    List<Text> findings = new ArrayList<>();
    if (Set.of("level", "freeboard").contains(flood.quantity())) {
      Result result = runs.get(flood.run()).calculation().result();
      for (DesignValue value : flood.values()) {
        DamMargins.of(result, value.returnPeriod()).map(DamMargins::text).ifPresent(findings::add);
      }
    }
    findings.addAll(flood.findings());
    for (int run : restsOn.get(position)) {
      HeldRun held = runs.get(run);
      caveats(held.calculation().result())
          .map(one -> run == flood.run() ? one : Text.of("brief.caveat", held.name(), one))
          .forEach(findings::add);
    }
    return findings;
  }

  private static Stream<Text> caveats(Result result) {
    return Stream.concat(
            result.answer().stream(),
            result.tables().stream().flatMap(table -> Stream.ofNullable(table.note())))
        .flatMap(
            line -> line instanceof Text.Joined joined ? joined.parts().stream() : Stream.of(line))
        .filter(one -> one instanceof Text.Message words && CAVEATS.contains(words.key()));
  }

  /** Whether the floods are so many that one is chosen at a time, and each gets a page. */
  public boolean hasManyFloods() {
    return floods.size() > FEW;
  }

  /** Whether its runs are folded on the screen, and abridged in the report. */
  public boolean isLong() {
    return hasManyFloods() || runs.size() > FEW;
  }

  /** All the adopted values in one table. */
  public Overview overview(Locale locale) {
    return Overview.of(this, locale);
  }

  /**
   * A concern's number, the runs that give it, and for a shared one the values that it is about.
   */
  public Text heading(Concern concern) {
    Text from = Text.join("; ", concern.runs().stream().map(run -> runs.get(run).name()).toList());
    if (!concern.shared()) {
      return Text.of("brief.concern", concern.number(), from);
    }
    boolean onAll =
        concern.floods().size() == floods.size()
            && floods.stream()
                .flatMap(flood -> flood.values().stream())
                .allMatch(value -> concern.coversPeriod(value.returnPeriod()));
    return onAll
        ? Text.of("brief.concern.all", concern.number(), from)
        : Text.of("brief.concern.some", concern.number(), from, concern.floods().size());
  }

  /** Leads from a flood to the shared warnings that concern it. */
  public Optional<Text> sharedWith(int flood) {
    return numbers("brief.see-shared", concernsOf(flood).stream().filter(Concern::shared));
  }

  /** Leads from a run to those of its warnings that stand with the adopted values. */
  public Optional<Text> placedFrom(int run) {
    return numbers("brief.see-placed", concerns.stream().filter(one -> one.runs().contains(run)));
  }

  /** A run's result without the sentences that stand with the adopted values. */
  public Result rest(int run) {
    Result result = runs.get(run).calculation().result();
    Set<Text> placed =
        concerns.stream()
            .filter(one -> one.runs().contains(run))
            .map(one -> one.part().message())
            .collect(Collectors.toSet());
    List<Warning> left = new ArrayList<>();
    for (Warning warning : result.warnings()) {
      List<Warning.Part> parts =
          warning.sentences().stream().filter(part -> !placed.contains(part.message())).toList();
      if (parts.size() == warning.sentences().size()) {
        left.add(warning);
      } else if (!parts.isEmpty()) {
        Text message = Text.join(" ", parts.stream().map(Warning.Part::message).toList());
        left.add(new Warning(warning.code(), message, warning.weight(), parts));
      }
    }
    return new Result(
        result.answer(),
        left,
        result.designValues(),
        result.sections(),
        result.method(),
        result.references());
  }

  private static Optional<Text> numbers(String message, Stream<Concern> some) {
    List<Integer> numbers = some.map(Concern::number).toList();
    return numbers.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.of(message, Text.join(", ", numbers)));
  }

  private Set<Integer> runsUnder(Flood flood) {
    HeldRun own = runs.get(flood.run());
    Set<String> read =
        own.calculation().type().equals("sites")
            ? sourcesOfSite(flood, own)
            : new HashSet<>(own.calculation().upstream().keySet());
    Set<Integer> under = new TreeSet<>(Set.of(flood.run()));
    int known;
    do {
      known = under.size();
      for (int run = 0; run < runs.size(); run++) {
        if (read.contains(runs.get(run).analysis()) && under.add(run)) {
          read.addAll(runs.get(run).calculation().upstream().keySet());
        }
      }
    } while (under.size() > known);
    return under;
  }

  /** The analyses behind the methods that a site adopts, and not those that it is compared with. */
  private static Set<String> sourcesOfSite(Flood flood, HeldRun run) {
    String site = flood.quantity().substring("site-".length());
    Table design = run.calculation().result().table("design").orElseThrow().where("site", site);
    Map<String, ?> settings =
        run.snapshot().get().analysis(run.analysis()).orElseThrow().settings();
    String regional = String.valueOf(settings.get("regional"));
    String gauge = Place.gaugesOf(run).getOrDefault(site, "");
    double[] periods = design.numbers("return_period");
    List<String> methods = design.cells("method");
    Set<String> sources = new HashSet<>();
    for (int row = 0; row < periods.length; row++) {
      double period = periods[row];
      if (flood.values().stream().anyMatch(value -> value.isAt(period))) {
        String method = methods.get(row);
        sources.addAll(
            switch (method) {
              case "regional" -> List.of(regional);
              case "weighted" -> List.of(gauge, regional);
              // Unless it is given, the exponent of the areas is the region's.
              case "transfer" ->
                  settings.get("exponent") == null ? List.of(gauge, regional) : List.of(gauge);
              default -> List.of(method);
            });
      }
    }
    return sources;
  }

  private void place(int run) {
    Result result = runs.get(run).calculation().result();
    List<Integer> resting =
        IntStream.range(0, floods.size())
            .filter(i -> restsOn.get(i).contains(run))
            .boxed()
            .toList();
    for (Warning warning : Warning.said(result.warnings())) {
      for (Warning.Part part : warning.sentences()) {
        List<Integer> concerned =
            resting.stream()
                .filter(i -> weighsOn(warning, floods.get(i)) && isAbout(part, run, floods.get(i)))
                .toList();
        add(warning, part, run, concerned);
      }
    }
  }

  /** An extrapolation goes by the adopted return periods, and not by its run's own answer. */
  private static boolean weighsOn(Warning warning, Flood flood) {
    if (warning.code().equals(Warning.EXTRAPOLATION) && flood.first().hasPeriod()) {
      return flood.values().stream().anyMatch(value -> warning.coversPeriod(value.returnPeriod()));
    }
    return !warning.isNote() && !warning.code().equals(SUPERSEDED);
  }

  /** Whatever a run says of its own subjects may pass to a flood that is made from them. */
  private static boolean isAbout(Warning.Part part, int run, Flood flood) {
    String subject = flood.first().subject();
    return part.subjects().isEmpty()
        || flood.run() != run
        || (subject != null && part.subjects().contains(subject));
  }

  /** The same words from another run, with the same answer or none, join the first. */
  private void add(Warning warning, Warning.Part part, int run, List<Integer> concerned) {
    if (concerned.isEmpty()) {
      return;
    }
    for (int i = 0; i < concerns.size(); i++) {
      Concern known = concerns.get(i);
      if (known.part().printed().equals(part.printed())) {
        concerns.set(
            i,
            new Concern(
                known.number(),
                known.code(),
                known.part(),
                union(known.runs(), List.of(run)),
                union(known.floods(), concerned),
                known.answerable()));
        return;
      }
    }
    concerns.add(
        new Concern(
            concerns.size() + 1,
            warning.code(),
            part,
            List.of(run),
            concerned,
            warning.rank() != Warning.Weight.OUTDATED));
  }

  private static List<Integer> union(List<Integer> some, List<Integer> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().sorted().toList();
  }
}
