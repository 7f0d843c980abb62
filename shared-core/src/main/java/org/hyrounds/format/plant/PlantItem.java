package org.hyrounds.format.plant;

import java.util.Map;
import org.hyrounds.station.drawing.Symbol;
import org.hyrounds.station.drawing.SymbolGuess;

/**
 * A component as its source file describes it. Texts that the file does not give are empty.
 *
 * @param id unique in its plant and fit for a station file; made from the tag where that is unique
 * @param type the file's own word for what it is, such as {@code BallValve}
 * @param section its pipe line's number in a drawing, or its area in a list
 * @param partOf the ID of the item that holds it
 * @param attributes whatever else the file says, by the file's names; and {@link #SOURCE_ID}
 */
public record PlantItem(
    String id,
    String tag,
    Kind kind,
    String type,
    String name,
    String section,
    String partOf,
    Map<String, String> attributes) {

  /** The exporter's own ID, which may change from one export to the next. */
  public static final String SOURCE_ID = "SourceId";

  /** The broad sorts of component. */
  public enum Kind {
    EQUIPMENT,
    VALVE,
    RELIEF_VALVE,
    INSTRUMENT,
    /** Anything else that lies in a line, such as a flange, a filter, a hose or a seal. */
    FITTING;

    /** The kind that a list's words suggest, or else the tag's letters. */
    public static Kind of(String type, String name, String tag) {
      return switch (guess(type, name, tag)) {
        case RELIEF_VALVE -> RELIEF_VALVE;
        case MANUAL_VALVE,
            BALL_VALVE,
            NEEDLE_VALVE,
            ACTUATED_VALVE,
            SOLENOID_VALVE,
            CONTROL_VALVE,
            REGULATOR,
            CHECK_VALVE ->
            VALVE;
        case INSTRUMENT,
            CONTROLLER,
            LOGIC,
            GAS_DETECTOR,
            FLAME_DETECTOR,
            ALARM,
            PUSH_BUTTON,
            FLOW_METER ->
            INSTRUMENT;
        case BURSTING_DISC, FILTER, HOSE, NOZZLE, BREAKAWAY, FLANGE, SEAL -> FITTING;
        default -> EQUIPMENT;
      };
    }
  }

  public PlantItem {
    attributes = Map.copyOf(attributes);
  }

  /** The symbol that suits it, which is also the best hint at its class. */
  public Symbol symbol() {
    Symbol guess = guess(type, name, tag);
    return switch (kind) {
      case RELIEF_VALVE -> Symbol.RELIEF_VALVE;
      case VALVE -> guess == Symbol.PACKAGE ? Symbol.MANUAL_VALVE : guess;
      case INSTRUMENT -> guess == Symbol.PACKAGE ? Symbol.INSTRUMENT : guess;
      default -> guess;
    };
  }

  /**
   * The tag's letters come before the name, which often tells of a neighbour: "Compressor inlet".
   */
  private static Symbol guess(String type, String name, String tag) {
    Symbol guess = SymbolGuess.of(type, tag);
    return guess == Symbol.PACKAGE ? SymbolGuess.of(name, "") : guess;
  }

  public PlantItem withIds(String newId, String newPartOf) {
    return new PlantItem(newId, tag, kind, type, name, section, newPartOf, attributes);
  }
}
