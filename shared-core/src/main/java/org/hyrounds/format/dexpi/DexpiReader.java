package org.hyrounds.format.dexpi;

import java.io.IOException;
import java.io.InputStream;
import org.hyrounds.format.plant.ImportedPlant;
import org.hyrounds.format.xml.XmlElement;
import org.hyrounds.format.xml.XmlReader;
import org.hyrounds.support.InputException;

/** Reads one plant from DEXPI files, each of which gives one sheet or more. */
public final class DexpiReader {
  private final Findings findings = new Findings();

  public static ImportedPlant read(String name, InputStream in) throws IOException {
    return new DexpiReader().add(XmlReader.read(in, name)).finish();
  }

  /** Whether a document's root is that of either format. */
  public static boolean accepts(XmlElement root) {
    return root.name().equals("PlantModel") || root.name().equals("Model");
  }

  /** Adds a file. Equipment whose tag an earlier file has is taken to be the same equipment. */
  public DexpiReader add(XmlElement root) {
    if (!accepts(root)) {
      throw root.error(
          "This is not a DEXPI file: it begins with <" + root.name() + ">.",
          "Export the P&ID as DEXPI or Proteus XML.");
    }
    findings.beginFile(root);
    try {
      if (root.name().equals("PlantModel")) {
        ProteusItems.read(root, findings);
        ProteusGraphics.read(root, findings);
      } else {
        ObjectItems.read(root, findings);
        ObjectGraphics.read(root, findings);
      }
    } catch (InputException e) {
      throw e.at(root.place());
    }
    return this;
  }

  public ImportedPlant finish() {
    return findings.toPlant();
  }
}
