package org.hyrounds.station;

/** What a failure mode's rate is measured against. */
public enum Exposure {
  /** Failures per hour. */
  HOURS,
  /** Failures per fill, counted by the component's fill counter. */
  FILLS,
  /** Failures per demand, counted by the component's demand counter. */
  DEMANDS,
  /** No rate: a standing probability of failing when called on, which time does not change. */
  NONE
}
