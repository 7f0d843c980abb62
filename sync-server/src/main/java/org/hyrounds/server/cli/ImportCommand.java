package org.hyrounds.server.cli;

import com.squareup.moshi.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hyrounds.format.drawing.DrawingWriter;
import org.hyrounds.format.drawing.SheetSvg;
import org.hyrounds.format.json.Json;
import org.hyrounds.format.plant.ImportedPlant;
import org.hyrounds.format.plant.PlantItem;
import org.hyrounds.format.records.RecordsWriter;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.format.station.StationReader;
import org.hyrounds.record.StationRecord;
import org.hyrounds.server.importing.HistoryImport;
import org.hyrounds.server.importing.ImportOptions;
import org.hyrounds.server.importing.PlantImport;
import org.hyrounds.server.importing.Upload;
import org.hyrounds.server.modelling.Library;
import org.hyrounds.station.Station;
import org.hyrounds.station.drawing.Sheet;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Reads a P&ID, an equipment list or an inspection history.")
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private TableFlags table;
  @Mixin private StationOutput stationOutput;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "DEXPI XML, CSV, XLSX, PDF, SVG, PNG or JPEG files of one plant.")
  private List<Path> files;

  @Option(names = "--json", description = "Prints JSON instead of a table.")
  private boolean json;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Reads only this sheet of a workbook.")
  private String sheet = "";

  @Option(
      names = "--drawing",
      paramLabel = "DIR",
      description = "Writes drawing.yaml, its pictures and an SVG of each sheet to a new folder.")
  private @Nullable Path drawingFolder;

  @Option(
      names = "--history-of",
      paramLabel = "STATION",
      description =
          "Reads the file as this station's history, and prints it as a clean records table.")
  private @Nullable Path station;

  @Option(
      names = "--replaced-for-failure",
      description = "In a history, parts were replaced because they had failed.")
  private boolean replacedForFailure;

  @Override
  public Integer call() throws IOException {
    ImportOptions options = new ImportOptions(table.options(), sheet, replacedForFailure);
    Progress.of(spec).step("Reading the files");
    List<Upload> uploads = new ArrayList<>();
    for (Path file : files) {
      uploads.add(Upload.of(file));
    }
    if (station != null) {
      history(uploads, StationReader.read(station), options);
    } else {
      plant(PlantImport.read(uploads, options));
    }
    return 0;
  }

  private void history(List<Upload> uploads, Station read, ImportOptions options) {
    if (uploads.size() > 1 || json || drawingFolder != null) {
      throw new InputException(
          "--history-of takes one file, and prints CSV.",
          "Leave out other files, --json and --drawing.");
    }
    HistoryImport history = HistoryImport.read(uploads.get(0), read, options);
    List<StationRecord> records = history.records();
    RecordsWriter.write(records, read, spec.commandLine().getOut());
    history.notes().forEach(this::tell);
    history
        .earliest()
        .ifPresent(
            time ->
                tell(
                    records.size()
                        + " records from "
                        + time
                        + " on. If earlier history is missing, set recordsFrom in the station file."));
    if (history.unexplainedReplacements() > 0) {
      tell(
          "Replacements taken as planned: "
              + history.unexplainedReplacements()
              + ". If the parts had failed, add --replaced-for-failure.");
    }
  }

  private void plant(PlantImport preview) throws IOException {
    ImportedPlant plant = preview.plant();
    if (drawingFolder != null) {
      writeDrawing(plant, drawingFolder);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.indented(writer -> write(plant, writer)));
    } else {
      TextTable rows = new TextTable("ID", "Tag", "Kind", "Type", "Line or area", "Class");
      plant
          .items()
          .forEach(
              item ->
                  rows.row(
                      item.id(),
                      item.tag(),
                      Names.of(item.kind()),
                      item.type(),
                      item.section(),
                      Library.suggest(item)));
      rows.print(out);
    }
    plant.notes().forEach(this::tell);
    if (!preview.unplaced().isEmpty()) {
      tell("Components that no sheet shows: " + preview.unplaced().size() + ".");
    }
    out.flush();
    stationOutput.apply(plant, spec.commandLine().getErr());
  }

  private static void write(ImportedPlant plant, JsonWriter json) throws IOException {
    json.beginObject().name("components").beginArray();
    for (PlantItem item : plant.items()) {
      json.beginObject().name("id").value(item.id()).name("tag").value(item.tag());
      json.name("kind").value(Names.of(item.kind())).name("type").value(item.type());
      json.name("name").value(item.name()).name("section").value(item.section());
      json.name("class").value(Library.suggest(item));
      json.name("partOf").value(item.partOf()).endObject();
    }
    json.endArray().name("connections").beginArray();
    for (ImportedPlant.Connection connection : plant.connections()) {
      json.beginObject().name("from").value(connection.from()).name("to").value(connection.to());
      json.name("kind").value(connection.isSignal() ? "signal" : "pipe").endObject();
    }
    json.endArray().name("sheets").beginArray();
    for (Sheet sheet : plant.drawing().sheets()) {
      json.beginObject().name("id").value(sheet.id()).name("title").value(sheet.title());
      json.name("placed").value(sheet.placements().size()).endObject();
    }
    json.endArray().endObject();
  }

  private static void writeDrawing(ImportedPlant plant, Path folder) throws IOException {
    if (Files.exists(folder.resolve(StationFiles.DRAWING))
        || Files.exists(folder.resolve("sheets"))) {
      throw new InputException(
          folder.toString(), "There is a drawing here already.", "Name another folder.");
    }
    Files.createDirectories(plant.pictures().isEmpty() ? folder : folder.resolve("sheets"));
    Files.writeString(
        folder.resolve(StationFiles.DRAWING), DrawingWriter.write(plant.drawing(), plant.tags()));
    for (Map.Entry<String, byte[]> picture : plant.pictures().entrySet()) {
      Files.write(folder.resolve(picture.getKey()), picture.getValue());
    }
    for (Sheet sheet : plant.drawing().sheets()) {
      Files.writeString(folder.resolve(sheet.id() + ".svg"), SheetSvg.render(sheet));
    }
  }

  private void tell(String note) {
    spec.commandLine().getErr().println(note.replaceAll("\\p{Cc}", " "));
  }
}
