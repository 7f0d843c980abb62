package org.hyrounds.app;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The app's background threads. Each does its jobs in order, and none waits for another. */
public final class Threads {
  private final AtomicInteger unfinished = new AtomicInteger();
  private final ExecutorService disk = thread("disk");
  private final ExecutorService inference = thread("inference");
  private final ExecutorService analysis = thread("analysis");
  private final ExecutorService pictures = thread("pictures");
  private final ExecutorService slow = thread("slow");

  /** For the database. A read that is asked for after a write sees it. */
  public Executor disk() {
    return counted(disk);
  }

  public Executor inference() {
    return counted(inference);
  }

  /** For long questions put to a forked assessor, so that they never hold up a new finding. */
  public Executor analysis() {
    return counted(analysis);
  }

  public Executor pictures() {
    return counted(pictures);
  }

  /** For the network and bundles. */
  public Executor slow() {
    return counted(slow);
  }

  public boolean idle() {
    return unfinished.get() == 0;
  }

  void stop() throws InterruptedException {
    for (ExecutorService thread : List.of(slow, pictures, disk, analysis, inference)) {
      thread.shutdown();
      thread.awaitTermination(1, TimeUnit.MINUTES);
    }
  }

  private Executor counted(ExecutorService thread) {
    return job -> {
      unfinished.incrementAndGet();
      thread.execute(
          () -> {
            try {
              job.run();
            } finally {
              unfinished.decrementAndGet();
            }
          });
    };
  }

  private static ExecutorService thread(String name) {
    return Executors.newSingleThreadExecutor(job -> new Thread(job, "hyrounds-" + name));
  }
}
