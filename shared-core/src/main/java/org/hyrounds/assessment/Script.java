package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hyrounds.probability.Prior;
import org.hyrounds.record.Dated;
import org.hyrounds.station.Component;
import org.hyrounds.station.Exposure;
import org.hyrounds.station.Mode;
import org.hyrounds.station.Units;

/**
 * Everything that happens to one chain, in order: each step, and the span that passes before it.
 * Steps that the model gives no chance are settled here, once for all rates, so that no history is
 * impossible.
 */
final class Script {
  /** A step on one member, with the ID of the record behind it. */
  record Line(long moment, int member, Step step, String record) {}

  /** What a script is made from. Timelines are compared by identity. */
  record Source(List<Timeline> timelines, Clock clock, List<Line> fromGates) {}

  private static final Comparator<Line> ORDER = Comparator.comparingLong(Line::moment);

  final Chain chain;
  final Source source;
  final List<History.Notice> notices = new ArrayList<>();

  private final Mode mode;
  private final long[] moments;
  private final double[] spans;
  private final Step[] steps;
  private final byte[] members;
  private int size;

  Script(Chain chain, Source source) {
    this.chain = chain;
    this.source = source;
    mode = chain.steps.mode;
    List<Line> lines = lines();
    moments = new long[lines.size()];
    spans = new double[lines.size()];
    steps = new Step[lines.size()];
    members = new byte[lines.size()];
    double[] possible = new double[chain.size];
    possible[0] = 1;
    int renewal = 0;
    for (Line line : lines) {
      long millis = Dated.millisOf(line.moment());
      if (line.step().pass && source.clock().paused(millis)) {
        continue;
      }
      double span = size == 0 ? 0 : span(renewal, Dated.millisOf(moments[size - 1]), millis);
      chain.age(
          possible,
          0,
          nominalPace(),
          mode.degradation().stepHours() > 0 ? Math.min(8, span) : Math.signum(span));
      moments[size] = line.moment();
      spans[size] = span;
      members[size] = (byte) line.member();
      steps[size] = settle(line, possible);
      renewal = line.step().kind == Step.Kind.RENEW ? size : renewal;
      size++;
    }
  }

  /** How many steps have happened by this time; the start always has. */
  int countUpTo(long millis) {
    return Math.max(chain.members.size(), Timeline.countUpTo(moments, size, Dated.endOf(millis)));
  }

  long moment(int index) {
    return moments[index];
  }

  double span(int index) {
    return spans[index];
  }

  Step step(int index) {
    return steps[index];
  }

  int member(int index) {
    return members[index];
  }

  /** The span from the last of {@code count} steps to a later time. */
  double spanAfter(int count, long millis) {
    return span(lastRenewal(count), Dated.millisOf(moments[count - 1]), millis);
  }

  /** How fast the span grows at this time, per hour. */
  double speedAt(int count, long millis) {
    if (mode.exposure() == Exposure.NONE || millis < Dated.millisOf(moments[0])) {
      return 0;
    }
    double shape = mode.weibullShape();
    // A falling hazard is infinite at age zero, so it is read one unit later.
    double ageing =
        shape == 1
            ? 1
            : shape * StrictMath.pow(Math.max(1, age(lastRenewal(count), millis)), shape - 1);
    return source.clock().speedAt(millis) * ageing;
  }

