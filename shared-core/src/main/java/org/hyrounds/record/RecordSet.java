package org.hyrounds.record;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/** A station's records, by subject. Adding is set union, so order and repeats do not matter. */
public final class RecordSet {
  /** Records added together. Batches are shared by copies, and never change. */
  private static final class Batch {
    final @Nullable Batch earlier;
    final List<StationRecord> records;

    Batch(@Nullable Batch earlier, List<StationRecord> records) {
      this.earlier = earlier;
      this.records = records;
    }
  }

  private final Map<String, Batch> bySubject = new HashMap<>();
  private Map<String, StationRecord> correcting = Map.of();
  private Corrections corrections = new Corrections(List.of());

  /** An independent set with the same records, in time that does not grow with their number. */
  public RecordSet copy() {
    RecordSet copy = new RecordSet();
    copy.bySubject.putAll(bySubject);
    copy.correcting = correcting;
    copy.corrections = corrections;
    return copy;
  }

  /** Adds records, and returns the subjects whose history may have changed. */
  public Set<String> add(Collection<StationRecord> records) {
    Map<String, List<StationRecord>> grouped = new HashMap<>();
    List<StationRecord> corrective = new ArrayList<>();
    for (StationRecord record : records) {
      grouped.computeIfAbsent(record.subject(), subject -> new ArrayList<>()).add(record);
      if (Corrections.corrects(record)) {
        corrective.add(record);
      }
    }
    grouped.forEach(
        (subject, added) -> bySubject.put(subject, new Batch(bySubject.get(subject), added)));
    Set<String> changed = new HashSet<>(grouped.keySet());
    if (!corrective.isEmpty()) {
      changed.addAll(subjectsOf(correct(corrective)));
    }
    return changed;
  }

  public Corrections corrections() {
    return corrections;
  }

  public Set<String> subjects() {
    return Collections.unmodifiableSet(bySubject.keySet());
  }

  /** Every record with this subject, whatever its standing, once each and in no set order. */
  public Collection<StationRecord> about(String subject) {
    Map<String, StationRecord> byId = new HashMap<>();
    for (Batch batch = bySubject.get(subject); batch != null; batch = batch.earlier) {
      for (StationRecord record : batch.records) {
        StationRecord twin = byId.put(record.id(), record);
        if (twin != null && !twin.equals(record)) {
          throw new InputException(
              "Two different records have the ID " + Names.quote(record.id()) + ".",
              "Give the later one a new ID, and name the earlier under amends.");
        }
      }
    }
    return byId.values();
  }

  /** Returns the IDs whose standing has changed. */
  private Set<String> correct(List<StationRecord> corrective) {
    Map<String, StationRecord> all = new HashMap<>(correcting);
    corrective.forEach(record -> all.put(record.id(), record));
    Corrections before = corrections;
    correcting = all;
    corrections = new Corrections(all.values());
    Set<String> ids = before.touched();
    ids.addAll(corrections.touched());
    ids.removeIf(
        id ->
            before.standingOf(id) == corrections.standingOf(id)
                && Objects.equals(before.holdOn(id), corrections.holdOn(id)));
    return ids;
  }

  private Set<String> subjectsOf(Set<String> ids) {
    Set<String> subjects = new HashSet<>();
    bySubject.forEach(
        (subject, latest) -> {
          for (Batch batch = latest; batch != null && !ids.isEmpty(); batch = batch.earlier) {
            for (StationRecord record : batch.records) {
              if (ids.contains(record.id())) {
                subjects.add(subject);
              }
            }
          }
        });
    return subjects;
  }
}
