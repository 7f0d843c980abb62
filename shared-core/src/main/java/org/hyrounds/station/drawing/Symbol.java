package org.hyrounds.station.drawing;

/**
 * The library of symbols, after ISA-5.1 and ISO 10628. Unturned, flow runs from left to right
 * through a symbol's centre, and an actuator stands above it.
 */
public enum Symbol {
  MANUAL_VALVE(7, 4),
  BALL_VALVE(7, 4),
  NEEDLE_VALVE(7, 4),
  ACTUATED_VALVE(7, 4),
  SOLENOID_VALVE(7, 4),
  CONTROL_VALVE(7, 4),
  REGULATOR(7, 4),
  CHECK_VALVE(6, 4),
  /** An angle valve: in from below, out to the right. */
  RELIEF_VALVE(7, 7),
  BURSTING_DISC(3, 5),
  /** A field instrument. */
  INSTRUMENT(10, 10),
  /** A function of the control system. */
  CONTROLLER(10, 10),
  /** A function of the safety system. */
  LOGIC(12, 12),
  GAS_DETECTOR(10, 10),
  FLAME_DETECTOR(10, 10),
  ALARM(7, 6),
  PUSH_BUTTON(6, 6),
  FLOW_METER(8, 5),
  VESSEL(40, 12),
  COMPRESSOR(18, 18),
  PUMP(10, 10),
  FAN(10, 10),
  MOTOR(8, 8),
  HEAT_EXCHANGER(12, 12),
  FILTER(8, 6),
  HOSE(18, 4),
  NOZZLE(10, 4),
  BREAKAWAY(7, 4),
  FLANGE(1.4, 4.5),
  SEAL(4, 4),
  VENT_STACK(6, 30),
  DISPENSER(14, 22),
  /** Equipment with no symbol of its own. */
  PACKAGE(20, 12),
  /** Where a line goes on to another sheet. */
  CONNECTOR(30, 6),
  /** The direction of flow. */
  ARROW(2.6, 1.8),
  /** Draws nothing: marks a component that the sheet's own graphics or picture show. */
  AREA(10, 10);

  private final double width;
  private final double height;

  Symbol(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** The usual width of the body, without actuator or label. */
  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** Whether the tag is written inside, letters above number. */
  boolean isBubble() {
    return switch (this) {
      case INSTRUMENT, CONTROLLER, LOGIC, GAS_DETECTOR, FLAME_DETECTOR -> true;
      default -> false;
    };
  }
}
