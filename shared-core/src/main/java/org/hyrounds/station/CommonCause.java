package org.hyrounds.station;

import java.util.List;

/**
 * Like events that one cause can fail together: the beta-factor model.
 *
 * @param beta the share of each event's rate that strikes them all at once
 * @param keepsFullRate as Nurdin (2012) published: each also keeps its whole rate for itself
 */
public record CommonCause(String id, List<String> events, double beta, boolean keepsFullRate) {}
