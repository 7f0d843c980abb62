package org.hyrounds.server.console.risk;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hyrounds.assessment.Assessment;
import org.hyrounds.assessment.Assessor;
import org.hyrounds.assessment.ComponentRisk;
import org.hyrounds.assessment.Due;
import org.hyrounds.assessment.Importance;
import org.hyrounds.assessment.Posterior;
import org.hyrounds.assessment.Risk;
import org.hyrounds.server.console.page.Form;
import org.hyrounds.server.console.page.Page;
import org.hyrounds.server.console.page.Tab;
import org.hyrounds.server.store.RecordQuery;
import org.hyrounds.server.store.Refusal;
import org.hyrounds.server.wording.Labels;
import org.hyrounds.station.Station;
import org.hyrounds.support.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One station at one time, for one request. */
public final class StationView {
  /** How long a page waits for all its analyses together, before it goes out without the rest. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  private static final Logger LOG = LoggerFactory.getLogger(StationView.class);

  public final Station station;
  public final Assessment assessment;
  public final Labels labels;

  private final StationViews views;
  private final List<Object> knowledge;
  private final @Nullable LocalDate known;
  private final Supplier<Assessor> fork;
  private long waitUntil = System.nanoTime() + PATIENCE.toNanos();

  StationView(
      StationViews views,
      Station station,
      Assessment assessment,
      List<Object> knowledge,
      @Nullable LocalDate known,
      Supplier<Assessor> fork) {
    this.views = views;
    this.station = station;
    this.assessment = assessment;
    this.knowledge = knowledge;
    this.known = known;
    this.fork = fork;
    labels = new Labels(station);
  }

  public Instant at() {
    return assessment.at();
  }

  /** An assessor of the caller's own. */
  public Assessor fork() {
    return fork.get();
  }

  public Page page(Context context, @Nullable Tab tab, String title) {
    return views.pages.stationPage(context, station, tab, title).knownOn(known).with("view", this);
  }

  boolean isPresent() {
    return known == null;
  }

  /** Narrows a query to the records that had arrived by this view's time. */
  public RecordQuery records() {
    RecordQuery query = RecordQuery.of(station.id());
    return known == null
        ? query
        : query
            .until(at().plusMillis(1))
            .upToPosition(views.services.records().countKnownAt(station.id(), at()));
  }

  /** The gate, outcome, barrier or event that a page is asked about; by default the foremost. */
  public String target(Context context) {
    String asked = Form.query(context, "of");
    String target = asked.isEmpty() ? foremost() : asked;
    if (assessment.risk(target) == null && !assessment.events().containsKey(target)) {
      throw Refusal.notFound("gate, outcome or failure mode");
    }
    return target;
  }

  /** Empty if the model has no failure mode at all. */
  public String foremost() {
    return Stream.concat(station.watched().stream(), assessment.events().keySet().stream())
        .findFirst()
        .orElse("");
  }

  public double probability(String target) {
    Risk risk = assessment.risk(target);
    return risk == null
        ? requireNonNull(assessment.events().get(target)).probability()
        : risk.probability();
  }

  /** Kept for the hour, or a large fleet's page would work out every station again and again. */
  public List<Due> due() {
    return StationViews.once(
        views.results,
        List.of(knowledge, at().truncatedTo(ChronoUnit.HOURS), "due"),
        () -> posterior().due());
  }

  Map<String, ComponentRisk> components() {
    return ask("components", Posterior::components);
  }

  List<Importance> importance(String target) {
    return ask("importance " + target, posterior -> posterior.importance(target));
  }

  /** Whether a finding is open on anything that a target rests on. */
  public boolean hasFindingUnder(String target) {
    if (assessment.openFindings().isEmpty()) {
      return false;
    }
    Set<String> under = new HashSet<>();
    for (String input : Inputs.of(station, target)) {
      under.addAll(station.logic().eventsUnder(input));
      under.addAll(station.logic().gatesUnder(input));
    }
    return assessment.openFindings().stream().anyMatch(finding -> under.contains(finding.event()));
  }

  /** A quick analysis, by a name that tells it from all others. */
  public <T> T ask(String name, Function<Posterior, T> analysis) {
    return StationViews.once(
        views.results, List.of(knowledge, at(), name), () -> analysis.apply(posterior()));
  }

  /** A long analysis, in the background. With no new record, its answer serves for the hour. */
  public <T> Answer<T> soon(String name, Function<Assessor, T> analysis) {
    List<Object> key = List.of(knowledge, at().truncatedTo(ChronoUnit.HOURS), name, "long");
    try {
      CompletableFuture<T> work =
          StationViews.start(views.results, key, () -> analysis.apply(fork()), views.background);
      return new Answer<>(
          work.get(Math.max(0, waitUntil - System.nanoTime()), TimeUnit.NANOSECONDS), "");
    } catch (TimeoutException e) {
      return new Answer<>(null, "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Answer<>(null, "");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof InputException input) {
        return new Answer<>(null, input.problems().get(0).cause());
      }
      LOG.error("The analysis '{}' of {} failed.", name, station.id(), e.getCause());
      return new Answer<>(null, "This could not be worked out. The server's log tells why.");
    }
  }

  /** Has {@link #soon} wait for nothing, on a page whose long analyses are only extras. */
  StationView impatient() {
    waitUntil = System.nanoTime();
    return this;
  }

  private Posterior posterior() {
    return StationViews.once(views.engines, List.of(knowledge, at()), () -> fork().at(at()));
  }
}
