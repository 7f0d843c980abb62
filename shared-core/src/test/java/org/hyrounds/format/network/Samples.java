package org.hyrounds.format.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.hyrounds.dynamic.DynamicNetwork;

/** One made-up model of a seal in each format. The tests count on their line numbers. */
final class Samples {
  static final String BIF =
      """
      network seal { }
      variable load { type discrete [ 3 ] { low, high, >=9/h }; }
      variable seal { type discrete [ 2 ] { leaks, tight }; }
      probability ( load ) { table 0.5, 0.3, 0.2; }
      probability ( seal | load ) {
        (high) 0.2, 0.8;
        (low) 0.1, 0.9;
        (>=9/h) 0.4, 0.6;
      }
      """;

  static final String NET =
      """
      net { name = "seal"; }
      node load { states = ("low" "high" ">=9/h"); label = "50 % \\"full\\";"; }
      node seal { states = ("leaks" "tight"); }
      potential (load |) { data = (0.5 0.3 0.2); }
      potential (seal | load) {
        data = ((0.1 0.9) % low
                (0.2 0.8)
                (0.4 0.6));
      }
      """;

  static final String XDSL =
      """
      <smile version="1.0" id="seal"><nodes>
      <cpt id="load"><state id="low"/><state id="high"/><probabilities>0.7 0.3</probabilities></cpt>
      <cpt id="seal" dynamic="plate"><state id="leaks"/><state id="tight"/>
        <parents>load</parents>
        <probabilities>0.1 0.9 0.2 0.8</probabilities></cpt>
      <noisymax id="alarm" dynamic="plate"><state id="true"/><state id="false"/>
        <parents>load seal</parents>
        <strengths>1 0 0 1</strengths>
        <parameters>0.3 0.7 0 1 0.9 0.1 0 1 0.01 0.99</parameters></noisymax>
      <deterministic id="trip" dynamic="plate"><state id="no"/><state id="yes"/>
        <parents>alarm</parents><resultingstates>yes no</resultingstates></deterministic>
      </nodes><dynamic numslices="4">
      <cpt id="seal" order="1"><parents>seal</parents>
        <probabilities>1 0 0.01 0.99 1 0 0.05 0.95</probabilities></cpt>
      </dynamic></smile>
      """;

  private Samples() {}

  static String of(String extension) {
    return switch (extension) {
      case "bif" -> BIF;
      case "net" -> NET;
      default -> XDSL;
    };
  }

  static DynamicNetwork read(String text, String name) {
    return read(text.getBytes(UTF_8), name);
  }

  static DynamicNetwork read(byte[] bytes, String name) {
    try {
      return NetworkFormat.read(new ByteArrayInputStream(bytes), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
