package org.crecida.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.crecida.formats.Archive;
import org.crecida.text.Refusal;

/** An XML file inside a workbook's zip, read as a stream and without its external references. */
final class XmlPart {

  interface Visitor {
    void element(XMLStreamReader xml) throws XMLStreamException;
  }

  private XmlPart() {}

  /** Shows the visitor each element's start, save those that it reads past by itself. */
  static void walk(String file, Archive archive, String part, Visitor visitor) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = archive.stream(part)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.element(xml);
        }
      }
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | DateTimeException e) {
      throw Refusal.of("formats.refusal.zip", file);
    }
  }

  /** An attribute of the current element, in any namespace; empty if it has none. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
