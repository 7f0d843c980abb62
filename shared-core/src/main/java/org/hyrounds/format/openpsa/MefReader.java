package org.hyrounds.format.openpsa;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hyrounds.faulttree.CommonCauseGroup;
import org.hyrounds.faulttree.Expression;
import org.hyrounds.faulttree.FaultTree;
import org.hyrounds.format.xml.XmlElement;
import org.hyrounds.format.xml.XmlReader;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/** Reads Open-PSA MEF. What it does not support it refuses by name; it skips only annotations. */
public final class MefReader {
  private final Scopes events = new Scopes();
  private final Scopes parameters = new Scopes();
  private final FaultTree.Builder builder;

  /** A name may be used before it is defined, so bodies are read once all names are known. */
  private final List<Definition> definitions = new ArrayList<>();

  private record Definition(XmlElement element, String scope, String name, List<String> members) {}

  private MefReader(String modelName) {
    builder = FaultTree.builder(modelName);
  }

  /** Reads one model from one file or several, such as logic and data. */
  public static FaultTree read(Path... files) throws IOException {
    List<XmlElement> roots = new ArrayList<>();
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        roots.add(XmlReader.read(in, file.toString()));
      }
    }
    return model(roots);
  }

  /** Reads a model from a stream, which is the caller's to close. */
  public static FaultTree read(InputStream in, String source) throws IOException {
    return model(List.of(XmlReader.read(in, source)));
  }

  /** Reads a model from text, named {@code source} in messages. */
  public static FaultTree parse(String text, String source) {
    return model(List.of(XmlReader.parse(text, source)));
  }

  private static FaultTree model(List<XmlElement> roots) {
    XmlElement first = roots.get(0);
    XmlElement tree = first.child("define-fault-tree");
    MefReader reader =
        new MefReader(first.attribute("name", tree == null ? "model" : Syntax.name(tree)));
    for (XmlElement root : roots) {
      if (!root.name().equals("opsa-mef") && !root.name().equals("open-psa")) {
        throw root.error(
            "This is not an Open-PSA model: it begins with " + Syntax.tag(root) + ".",
            "Give a file that begins with <opsa-mef>.");
      }
      reader.declareAll(root, "", false);
    }
    for (Definition definition : reader.definitions) {
      try {
        reader.define(definition);
      } catch (InputException e) {
        throw e.at(definition.element().place());
      }
    }
    return reader.builder.build();
  }

  static boolean lacksProbability(XmlElement definition) {
    return definition.name().equals("define-basic-event") && Syntax.content(definition).isEmpty();
  }

  private void declareAll(XmlElement container, String scope, boolean privateByDefault) {
    for (XmlElement element : Syntax.content(container)) {
      boolean isPrivate = isPrivate(element, privateByDefault);
      String kind = element.name().replace("define-", "");
      List<String> members = new ArrayList<>();
      String name = "";
      switch (element.name()) {
        case "model-data" -> declareAll(element, scope, isPrivate);
        case "define-fault-tree", "define-component" ->
            declareAll(element, Scopes.join(scope, Syntax.name(element)), isPrivate);
        case "define-gate", "define-basic-event", "define-house-event" ->
            name = events.define(element, kind, scope, isPrivate);
        case "define-parameter" -> name = parameters.define(element, kind, scope, isPrivate);
        case "define-CCF-group" -> {
          name = Scopes.join(isPrivate ? scope : "", Syntax.name(element));
          for (XmlElement member : Syntax.content(part(element, "members"))) {
            if (!member.name().equals("basic-event")) {
              throw Syntax.unexpected(member, "<basic-event>");
            }
            Syntax.reference(member);
            members.add(events.define(member, "basic-event", scope, isPrivate));
          }
        }
        case "define-event-tree", "define-initiating-event", "define-rule" ->
            name = Syntax.name(element);
        default ->
            throw Syntax.unexpected(
                element, "a definition, such as <define-gate> or <define-basic-event>");
      }
      if (!name.isEmpty()) {
        definitions.add(new Definition(element, scope, name, members));
      }
    }
  }

  private static boolean isPrivate(XmlElement element, boolean byDefault) {
    String role = element.attribute("role", byDefault ? "private" : "public");
    return switch (Names.fold(role)) {
      case "private" -> true;
      case "public" -> false;
      default ->
          throw Names.unknown("role", role, List.of("public", "private")).at(element.place());
    };
  }

  private void define(Definition definition) {
    XmlElement element = definition.element();
    String name = definition.name();
    TermReader terms = new TermReader(events, parameters, definition.scope());
    builder.at(element.place());
    switch (element.name()) {
      case "define-gate" -> {
        builder.gate(name, terms.formula(Syntax.only(element, "one formula")));
        label(name, element);
      }
      case "define-basic-event" -> {
        // One without a probability is refused where it is used, and does no harm unused.
        if (!lacksProbability(element)) {
          builder.basicEvent(name, terms.expression(Syntax.only(element, "one expression")));
          label(name, element);
        }
      }
      case "define-house-event" -> {
        boolean stated = !Syntax.content(element).isEmpty();
        builder.houseEvent(name, stated && Syntax.truth(Syntax.only(element, "one constant")));
        label(name, element);
      }
      case "define-parameter" -> {
        builder.parameter(name, terms.expression(Syntax.only(element, "one expression")));
        if (!element.attribute("unit", "").trim().isEmpty()) {
          builder.unit(name, element.required("unit").trim());
        }
      }
      case "define-CCF-group" -> builder.commonCause(group(definition, terms));
      case "define-initiating-event" -> {
        if (!Syntax.content(element).isEmpty()) {
          throw element.error(
              "A frequency inside <define-initiating-event> is not supported.",
              "Put it in a <collect-expression> at the start of the event tree.");
        }
        builder.initiatingEvent(name, element.attribute("event-tree", "").trim());
      }
      case "define-rule" ->
          builder.rule(name, new EventTreeReader(terms).instructions(Syntax.content(element)));
      default -> builder.eventTree(new EventTreeReader(terms).tree(element));
    }
  }

  private void label(String name, XmlElement element) {
    XmlElement label = element.child("label");
    if (label != null && !label.text().isEmpty()) {
      builder.label(name, label.text());
    }
  }

  private static CommonCauseGroup group(Definition definition, TermReader terms) {
    XmlElement element = definition.element();
    CommonCauseGroup.Model model =
        Names.parse(CommonCauseGroup.Model.values(), element.required("model"), "CCF model");
    List<XmlElement> factors = new ArrayList<>();
    for (XmlElement child : Syntax.content(element)) {
      if (child.name().equals("factors")) {
        factors.addAll(Syntax.content(child));
      } else if (!child.name().equals("members") && !child.name().equals("distribution")) {
        factors.add(child);
      }
    }
    int size = definition.members().size();
    int first = model.firstLevel(size);
    Map<Integer, Expression> byLevel = new TreeMap<>();
    int level = first - 1;
    for (XmlElement factor : factors) {
      if (!factor.name().equals("factor")) {
        throw Syntax.unexpected(factor, "<factor>");
      }
      level = factor.attribute("level") == null ? level + 1 : Syntax.whole(factor, "level");
      Expression value = terms.expression(Syntax.only(factor, "one expression"));
      if (level < first || level >= first + factors.size() || byLevel.put(level, value) != null) {
        throw factor.error(
            "Level " + level + " does not fit this " + model.spelling() + " group of " + size + ".",
            "Number the factors from " + first + ", without gaps or repeats.");
      }
    }
    return new CommonCauseGroup(
        definition.name(),
        model,
        definition.members(),
        terms.expression(Syntax.only(part(element, "distribution"), "one expression")),
        new ArrayList<>(byLevel.values()));
  }

  private static XmlElement part(XmlElement group, String name) {
    List<XmlElement> parts = group.children(name);
    if (parts.size() != 1) {
      throw group.error("The group has " + parts.size() + " <" + name + ">.", "Give it one.");
    }
    return parts.get(0);
  }
}
