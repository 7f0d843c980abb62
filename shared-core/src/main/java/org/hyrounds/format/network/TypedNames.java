package org.hyrounds.format.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.hyrounds.dynamic.DynamicNetwork;
import org.hyrounds.format.table.Numbers;
import org.hyrounds.format.table.TableOptions.DecimalMark;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * Finds nodes and states as people and spreadsheets spell them: {@code TRUE} for {@code true},
 * {@code 2.0} for {@code 2}. The exact name comes first, and another only if it fits just one.
 */
final class TypedNames {
  private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,15}([.,][0-9]{1,15})?");

  private final Network network;
  private final Map<String, List<Node>> nodesByLooseName = new HashMap<>();

  TypedNames(Network network) {
    this.network = network;
    for (Node node : network.nodes()) {
      nodesByLooseName.computeIfAbsent(loose(node.id()), unused -> new ArrayList<>()).add(node);
    }
  }

  @Nullable Node findNode(String typed) {
    if (network.has(typed)) {
      return network.node(typed);
    }
    List<Node> alike = nodesByLooseName.getOrDefault(loose(typed), List.of());
    return alike.size() == 1 ? alike.get(0) : null;
  }

  Node node(String typed) {
    Node node = findNode(typed);
    return node == null ? network.node(typed) : node;
  }

  static @Nullable String findState(Node node, String typed) {
    if (node.states().contains(typed)) {
      return typed;
    }
    String wanted = loose(typed);
    List<String> alike = new ArrayList<>(node.states());
    alike.removeIf(state -> !loose(state).equals(wanted));
    return alike.size() == 1 ? alike.get(0) : null;
  }

  static String state(Node node, String typed) {
    String state = findState(node, typed);
    return state == null ? node.states().get(node.stateIndex(typed)) : state;
  }

  static int slice(String typed) {
    double slice;
    try {
      slice = Numbers.parse(typed, DecimalMark.AUTO);
    } catch (InputException notANumber) {
      slice = Double.NaN;
    }
    if (!(slice >= 0 && slice < DynamicNetwork.SLICES_MAX && slice == Math.rint(slice))) {
      throw new InputException(
          Names.quote(typed) + " is not a slice.",
          "Give a whole number from 0 to "
              + (DynamicNetwork.SLICES_MAX - 1)
              + ", in digits alone.");
    }
    return (int) slice;
  }

  private static String loose(String name) {
    return NUMBER.matcher(name).matches()
        ? Double.toString(Double.parseDouble(name.replace(',', '.')))
        : name.toLowerCase(Locale.ROOT);
  }
}
