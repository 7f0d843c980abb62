package org.hyrounds.network;

import java.util.Map;

/**
 * The most probable joint state of all nodes, given evidence. Of equally probable ones it is always
 * the same one.
 *
 * @param states each node's state, in the network's order
 * @param logProbability ln P(these states | evidence)
 */
public record Explanation(Map<String, String> states, double logProbability) {}
