package org.hyrounds.format.xdsl;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.hyrounds.dynamic.DynamicNetwork;
import org.hyrounds.format.netsyntax.Decimals;
import org.hyrounds.format.netsyntax.FileLimits;
import org.hyrounds.format.netsyntax.Layout;
import org.hyrounds.format.netsyntax.Spelling;
import org.hyrounds.format.xml.XmlWriter;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.hyrounds.support.Budget;
import org.hyrounds.support.InputException;
import org.jspecify.annotations.Nullable;

/** Writes XDSL, with parents before children as GeNIe needs them, and a simple layout. */
public final class XdslWriter {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final int MARGIN = 40;

  /** The plate's side areas, for initial and terminal nodes. */
  private static final int PLATE_SIDE = 120;

  private final DynamicNetwork network;
  private final Network first;
  private final Spelling names;
  private final XmlWriter xml = new XmlWriter();
  private long written;

  private XdslWriter(DynamicNetwork network) {
    this.network = network;
    first = network.firstSlice();
    names = spelling(first);
  }

  /** The names that the file will use. Each node's own name is kept as its displayed one. */
  public static Spelling spelling(Network network) {
    return new Spelling(network, NAME, NAME);
  }

  public static String write(Network network) {
    return write(DynamicNetwork.of(network));
  }

  /** A transition must have the first slice's parents, followed by those in the slice before. */
  public static String write(DynamicNetwork network) {
    return new XdslWriter(network).document();
  }

  private String document() {
    xml.open(
        "smile",
        "version",
        "1.0",
        "id",
        Spelling.respell(first.name(), NAME),
        "numsamples",
        "10000");
    xml.open("nodes");
    for (int index : first.parentsFirst()) {
      Node node = first.nodes().get(index);
      String[] attributes =
          network.isTemporal(node.id())
              ? new String[] {"id", names.id(node.id()), "dynamic", "plate"}
              : new String[] {"id", names.id(node.id())};
      element(first, node, attributes, names.states(node.id()), node.parents());
    }
    xml.close();
    if (network.hasTemporalNodes()) {
      xml.open("dynamic", "numslices", Integer.toString(network.slices()));
      for (int index : first.parentsFirst()) {
        Node transition = network.transition(first.nodes().get(index).id());
        if (transition != null) {
          String[] attributes = {"id", names.id(transition.id()), "order", "1"};
          element(network.laterSlice(), transition, attributes, List.of(), earlier(transition));
        }
      }
      xml.close();
    }
    drawing();
    return xml.finish();
  }

  private List<String> earlier(Node transition) {
    List<String> expected = new ArrayList<>(first.node(transition.id()).parents());
    List<String> earlier = new ArrayList<>();
    for (String parent : transition.parents()) {
      String node = network.earlierNode(parent);
      if (node != null) {
        earlier.add(node);
        expected.add(parent);
      }
    }
    if (earlier.isEmpty() || !expected.equals(transition.parents())) {
      throw new InputException(
          transition + " has a transition that XDSL cannot hold.",
          "Give it the first slice's parents, and after them one or more in the slice before.");
    }
    return earlier;
  }

  private void element(
      Network slice, Node node, String[] attributes, List<String> states, List<String> listed) {
    List<int[]> strengths = node.kind() == Node.Kind.NOISY_MAX ? strengths(slice, node) : null;
    boolean deterministic = node.kind() == Node.Kind.DETERMINISTIC;
    xml.open(deterministic ? "deterministic" : strengths == null ? "cpt" : "noisymax", attributes);
    states.forEach(state -> xml.empty("state", "id", state));
    if (!listed.isEmpty()) {
      xml.text("parents", String.join(" ", names.ids(listed)));
    }
    if (deterministic) {
      StringJoiner results = new StringJoiner(" ");
      for (double result : node.parameters()) {
        results.add(names.states(node.id()).get((int) result));
      }
      numbers("resultingstates", results.toString());
    } else if (strengths == null) {
      double[] table = slice.table(slice.indexOf(node.id()), Budget.ofHeap());
      FileLimits.checkWritten(written + 2L * table.length);
      numbers("probabilities", Decimals.join(" ", table, 0, table.length));
    } else {
      noisyMax(node, strengths);
    }
    xml.close();
  }

  private void numbers(String element, String text) {
    written += text.length();
    FileLimits.checkWritten(written);
    xml.text(element, text);
  }

  /**
   * Each parent's states with one that has no effect put last, as XDSL demands; null if some parent
   * has no such state.
   */
  private static @Nullable List<int[]> strengths(Network slice, Node node) {
    double[] parameters = node.parameters();
    int width = node.states().size();
    List<int[]> strengths = new ArrayList<>();
    int start = 0;
    for (String parent : node.parents()) {
      int[] order = new int[slice.node(parent).states().size()];
      int idle = order.length - 1;
      while (idle >= 0 && !hasNoEffect(parameters, (start + idle) * width, width)) {
        idle--;
      }
      if (idle < 0) {
        return null;
      }
      for (int i = 0; i < order.length; i++) {
        order[i] = i == order.length - 1 ? idle : i < idle ? i : i + 1;
      }
      strengths.add(order);
      start += order.length;
    }
    return strengths.isEmpty() ? null : strengths;
  }

  private static boolean hasNoEffect(double[] parameters, int from, int width) {
    for (int i = from; i < from + width - 1; i++) {
      if (parameters[i] != 0) {
        return false;
      }
    }
    return true;
  }

  private void noisyMax(Node node, List<int[]> strengths) {
    double[] parameters = node.parameters();
    int width = node.states().size();
    StringJoiner order = new StringJoiner(" ");
    StringJoiner draws = new StringJoiner(" ");
    int start = 0;
    for (int[] ofParent : strengths) {
      for (int state : ofParent) {
        order.add(Integer.toString(state));
        draws.add(Decimals.join(" ", parameters, (start + state) * width, width));
      }
      start += ofParent.length;
    }
    draws.add(Decimals.join(" ", parameters, start * width, width));
    numbers("strengths", order.toString());
    numbers("parameters", draws.toString());
  }

  /** Static nodes stand above the plate. */
  private void drawing() {
    Layout above = new Layout(first, node -> !network.isTemporal(node));
    Layout plate = new Layout(first, network::isTemporal);
    int plateTop = above.height() + MARGIN;
    xml.open("extensions");
    xml.open("genie", "version", "1.0", "app", "HyRounds", "name", first.name());
    if (network.hasTemporalNodes()) {
      String side = Integer.toString(PLATE_SIDE);
      String box =
          box(0, plateTop, plate.width() + 2 * PLATE_SIDE + MARGIN, plate.height() + MARGIN);
      xml.text("plate", box, "leftwidth", side, "rightwidth", side);
    }
    for (int index : first.parentsFirst()) {
      String id = first.nodes().get(index).id();
      boolean temporal = network.isTemporal(id);
      int left = MARGIN + (temporal ? PLATE_SIDE + plate.left(index) : above.left(index));
      int top = MARGIN + (temporal ? plateTop + plate.top(index) : above.top(index));
      xml.open("node", "id", names.id(id));
      xml.text("name", id);
      xml.empty("interior", "color", "e5f6f7");
      xml.empty("outline", "color", "000080");
      xml.empty("font", "color", "000000", "name", "Arial", "size", "8");
      xml.text("position", box(left, top, Layout.NODE_WIDTH, Layout.NODE_HEIGHT));
      xml.close();
    }
  }

  private static String box(int left, int top, int width, int height) {
    return left + " " + top + " " + (left + width) + " " + (top + height);
  }
}
