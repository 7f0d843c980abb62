package org.hyrounds.station;

import java.util.List;
import java.util.Map;

/**
 * How a release can end.
 *
 * @param paths each maps barrier IDs to true for "fails"; a barrier left out may be in either state
 */
public record Outcome(String id, List<Map<String, Boolean>> paths) {}
