package org.crecida.bench;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.crecida.stats.Replicates;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one piece of work with JMH, in a JVM of its own. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 600, timeUnit = TimeUnit.MILLISECONDS)
public class Timing {
  @Param public Work work = Work.GEV;

  @Param("1")
  public int threads;

  @Param("1")
  public int stations;

  @Param("1")
  public int values;

  @Param("1")
  public int replicates;

  private Supplier<?> prepared = Object::new;

  /** The mean time of one run, and the bytes that it allocates. */
  record Cost(double seconds, double bytes) {}

  @Setup
  public void prepare() {
    prepared = work.prepare(new Data(stations, values, replicates));
  }

  @Benchmark
  public Object run() {
    return Replicates.onThreads(threads, prepared);
  }

  static Cost of(Work work, Data data, int threads) {
    try {
      RunResult result =
          new Runner(
                  new OptionsBuilder()
                      .include(Timing.class.getName())
                      .param("work", work.name())
                      .param("threads", String.valueOf(threads))
                      .param("stations", String.valueOf(data.stations()))
                      .param("values", String.valueOf(data.values()))
                      .param("replicates", String.valueOf(data.replicates()))
                      .addProfiler(GCProfiler.class)
                      .verbosity(VerboseMode.SILENT)
                      .shouldFailOnError(true)
                      .build())
              .runSingle();
      return new Cost(
          result.getPrimaryResult().getScore(),
          result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH could not time " + work.title(), e);
    }
  }
}
