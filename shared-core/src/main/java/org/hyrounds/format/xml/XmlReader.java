package org.hyrounds.format.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.hyrounds.support.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Reads XML into {@link XmlElement}s. It fetches nothing and expands no entities but XML's own, and
 * relies on no parser feature for that, since Android's parser knows few of them.
 */
public final class XmlReader {
  private XmlReader() {}

  /** The most that a file may hold. */
  public record Limits(int bytes, int depth, int elements) {
    /** The depth lets readers recurse over elements on any thread's stack. */
    public static final Limits DEFAULT = new Limits(64 << 20, 200, 2_000_000);
  }

  /** Reads a document, named {@code source} in messages, and returns its root. */
  public static XmlElement read(InputStream in, String source) throws IOException {
    return read(in, source, Limits.DEFAULT);
  }

  public static XmlElement read(InputStream in, String source, Limits limits) throws IOException {
    return parse(XmlText.decode(in, source, limits.bytes()), source, limits);
  }

  /** Reads a document that is already text. */
  public static XmlElement parse(String text, String source) {
    return parse(text, source, Limits.DEFAULT);
  }

  public static XmlElement parse(String text, String source, Limits limits) {
    if (text.length() > limits.bytes()) {
      throw XmlText.tooLarge(source, limits.bytes());
    }
    Handler handler = new Handler(source, limits);
    try {
      XMLReader reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
      liftPlatformLimits(reader);
      reader.setContentHandler(handler);
      reader.setErrorHandler(handler);
      reader.setEntityResolver(handler);
      reader.parse(new InputSource(new StringReader(XmlText.withoutProlog(text, source))));
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException parse ? parse.getLineNumber() : handler.line();
      throw new InputException(
          source + ":" + Math.max(1, line),
          "This is not well-formed XML: " + e.getMessage(),
          "Mend the markup there, or save the file again from the program that made it.");
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("This platform has no XML parser", e);
    }
    return handler.finished.get(0);
  }

  /** Newer JDKs refuse 101 levels, or 100,001 escaped characters; {@link Limits} decides here. */
  private static void liftPlatformLimits(XMLReader reader) {
    for (String limit :
        List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
      try {
        reader.setProperty("jdk.xml." + limit, "0");
      } catch (SAXException notTheJdksParser) {
        return;
      }
    }
  }

  private record Open(XmlElement element, int firstChild, int firstCharacter) {}

  private static final class Handler extends DefaultHandler {
    private final String source;
    private final Limits limits;
    private final List<Open> open = new ArrayList<>();
    private final List<XmlElement> finished = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private Locator locator = new LocatorImpl();
    private int elements;

    Handler(String source, Limits limits) {
      this.source = source;
      this.limits = limits;
    }

    int line() {
      return locator.getLineNumber();
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
      locator = documentLocator;
    }

    @Override
    public InputSource resolveEntity(String publicId, String systemId) {
      return new InputSource(new StringReader(""));
    }

    @Override
    public void startElement(String uri, String local, String qualified, Attributes attributes) {
      String[] namesAndValues = new String[2 * attributes.getLength()];
      for (int i = 0; i < attributes.getLength(); i++) {
        namesAndValues[2 * i] = attributes.getQName(i);
        namesAndValues[2 * i + 1] = attributes.getValue(i);
      }
      String name = qualified.substring(qualified.indexOf(':') + 1);
      XmlElement element = new XmlElement(source, line(), name, namesAndValues);
      if (open.size() >= limits.depth()) {
        throw element.error(
            "Elements are nested more than " + limits.depth() + " deep.", "Flatten the nesting.");
      }
      if (++elements > limits.elements()) {
        throw element.error(
            "The file has more than " + limits.elements() + " elements.", "Split the file.");
      }
      open.add(new Open(element, finished.size(), text.length()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String local, String qualified) {
      Open ended = open.remove(open.size() - 1);
      List<XmlElement> children = finished.subList(ended.firstChild(), finished.size());
      ended.element().close(children, text.substring(ended.firstCharacter()).trim());
      children.clear();
      text.setLength(ended.firstCharacter());
      finished.add(ended.element());
    }
  }
}
