package org.hyrounds.format.dexpi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.format.xml.XmlElement;

/** An object or an aggregated value of DEXPI XML 2.0, whose content lies in named properties. */
record ModelObject(XmlElement element) {

  String id() {
    return element.attribute("id", "line-" + element.line());
  }

  /** The class without its package: {@code BallValve} for {@code Plant/Piping.BallValve}. */
  String type() {
    return lastName(element.attribute("type", ""));
  }

  /** The objects that it owns. */
  List<ModelObject> parts() {
    List<ModelObject> parts = new ArrayList<>();
    for (XmlElement child : element.children()) {
      if (child.name().equals("Object")) {
        parts.add(new ModelObject(child));
      } else if (child.name().equals("Components")) {
        child.children("Object").forEach(part -> parts.add(new ModelObject(part)));
      }
    }
    return parts;
  }

  /** The values or objects under a property. */
  List<ModelObject> all(String property) {
    List<ModelObject> values = new ArrayList<>();
    for (XmlElement child : element.children()) {
      if (property.equals(child.attribute("property"))) {
        child.children().forEach(value -> values.add(new ModelObject(value)));
      }
    }
    return values;
  }

  /** The ID of the first object that a property refers to, or empty. */
  String reference(String property) {
    for (XmlElement child : element.children()) {
      if (child.name().equals("References") && property.equals(child.attribute("property"))) {
        return child.attribute("objects", "").trim().split("\\s+")[0].replace("#", "");
      }
    }
    return "";
  }

  String text(String property) {
    List<ModelObject> values = all(property);
    return values.isEmpty() ? "" : values.get(0).asText();
  }

  double number(String property, double otherwise) {
    String text = text(property);
    return text.isEmpty() ? otherwise : Canvas.number(text, element);
  }

  Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    for (XmlElement data : element.children("Data")) {
      String text =
          data.children().isEmpty() ? "" : new ModelObject(data.children().get(0)).asText();
      if (!text.isEmpty()) {
        attributes.put(lastName(data.attribute("property", "")), text);
      }
    }
    return attributes;
  }

  /** A quantity reads as its value and unit, and a text in several languages as its first. */
  private String asText() {
    return switch (element.name()) {
      case "DataReference" -> lastName(element.attribute("data", ""));
      case "AggregatedDataValue" ->
          (text("SingleLanguageStrings") + text("Value") + " " + text("Unit")).trim();
      default -> element.text();
    };
  }

  private static String lastName(String path) {
    return path.substring(Math.max(path.lastIndexOf('.'), path.lastIndexOf('/')) + 1);
  }
}
