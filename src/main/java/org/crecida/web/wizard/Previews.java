package org.crecida.web.wizard;

import jakarta.annotation.PreDestroy;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.workspace.Failures;
import org.jspecify.annotations.Nullable;

/** Runs drafts in the background for their evidence. Nothing is stored. */
@org.springframework.stereotype.Component
class Previews {
  private final ExecutorService threads =
      Executors.newFixedThreadPool(Math.max(2, Runtime.getRuntime().availableProcessors()));

  /**
   * Runs an analysis and hands over its result or its refusal, unless {@code wanted} turns false
   * first, which also stops the work.
   */
  void run(
      Study study,
      Analysis analysis,
      BooleanSupplier wanted,
      BiConsumer<@Nullable Result, @Nullable Refusal> done) {
    Progress stopIfUnwanted =
        share -> {
          if (!wanted.getAsBoolean()) {
            throw new CancellationException();
          }
        };
    threads.execute(
        () -> {
          try {
            stopIfUnwanted.accept(0);
            done.accept(
                new Engine(study.with(analysis)).run(analysis.id(), stopIfUnwanted).result(), null);
          } catch (RuntimeException failure) {
            if (wanted.getAsBoolean()) {
              done.accept(null, Failures.asRefusal(failure));
            }
          }
        });
  }

  @PreDestroy
  void stop() {
    threads.shutdownNow();
  }
}
