package org.hyrounds.station;

import java.util.List;
import java.util.Map;

/**
 * How well a check sees one failure mode.
 *
 * @param sensitivity P(fail | a failure that it can see)
 * @param falseAlarm P(fail | anything else)
 * @param coverage the share of failures that it can ever see
 * @param grades for a graded check, P(grade | state) for each of the mode's states; else empty
 * @param failingGrades the grades that open a finding
 */
public record Detection(
    double sensitivity,
    double falseAlarm,
    double coverage,
    Map<String, double[]> grades,
    List<String> failingGrades) {

  public static Detection of(double sensitivity, double falseAlarm, double coverage) {
    return new Detection(sensitivity, falseAlarm, coverage, Map.of(), List.of());
  }
}
