package org.hyrounds.station.drawing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Chooses a symbol from the words for a component, or else from its ISA-5.1 tag letters. */
public final class SymbolGuess {
  /** The first match holds, so the more telling words come first. */
  private static final List<Map.Entry<Pattern, Symbol>> BY_WORDS =
      List.of(
          rule("(relief|safety).*valve|\\bp[sr]v\\b", Symbol.RELIEF_VALVE),
          rule("(burst|rupture).*dis[ck]", Symbol.BURSTING_DISC),
          rule("\\bseal\\b|gasket|packing|\\bo ring", Symbol.SEAL),
          rule("(check|non ?return).*valve", Symbol.CHECK_VALVE),
          rule("regulator|reducing valve", Symbol.REGULATOR),
          rule("control.*valve", Symbol.CONTROL_VALVE),
          rule("solenoid", Symbol.SOLENOID_VALVE),
          rule("(shut ?(off|down)|actuated|\\besd|operated).*valve", Symbol.ACTUATED_VALVE),
          rule("ball.*valve", Symbol.BALL_VALVE),
          rule("needle.*valve", Symbol.NEEDLE_VALVE),
          rule("valve|ventil\\b", Symbol.MANUAL_VALVE),
          rule("(flame|fire).*detect", Symbol.FLAME_DETECTOR),
          rule("detector|(gas|hydrogen|h2) sensor", Symbol.GAS_DETECTOR),
          rule("flow ?meter", Symbol.FLOW_METER),
          rule("transmitter|gauge|switch|sensor|indicator|instrument", Symbol.INSTRUMENT),
          rule("logic|\\bplc\\b", Symbol.LOGIC),
          rule("button|emergency stop", Symbol.PUSH_BUTTON),
          rule("horn|beacon|sounder|alarm", Symbol.ALARM),
          rule("exchanger|cooler|chiller|heater|condenser", Symbol.HEAT_EXCHANGER),
          rule("filter|strainer", Symbol.FILTER),
          rule("hose", Symbol.HOSE),
          rule("nozzle", Symbol.NOZZLE),
          rule("break ?away", Symbol.BREAKAWAY),
          rule("flange|joint|fitting", Symbol.FLANGE),
          rule("compressor", Symbol.COMPRESSOR),
          rule("pump", Symbol.PUMP),
          rule("\\bfan\\b|blower", Symbol.FAN),
          rule("vessel|tank|drum|cylinder|column|storage", Symbol.VESSEL),
          rule("stack|mast", Symbol.VENT_STACK),
          rule("dispenser", Symbol.DISPENSER));

  private static final List<Map.Entry<Pattern, Symbol>> BY_LETTERS =
      List.of(
          rule("[pt]sv|prv|rv", Symbol.RELIEF_VALVE),
          rule("pse|rd", Symbol.BURSTING_DISC),
          rule("xv|sdv|esd?v|bdv|aov", Symbol.ACTUATED_VALVE),
          rule("nrv|chv|ckv", Symbol.CHECK_VALVE),
          rule("pcv", Symbol.REGULATOR),
          rule("[flpt]c?v", Symbol.CONTROL_VALVE),
          rule("[hmb]v", Symbol.MANUAL_VALVE),
          rule("hs|pb", Symbol.PUSH_BUTTON),
          rule("fh", Symbol.HOSE),
          rule("fl", Symbol.FLANGE),
          rule("a[te]|gd", Symbol.GAS_DETECTOR),
          rule("b[te]|fd", Symbol.FLAME_DETECTOR),
          rule("[flptvz][dqz]?[acegirst]+[hl]*", Symbol.INSTRUMENT));

  private SymbolGuess() {}

  /** {@code words} may be a class's name or a description, in any case and with any spacing. */
  public static Symbol of(String words, String tag) {
    String spaced =
        words.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[-_\\s]+", " ").toLowerCase(Locale.ROOT);
    for (Map.Entry<Pattern, Symbol> rule : BY_WORDS) {
      if (rule.getKey().matcher(spaced).find()) {
        return rule.getValue();
      }
    }
    String letters = tag.toLowerCase(Locale.ROOT).replaceFirst("^[^a-z]*([a-z]*)(?s:.*)", "$1");
    for (Map.Entry<Pattern, Symbol> rule : BY_LETTERS) {
      if (rule.getKey().matcher(letters).matches()) {
        return rule.getValue();
      }
    }
    return Symbol.PACKAGE;
  }

  private static Map.Entry<Pattern, Symbol> rule(String pattern, Symbol symbol) {
    return Map.entry(Pattern.compile(pattern), symbol);
  }
}
