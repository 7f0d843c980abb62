package org.hyrounds.format.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyrounds.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlReaderTest {
  @Test
  void whatIsWithinOurLimitsIsReadOnAnyJdk() {
    String escapes = "<a>" + "&amp;".repeat(200_000) + "</a>";
    assertThat(XmlReader.parse(escapes, "f.xml").text()).hasSize(200_000);
    assertThat(XmlReader.parse("<a>".repeat(200) + "</a>".repeat(200), "f.xml").children())
        .hasSize(1);
  }

  @Test
  void keepsLinesTextAndAttributes() {
    XmlElement root =
        XmlReader.parse(
            "\n<?xml version='1.0'?>\r\n<!DOCTYPE a>\n<p:a> x <b n='1'>y</b>\n<c/></p:a>", "f");
    assertThat(root.name()).isEqualTo("a");
    assertThat(root.text()).isEqualTo("x");
    assertThat(root.children()).extracting(XmlElement::place).containsExactly("f:4", "f:5");
    assertThat(root.children("b").get(0).required("n")).isEqualTo("1");
    assertThatThrownBy(() -> root.required("n")).hasMessageContaining("f:4: <a> has no n.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsARecodedFileWhateverItDeclares(String charset) throws IOException {
    byte[] bytes =
        "<?xml version='1.0' encoding='UTF-8'?><a>Kühler</a>".getBytes(Charset.forName(charset));
    assertThat(XmlReader.read(new ByteArrayInputStream(bytes), "f").text()).isEqualTo("Kühler");
  }

  @Test
  void neitherLoadsADocumentTypeNorExpandsEntities(@TempDir Path folder) throws IOException {
    Path type = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST a n CDATA 'loaded'>");
    assertThat(XmlReader.parse("<!DOCTYPE a SYSTEM '" + type.toUri() + "'><a/>", "f").attributes())
        .isEmpty();
    assertThatThrownBy(() -> XmlReader.parse("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>", "f"))
        .hasMessageContaining("f:1: The document type declares an entity");
  }

  @Test
  void refusesOnlyPastEachLimit() {
    String text = "<a><b/><b/></a>";
    assertThat(XmlReader.parse(text, "f", new XmlReader.Limits(15, 2, 3)).children()).hasSize(2);
    assertThatThrownBy(() -> XmlReader.parse(text, "f", new XmlReader.Limits(14, 2, 3)))
        .hasMessageContaining("larger than 14 bytes");
    assertThatThrownBy(() -> XmlReader.parse(text, "f", new XmlReader.Limits(15, 1, 3)))
        .hasMessageContaining("nested more than 1 deep");
    assertThatThrownBy(() -> XmlReader.parse(text, "f", new XmlReader.Limits(15, 2, 2)))
        .hasMessageContaining("more than 2 elements");
  }

  @Test
  void namesTheLineOfBrokenMarkup() {
    assertThatThrownBy(() -> XmlReader.parse("<a>\n<b>\n</a>", "f"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("f:3: This is not well-formed XML");
    assertThatThrownBy(() -> XmlReader.parse(" ", "f")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> XmlReader.parse("a,b", "f")).hasMessageContaining("is not XML");
  }

  @Test
  void writtenTextComesBackAsItWas() {
    String awkward = "a<b & \"c\"\t\r\n]]> d";
    XmlWriter writer = new XmlWriter();
    writer.open("a", "n", awkward);
    writer.text("b", awkward);
    XmlElement root = XmlReader.parse(writer.finish(), "f");
    assertThat(root.attribute("n")).isEqualTo(awkward);
    assertThat(root.children().get(0).text()).isEqualTo(awkward);
  }
}
