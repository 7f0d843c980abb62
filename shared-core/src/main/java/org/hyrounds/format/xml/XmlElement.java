package org.hyrounds.format.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.support.InputException;
import org.jspecify.annotations.Nullable;

/** An element that {@link XmlReader} has read, which knows where in its file it stands. */
public final class XmlElement {
  private final String source;
  private final int line;
  private final String name;
  private final String[] namesAndValues;
  private List<XmlElement> children = List.of();
  private String text = "";

  XmlElement(String source, int line, String name, String[] namesAndValues) {
    this.source = source;
    this.line = line;
    this.name = name;
    this.namesAndValues = namesAndValues;
  }

  /** The name without any namespace prefix. */
  public String name() {
    return name;
  }

  /** The line on which the start tag ends. */
  public int line() {
    return line;
  }

  /** File and line, for messages. */
  public String place() {
    return source + ":" + line;
  }

  /** The element's own text, without that of its children and without outer white space. */
  public String text() {
    return text;
  }

  public List<XmlElement> children() {
    return children;
  }

  public List<XmlElement> children(String childName) {
    List<XmlElement> named = new ArrayList<>();
    for (XmlElement child : children) {
      if (child.name.equals(childName)) {
        named.add(child);
      }
    }
    return named;
  }

  /** The first child with this name, if any. */
  public @Nullable XmlElement child(String childName) {
    for (XmlElement child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  /** An attribute by its name as written, with any prefix. */
  public @Nullable String attribute(String attributeName) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      if (namesAndValues[i].equals(attributeName)) {
        return namesAndValues[i + 1];
      }
    }
    return null;
  }

  public String attribute(String attributeName, String fallback) {
    String value = attribute(attributeName);
    return value == null ? fallback : value;
  }

  /** An attribute that must be there and not blank. */
  public String required(String attributeName) {
    String value = attribute(attributeName);
    if (value == null || value.trim().isEmpty()) {
      throw error(
          "<" + name + "> has no " + attributeName + ".", "Add " + attributeName + "=\"...\".");
    }
    return value;
  }

  public Map<String, String> attributes() {
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      all.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return all;
  }

  /** An error at this element, for the caller to throw. */
  public InputException error(String cause, String fix) {
    return new InputException(place(), cause, fix);
  }

  void close(List<XmlElement> allChildren, String allText) {
    if (!allChildren.isEmpty()) {
      children = Collections.unmodifiableList(new ArrayList<>(allChildren));
    }
    text = allText;
  }
}
