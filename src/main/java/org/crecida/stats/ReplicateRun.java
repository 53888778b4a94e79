package org.crecida.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** One pass through the replicates, which the caller and its extra threads take in batches. */
final class ReplicateRun {
  private static final int BATCHES = 100;
  private static final int LARGEST_BATCH = 64;

  // Not the common pool: there, one run's threads would queue behind another user's long run.
  private static final Executor EXTRA_THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "replicates");
            thread.setDaemon(true);
            return thread;
          });

  private final Replicates replicates;
  private final Supplier<? extends Replicates.Worker> workers;
  private final AtomicLong next = new AtomicLong();
  private final int batch;

  ReplicateRun(Replicates replicates, Supplier<? extends Replicates.Worker> workers) {
    this.replicates = replicates;
    this.workers = workers;
    this.batch = Math.max(1, Math.min(LARGEST_BATCH, replicates.count() / BATCHES));
  }

  void complete(int threads, DoubleConsumer progress) {
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, replicates.count()); i++) {
      others.add(CompletableFuture.runAsync(() -> work(share -> {}), EXTRA_THREADS));
    }
    try {
      work(progress);
    } finally {
      awaitAll(others);
    }
    progress.accept(1);
  }

  private void work(DoubleConsumer progress) {
    int count = replicates.count();
    try {
      Replicates.Worker worker = workers.get();
      for (long first = next.getAndAdd(batch); first < count; first = next.getAndAdd(batch)) {
        progress.accept((double) first / count);
        int end = (int) Math.min(count, first + batch);
        for (int index = (int) first; index < end; index++) {
          worker.compute(index, replicates.stream(index));
        }
      }
    } finally {
      // After a failure, this leaves no batch for the other threads to take.
      next.set(count);
    }
  }

  private static void awaitAll(List<CompletableFuture<Void>> others) {
    try {
      CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
