package org.hyrounds.assessment.plan;

import java.time.Instant;
import org.hyrounds.assessment.Job;
import org.hyrounds.support.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A check or a repair that could be done now, and what it is worth.
 *
 * @param riskReduction the expected fall in the goal's risk, averaged over the horizon, if this
 *     alone is done. It can be negative where the outcome needs a barrier to work
 * @param share that fall as a share of the risk with nothing done
 * @param failedProbability that the likeliest of the modes it deals with is failed now
 * @param lastDone null for a repair, and for a check that was never made
 * @param exact false if it sees several modes, and their effects were only added up
 */
public record Suggestion(
    Job job,
    double riskReduction,
    double share,
    Reason reason,
    double failedProbability,
    @Nullable Instant lastDone,
    boolean exact) {

  /** The first of these that applies. */
  public enum Reason {
    /** The calendar binds, and it is due or overdue. */
    MANDATORY,
    /** It is the repair of an open finding. */
    OPEN_FINDING,
    /** It checks something whose finding is open, so that a pass would prove nothing. */
    AWAITS_REPAIR,
    /** The goal does not depend on it, a certain fault masks it, or it is not in service. */
    NO_EFFECT,
    /** Mending it moves risk from another outcome into this one. */
    SHIFTS_RISK,
    NEVER_CHECKED,
    /** It may have failed since {@link Suggestion#lastDone}. */
    MAY_HAVE_FAILED
  }

  /** The reason in one line of English, for a plan made at this time. */
  public String sentence(Instant now) {
    String failed = Wording.percent(failedProbability) + " likely to have failed";
    String effect =
        share == 0
            ? "no effect on this risk"
            : (share > 0 ? "cuts" : "raises") + " the risk by " + Wording.percent(Math.abs(share));
    String last =
        lastDone == null ? "never checked" : "last checked " + Wording.daysAgo(lastDone, now);
    return switch (reason) {
      case MANDATORY -> "Mandatory and due, " + last + "; " + effect + ".";
      case OPEN_FINDING -> "Open finding, " + failed + "; " + effect + ".";
      case AWAITS_REPAIR ->
          "Its finding is open: a fail gets it repaired, a pass proves nothing; " + effect + ".";
      case NO_EFFECT -> "No effect on this risk if done alone.";
      case SHIFTS_RISK -> "Mending it moves risk here from another outcome; " + effect + ".";
      case NEVER_CHECKED, MAY_HAVE_FAILED -> failed + ", " + last + "; " + effect + ".";
    };
  }
}
