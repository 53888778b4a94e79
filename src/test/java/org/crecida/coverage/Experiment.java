package org.crecida.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Engine;
import org.crecida.result.Result;
import org.crecida.stats.Replicates;
import org.crecida.study.Analysis;
import org.crecida.text.Refusal;

/**
 * One analysis, run on many records drawn from a known truth. Each of its bands is a row of the
 * coverage table.
 *
 * @param id names it in the table and on the command line, and seeds its records
 * @param truth where the records come from, and how long they are, in words
 * @param settings all but the seed, which differs from record to record
 */
record Experiment(
    String id,
    String truth,
    Function<RandomGenerator, Trial> draw,
    String type,
    Map<String, ?> settings,
    List<Row> rows) {

  /** Every experiment. An analysis that prints a band adds its list here. */
  static List<Experiment> all() {
    List<Experiment> all = new ArrayList<>();
    all.addAll(AtSiteExperiments.all());
    all.addAll(ExtensionExperiments.all());
    all.addAll(BulletinExperiments.all());
    all.addAll(RegionalExperiments.all());
    all.addAll(BayesianExperiments.all());
    all.addAll(JointExperiments.all());
    all.addAll(TrendExperiments.all());
    all.addAll(ThresholdExperiments.all());
    return all;
  }

  /** A tally for each row. A shorter run uses the first records of a longer one. */
  List<Tally> run(int records) {
    List<List<Tally>> trials =
        new Replicates(records, 1)
            .branch(id)
            .map(random -> Replicates.onThreads(1, () -> once(random)), done -> {});
    List<Tally> totals = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      Tally total = Tally.NONE;
      for (List<Tally> trial : trials) {
        total = total.plus(trial.get(row));
      }
      totals.add(total);
    }
    return totals;
  }

  /** The start of a row's line in the table, up to its figures. */
  String heading(Row row) {
    return "| `%s` | %s | %s | %s |".formatted(id, truth, row.band(), row.claim().words());
  }

  private List<Tally> once(RandomGenerator random) {
    Trial trial = draw.apply(random);
    Map<String, Object> seeded = new HashMap<>(settings);
    if (AnalysisTypes.get(type).settings().stream().anyMatch(one -> one.key().equals("seed"))) {
      seeded.put("seed", (int) (random.nextLong() >>> 40));
    }
    try {
      Result result = Engine.run(trial.study(), Analysis.of("coverage", type, seeded)).result();
      return rows.stream().map(row -> row.judge(result, trial)).toList();
    } catch (Refusal refused) {
      return rows.stream().map(row -> Tally.NO_BAND).toList();
    }
  }
}
