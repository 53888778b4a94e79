package org.crecida.analysis.trend;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Observations;

/** The year whose floods are reported, and the first and the last year of service. */
record DesignYears(int reference, int start, int end) {
  private static final int FARTHEST = 200;

  static DesignYears of(Settings settings, DrivenRecord record) {
    int start = near(record, settings, TrendSettings.SERVICE_START, record.lastYear() + 1);
    return new DesignYears(
        near(record, settings, TrendSettings.REFERENCE_YEAR, record.lastYear()),
        start,
        start + settings.get(TrendSettings.SERVICE_LIFE) - 1);
  }

  private static int near(
      DrivenRecord record, Settings settings, Setting<Integer> setting, int usual) {
    int year = settings.find(setting).orElse(usual);
    if (year < record.firstYear() - FARTHEST || year > record.lastYear() + FARTHEST) {
      throw setting.refuse(
          "trend.refusal.far-year", year, FARTHEST, record.firstYear(), record.lastYear());
    }
    return year;
  }

  IntStream service() {
    return IntStream.rangeClosed(start, end);
  }

  /** Those of the reference year and the years of service that pass a test. */
  List<Integer> that(IntPredicate test) {
    return IntStream.concat(IntStream.of(reference), service())
        .filter(test)
        .distinct()
        .boxed()
        .toList();
  }

  /** Every year from the first to the last of these and of a record. */
  List<Integer> spanning(Observations record) {
    int first = Math.min(record.get(0).year(), Math.min(reference, start));
    int last = Math.max(record.get(record.size() - 1).year(), Math.max(reference, end));
    return IntStream.rangeClosed(first, last).boxed().toList();
  }
}
