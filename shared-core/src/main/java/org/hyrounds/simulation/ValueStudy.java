package org.hyrounds.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.hyrounds.support.Names;

/**
 * The true time-averaged risk under each {@link Policy}, for the calendar's minutes.
 *
 * <p>A fire's conditions are too rare to count in one history. So each run draws true rates, lets
 * the planner steer one history, and then replays each policy's timetable against many fresh
 * histories at those rates. In a replay the ranked rounds cannot react to that history's own
 * findings, beyond the repair and retest that every policy gets.
 */
public final class ValueStudy {
  private static final int REPLAYS = 500;

  private ValueStudy() {}

  public static List<Estimate> run(Trial trial, IntConsumer progress) {
    TrueLogic logic = new TrueLogic(trial.station(), trial.goal().targets());
    Timetable calendar = Timetable.calendar(trial.station(), trial.days());
    Timetable fixed = FixedIntervals.best(trial, calendar.minutes());
    Policy[] policies = Policy.values();
    double[][] risks = new double[policies.length][trial.runs()];
    double[][] hours = new double[policies.length][trial.runs()];
    for (int run = 0; run < trial.runs(); run++) {
      Random random = trial.randomOf(run);
      Truth truth = trial.drawTruth(random);
      Inspector steered =
          new Inspector(trial.world(truth, random.nextLong(), null), trial.dayOf(0));
      List<Timetable> timetables =
          List.of(calendar, fixed, Policy.rank(trial, calendar.minutes(), steered));
      long[] seeds = random.longs(REPLAYS).toArray();
      for (int policy = 0; policy < policies.length; policy++) {
        hours[policy][run] = timetables.get(policy).minutes() / 60;
        for (long seed : seeds) {
          World world = trial.world(truth, seed, logic);
          new Inspector(world, null).follow(timetables.get(policy), 0, trial.days());
          risks[policy][run] += world.averageRisk() / REPLAYS;
        }
      }
      progress.accept(run + 1);
    }
    List<Estimate> estimates = new ArrayList<>();
    for (int policy = 0; policy < policies.length; policy++) {
      estimates.add(Estimate.mean("Hours of checks, " + Names.of(policies[policy]), hours[policy]));
      estimates.add(Estimate.mean("Average risk, " + Names.of(policies[policy]), risks[policy]));
    }
    estimates.add(Estimate.ratio("Risk, fixed over calendar", risks[1], risks[0]));
    estimates.add(Estimate.ratio("Risk, ranked over calendar", risks[2], risks[0]));
    estimates.add(Estimate.ratio("Risk, ranked over fixed", risks[2], risks[1]));
    return estimates;
  }
}