  boolean beginsLike(Script other, int count) {
    if (other == this) {
      return true;
    }
    if (count > size) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      if (steps[i] != other.steps[i]
          || spans[i] != other.spans[i]
          || members[i] != other.members[i]) {
        return false;
      }
    }
    return true;
  }

  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    long begin = Long.MAX_VALUE;
    for (int member = 0; member < chain.members.size(); member++) {
      begin = Math.min(begin, start(member).moment());
    }
    for (int member = 0; member < chain.members.size(); member++) {
      Line start = start(member);
      lines.add(member, new Line(begin, member, start.step(), ""));
      if (start.moment() > begin) {
        lines.add(start);
      }
    }
    for (int member = 0; member < chain.members.size(); member++) {
      Timeline timeline = source.timelines().get(member);
      for (int i = 0; i < timeline.size(); i++) {
        lines.add(new Line(timeline.moment(i), member, timeline.step(i), timeline.record(i)));
      }
    }
    for (Line line : source.fromGates()) {
      lines.add(
          new Line(Math.max(begin, line.moment()), line.member(), line.step(), line.record()));
    }
    lines.sort(ORDER);
    return lines;
  }

  private Line start(int member) {
    Component component = chain.members.get(member).component();
    Step step =
        component.installed().isBefore(component.start())
            ? chain.steps.takeOver
            : chain.steps.renew;
    return new Line(Dated.startOf(component.start().toEpochMilli()), member, step, "");
  }

  /** A pace at which everything that can happen at all has a chance. */
  private double nominalPace() {
    double known = mode.prior() instanceof Prior.Known ? mode.prior().mean() : 0.5;
    if (mode.exposure() == Exposure.NONE || known == 0) {
      return known;
    }
    return mode.degradation().stepHours() > 0 ? 0.5 / mode.degradation().stepHours() : 0.5;
  }

  /** The step to take for this line; {@code possible} is left with the states that remain. */
  private Step settle(Line line, double[] possible) {
    Step step = line.step();
    if (step.kind == Step.Kind.WEIGH && !hasChance(step, line.member(), possible)) {
      String event = chain.members.get(line.member()).id();
      Warning warning =
          step.forced == null
              ? new Warning(
                  Warning.Kind.IMPOSSIBLE_PASS,
                  line.record(),
                  "The model held "
                      + event
                      + " to be failed for certain, so this record was left out.")
              : new Warning(
                  Warning.Kind.IMPOSSIBLE_FINDING,
                  line.record(),
                  "The model gave "
                      + event
                      + " no chance of this; the finding was believed. Review its failedAtStart, rate and checks.");
      notices.add(new History.Notice(Dated.millisOf(line.moment()), warning));
      step =
          step.forced == null ? new Step(Step.Kind.WEIGH, new double[0], false, null) : step.forced;
    }
    chain.apply(step, line.member(), possible, 0, nominalPace());
    Arrays.setAll(possible, joint -> Math.signum(possible[joint]));
    return step;
  }

  /** A finding has a chance only if real damage can explain it, not a false alarm alone. */
  private boolean hasChance(Step step, int member, double[] possible) {
    boolean explained = false;
    boolean damaged = step.forced == null;
    for (int joint = 0; joint < chain.size; joint++) {
      if (possible[joint] > 0) {
        int state = chain.stateOf(member, joint);
        explained |= step.weights[state] > 0;
        damaged |=
            state >= chain.steps.failed || (state > 0 && step.weights[state] > step.weights[0]);
      }
    }
    return explained && damaged;
  }

  private int lastRenewal(int count) {
    int renewal = mode.weibullShape() == 1 && mode.degradation().stepHours() == 0 ? 0 : count - 1;
    while (renewal > 0 && steps[renewal].kind != Step.Kind.RENEW) {
      renewal--;
    }
    return renewal;
  }

  private double span(int renewal, long from, long to) {
    double step = mode.degradation().stepHours();
    double shape = mode.weibullShape();
    if (to <= from || (step == 0 && shape == 1)) {
      return source.clock().between(from, to);
    }
    double younger = age(renewal, from);
    double older = Math.max(younger, age(renewal, to));
    return step > 0
        ? Math.floor(older / step) - Math.floor(younger / step)
        : StrictMath.pow(older, shape) - StrictMath.pow(younger, shape);
  }

  /** A part that was taken over has the age of its unrecorded years too. */
  private double age(int renewal, long millis) {
    Component component = chain.members.get(0).component();
    long unrecorded =
        renewal > 0 ? 0 : component.start().toEpochMilli() - component.installed().toEpochMilli();
    return unrecorded / Units.MILLIS_PER_HOUR * source.clock().perHour()
        + source.clock().between(Dated.millisOf(moments[renewal]), millis);
  }
}
