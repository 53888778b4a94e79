package org.crecida.analysis.extension;

import static org.crecida.analysis.Remedy.change;
import static org.crecida.analysis.extension.ExtensionSettings.GOOD_CORRELATION;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Remedy;
import org.crecida.analysis.Weights;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.text.Text;

/** Estimates the annual maxima that a station missed from a neighbour that has them. */
@AutoService(AnalysisType.class)
public final class ExtensionAnalysis implements AnalysisType {
  public static final String KEY = "extension";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public List<Setting<?>> settings() {
    return ExtensionSettings.ALL;
  }

  @Override
  public Optional<Station> givesSeries(Plan plan) {
    return plan.value(ExtensionSettings.SERIES)
        .flatMap(plan::gauge)
        .filter(gauge -> gauge.step() == Step.ANNUAL)
        .map(gauge -> ExtendedRecord.stationWith(gauge, Observations.NONE));
  }

  @Override
  public Weights weights() {
    return Weights.NONE
        .decisive(change(ExtensionSettings.NEIGHBOURS), "weak-correlation", "beyond-common-range")
        .decisive(change(ExtensionSettings.METHOD), "variance-shrunk")
        .decisive(Remedy.SEE_SERIES, "estimate-below-reading");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    ExtendedRecord record = ExtendedRecord.of(inputs, settings);
    inputs.give(record.output());

    Result.Builder result = new Result.Builder();
    answer(record, result);
    warn(record, result);
    ExtensionTables tables = new ExtensionTables(record);
    ExtensionCharts charts = new ExtensionCharts(record);
    result.section(
        Section.Part.RESULTS,
        "extension.section.record",
        charts.inTime(),
        tables.summary(),
        tables.values());
    result.section(Section.Part.RESULTS, "extension.section.line", charts.line(), tables.line());
    result.section(
        Section.Part.DATA,
        "extension.section.neighbours",
        Block.join(
            List.of(tables.neighbours(), charts.yearsCovered()), charts.map().stream().toList()));
    describeMethod(record, result);
    return result.build();
  }

  private static void answer(ExtendedRecord record, Result.Builder result) {
    int observed = record.gauge().values().size();
    result.answer(
        "extension.answer.extended",
        record.gauge().station().name(),
        observed,
        observed + record.adopted().extra().size(),
        record.adopted().name(),
        Text.fixed(record.adopted().correlation(), 2));
    result.answer("extension.answer.worth", (int) Math.floor(record.effectiveYears() + 1e-9));
  }

  private static void warn(ExtendedRecord record, Result.Builder result) {
    Candidate adopted = record.adopted();
    if (adopted.correlation() < GOOD_CORRELATION) {
      result.warn(
          "extension.warning.weak-correlation",
          adopted.name(),
          Text.fixed(adopted.correlation(), 3),
          Text.exact(GOOD_CORRELATION));
    }
    if (record.regression()) {
      result.warn(
          "extension.warning.variance-shrunk",
          Math.round(100 * Math.pow(adopted.correlation(), 2)));
    }
    result.warnOfYears(
        record.reachesAboveCommonRange()
            ? "extension.warning.beyond-common-range"
            : "extension.below.beyond-common-range",
        record.beyondCommonRange(),
        adopted.name());
    result.warnOfYears(
        "extension.warning.estimate-below-reading", record.belowReadings(), record.gauge().name());
  }

  private static void describeMethod(ExtendedRecord record, Result.Builder result) {
    result.method(record.logarithmic() ? "extension.method.logarithms" : "extension.method.values");
    result.method("extension.method.worth");
    result.method(record.regression() ? "extension.method.regression" : "extension.method.move1");
    result.method("extension.method.limits");
    result.cite("extension.reference.matalas-jacobs-1964", "extension.reference.hirsch-1982");
    if (record.regression()) {
      result.cite("reference.dominguez-2000");
    }
  }
}
