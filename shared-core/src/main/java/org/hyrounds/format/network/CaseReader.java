package org.hyrounds.format.network;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyrounds.dynamic.DynamicNetwork;
import org.hyrounds.dynamic.Sequence;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.format.table.Column;
import org.hyrounds.format.table.CsvSource;
import org.hyrounds.format.table.Row;
import org.hyrounds.format.table.RowSource;
import org.hyrounds.format.table.Table;
import org.hyrounds.format.table.TableOptions;
import org.hyrounds.network.Finding;
import org.hyrounds.network.Node;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * Reads data to learn from: a column for each observed node, and a row for each case. For a dynamic
 * network a row is one slice, named in the column {@code slice}, of the sequence named in the
 * optional column {@code sequence}. Counting rows would not do: a slice with nothing observed is an
 * empty row.
 */
public final class CaseReader {
  /** Each takes about a hundred bytes. */
  public static final int VALUES_MAX = 5_000_000;

  private static final Set<String> MISSING = Set.of("", "?", "*", "na", "n/a", "nan", "null");
  private static final Column SEQUENCE = Column.text("sequence");
  private static final Column SLICE = Column.text("slice");

  /**
   * What a file holds.
   *
   * @param sequences for an ordinary network, one of a single slice for each case
   * @param unusedHeadings the columns that name no node
   */
  public record Cases(List<Sequence> sequences, List<String> unusedHeadings) {}

  private final DynamicNetwork network;
  private final boolean dynamic;
  private final TypedNames names;
  private final Map<Column, Node> columns = new LinkedHashMap<>();
  private final List<String> unused = new ArrayList<>();
  private final Map<String, Run> runs = new LinkedHashMap<>();
  private int values;

  /** The rows of one sequence so far. */
  private static final class Run {
    final List<Observation> observations = new ArrayList<>();
    final Set<Integer> slices = new HashSet<>();
    int length;
  }

  private CaseReader(DynamicNetwork network) {
    this.network = network;
    dynamic = network.hasTemporalNodes();
    names = new TypedNames(network.firstSlice());
  }

  public static Cases read(String source, InputStream in, DynamicNetwork network) {
    return new CaseReader(network).cases(source, in);
  }

  private Cases cases(String source, InputStream in) {
    List<Column> hints =
        network.firstSlice().nodes().stream()
            .limit(50)
            .map(node -> Column.text(node.id()))
            .collect(Collectors.toList());
    RowSource rows = new Reheaded(CsvSource.open(source, in, hints));
    List<Column> all = new ArrayList<>(columns.keySet());
    all.addAll(List.of(SEQUENCE, SLICE));
    Table table = Table.of(rows, all, TableOptions.NONE);
    if (dynamic && !table.has(SLICE)) {
      throw new InputException(
          source,
          "The network is dynamic, but the table has no column \"slice\".",
          "Add one that gives each row's slice, counted from 0.");
    }
    table.forEachRow(row -> row(row, table));
    if (values == 0) {
      throw new InputException(source, "The table holds no observed value.", "Add the cases.");
    }
    List<Sequence> sequences = new ArrayList<>();
    runs.values().forEach(run -> sequences.add(new Sequence(run.length, run.observations)));
    return new Cases(sequences, unused);
  }

  private void row(Row row, Table table) {
    String key = dynamic ? row.text(SEQUENCE) : Integer.toString(row.line());
    if (table.has(SEQUENCE) && key.isEmpty()) {
      throw new InputException("The row names no sequence.", "Fill the column in every row.");
    }
    Run run = runs.computeIfAbsent(key, unusedKey -> new Run());
    int slice = dynamic ? TypedNames.slice(row.text(SLICE)) : 0;
    if (!run.slices.add(slice)) {
      throw new InputException(
          "Slice " + slice + " comes twice in one sequence.",
          "Remove one row, or tell the sequences apart in a column headed \"sequence\".");
    }
    run.length = Math.max(run.length, slice + 1);
    String place = table.place(row.line());
    columns.forEach(
        (column, node) -> {
          String text = row.text(column);
          if (node.states().contains(text) || !MISSING.contains(text.toLowerCase(Locale.ROOT))) {
            if (++values > VALUES_MAX) {
              throw new InputException(
                  "The table has more than " + VALUES_MAX + " values.", "Learn from a sample.");
            }
            Finding finding = Finding.state(node, TypedNames.state(node, text));
            run.observations.add(new Observation(slice, finding.at(place)));
          }
        });
  }

  /**
   * The file's rows from its header on, under headings that cannot be confused. A table's own
   * matching is too loose for node names, where "A1" and "a_1" may both exist.
   */
  private final class Reheaded implements RowSource {
    private final RowSource file;
    private final Cells header;
    private final List<String> headings = new ArrayList<>();
    private boolean started;

    Reheaded(RowSource file) {
      this.file = file;
      header = findHeader();
      Map<String, String> seen = new HashMap<>();
      for (String cell : header.values()) {
        String typed = cell.trim();
        Node node = names.findNode(typed);
        String lower = typed.toLowerCase(Locale.ROOT);
        if (node != null) {
          if (seen.put(node.id(), typed) != null) {
            throw new InputException(
                file.name() + ":" + header.line(),
                "Two columns are headed " + Names.quote(typed) + ".",
                "Remove one of them.");
          }
          columns.put(Column.text("column" + headings.size()).required(), node);
          headings.add("column" + headings.size());
        } else if (dynamic && (lower.equals(SEQUENCE.name()) || lower.equals(SLICE.name()))) {
          headings.add(lower);
        } else {
          headings.add("");
          if (!typed.isEmpty()) {
            unused.add(typed);
          }
        }
      }
    }

    private Cells findHeader() {
      for (int i = 0; i < Table.TITLE_ROWS_MAX; i++) {
        Cells cells = file.next();
        if (cells == null) {
          break;
        }
        if (cells.values().stream().anyMatch(cell -> names.findNode(cell.trim()) != null)) {
          return cells;
        }
      }
      throw new InputException(
          file.name() + ":1",
          "No column is headed with the name of a node.",
          "Head each column with its node, such as "
              + Names.quote(network.firstSlice().nodes().get(0).id())
              + ".");
    }

    @Override
    public String name() {
      return file.name();
    }

    @Override
    public @Nullable Cells next() {
      Cells cells = started ? file.next() : header;
      started = true;
      boolean isHeader = cells != null && cells.values().equals(header.values());
      return cells != null && isHeader ? new Cells(cells.line(), headings) : cells;
    }
  }
}
