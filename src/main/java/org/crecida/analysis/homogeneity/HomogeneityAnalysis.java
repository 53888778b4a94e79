package org.crecida.analysis.homogeneity;

import static org.crecida.analysis.Remedy.change;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Weights;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Warning;

/** Do these stations form one region? */
@AutoService(AnalysisType.class)
public final class HomogeneityAnalysis implements AnalysisType {
  /** The weights of what the tests warn of, where they are done on the way to a design value. */
  public static final Weights WEIGHTS =
      Weights.NONE
          .decisive(change(Members.EXCLUDE), "heterogeneous")
          .decisive(change(Members.SERIES), "mixed-durations")
          .notes("possibly-heterogeneous", "discordant-station", "few-stations", "no-discordancy")
          .notes("kappa-fallback", "too-alike", "short-record", "no-lmoments", "no-cv");

  @Override
  public String key() {
    return "homogeneity";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(Homogeneity.settingsOfTestsAlone().stream(), Stream.of(Members.EXTENDED))
        .toList();
  }

  @Override
  public List<List<MethodChange>> revisions() {
    return List.of(List.of(Plausibility.CHECKS), List.of(Members.TAKES_EXTENDED));
  }

  @Override
  public Weights weights() {
    return WEIGHTS.decisive(
        change(Members.EXCLUDE), "possibly-heterogeneous", "discordant-station");
  }

  @Override
  public Result run(Inputs inputs, Settings settings, Progress progress) {
    Members members = Members.read(inputs, settings, 2, member -> Optional.empty());
    HomogeneityReport report = new HomogeneityReport(new Homogeneity(members, settings, progress));
    Result.Builder result = new Result.Builder();
    report.answer(result);
    report.write(result, Section.Part.RESULTS);
    return result.build();
  }

  /** The warning against the region, which names the stations to review, or else the answer. */
  public static Paragraph verdictOf(Result result) {
    List<String> against =
        List.of(Verdict.POSSIBLY_HETEROGENEOUS.key(), Verdict.HETEROGENEOUS.key());
    return Paragraph.verdict(
        "verdict",
        result.table("region").orElseThrow().cells("verdict").contains(Verdict.HOMOGENEOUS.key()),
        result.warnings().stream()
            .filter(warning -> against.contains(warning.code()))
            .map(Warning::message)
            .findFirst()
            .orElse(result.answer().get(0)));
  }
}
