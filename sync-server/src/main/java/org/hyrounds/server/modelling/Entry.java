package org.hyrounds.server.modelling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * The address of something in a station file, such as {@code classes/seal/modes/leak}. Fixed keys
 * and IDs take turns in it.
 */
public record Entry(List<String> path) {
  private static final String COMPONENTS = "components";

  public static Entry of(String address) {
    // Only a limit's ID, which may name an outcome, has a slash of its own.
    Entry entry = new Entry(List.of(address.split("/", address.startsWith("limits/") ? 2 : -1)));
    if (!entry.isList() && entry.schema().settings().isEmpty()) {
      throw new InputException(
          "A station file has no part " + Names.quote(address) + ".", "Choose one from the list.");
    }
    return entry;
  }

  public String address() {
    return String.join("/", path);
  }

  public String id() {
    return path.get(path.size() - 1);
  }

  public Entry parent() {
    return new Entry(path.subList(0, path.size() - 1));
  }

  public Entry child(String id) {
    List<String> longer = new ArrayList<>(path);
    longer.add(id);
    return new Entry(longer);
  }

  public Schema schema() {
    Schema schema = Schema.root();
    for (int i = 0; i < path.size(); i++) {
      boolean listed = schema.text("x-form").equals("entries");
      schema =
          listed
              ? schema.member()
              : schema.settings().getOrDefault(path.get(i), new Schema(Map.of()));
    }
    return schema;
  }

  /** Whether it holds entries by ID, and has no settings of its own. */
  public boolean isList() {
    return schema().text("x-form").equals("entries");
  }

  /** Whether it is one of a list's entries, which can be added and removed. */
  public boolean isMember() {
    return path.size() > 1 && parent().isList();
  }

  public boolean isComponent() {
    return path.size() == 2 && path.get(0).equals(COMPONENTS);
  }

  /** Its settings or, for a list, its entries by ID. Changes to them do not reach the document. */
  public Map<String, Object> in(StationDocument document) {
    if (path.isEmpty()) {
      return new LinkedHashMap<>(document.root());
    }
    if (path.equals(List.of(COMPONENTS))) {
      Map<String, Object> byId = new LinkedHashMap<>();
      document.components().forEach(each -> byId.put(Tree.text(Tree.asMap(each), "id"), each));
      return byId;
    }
    Map<String, Object> holder = parent().in(document);
    Object value = holder.getOrDefault(keyIn(holder), "");
    String shortForm = schema().text("x-short");
    return value instanceof String && !shortForm.isEmpty()
        ? Tree.map(shortForm, value)
        : new LinkedHashMap<>(Tree.asMap(value));
  }

  public boolean existsIn(StationDocument document) {
    Map<String, Object> holder = parent().in(document);
    return holder.containsKey(keyIn(holder));
  }

  /** Sets it or, with null, removes it. */
  public void put(StationDocument document, @Nullable Map<String, Object> settings) {
    if (path.equals(List.of(COMPONENTS))) {
      document.components().clear();
      document.components().addAll(settings == null ? List.of() : settings.values());
      return;
    }
    Map<String, Object> holder = path.size() == 1 ? document.root() : parent().in(document);
    if (settings == null) {
      holder.remove(keyIn(holder));
    } else {
      holder.put(keyIn(holder), isComponent() ? withId(settings) : settings);
    }
    if (path.size() > 1) {
      parent().put(document, holder);
    }
  }

  private Map<String, Object> withId(Map<String, Object> settings) {
    Map<String, Object> component = Tree.map(Tree.key(settings, "id"), id());
    component.putAll(settings);
    return component;
  }

  private String keyIn(Map<String, Object> holder) {
    return isMember() ? id() : Tree.key(holder, id());
  }
}
