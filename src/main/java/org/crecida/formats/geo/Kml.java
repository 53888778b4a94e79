package org.crecida.formats.geo;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.crecida.formats.StationFacts;
import org.crecida.study.Position;
import org.crecida.text.Numbers;
import org.crecida.text.Refusal;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The placemarks of KML 2.2. No document type is accepted, and no link is followed. */
final class Kml {
  private Kml() {}

  static void read(byte[] content, Features features) {
    features.use(CoordinateSystem.DEGREES);
    Element root = parse(content);
    if (!root.getLocalName().equals("kml")) {
      throw Refusal.of("map.refusal.format");
    }
    for (Element placemark : all(root, "Placemark")) {
      all(placemark, "Point").forEach(point -> corners(point, features).forEach(features::point));
      for (Element polygon : all(placemark, "Polygon")) {
        features.polygon(
            Stream.of("outerBoundaryIs", "innerBoundaryIs")
                .flatMap(side -> all(polygon, side).stream())
                .flatMap(side -> all(side, "LinearRing").stream())
                .map(ring -> corners(ring, features))
                .toList());
      }
      Map<String, String> attributes = new LinkedHashMap<>();
      all(placemark, "SimpleData")
          .forEach(data -> attributes.put(data.getAttribute("name"), data.getTextContent()));
      all(placemark, "Data")
          .forEach(data -> attributes.put(data.getAttribute("name"), text(data, "value")));
      attributes.putIfAbsent("name", text(placemark, "name"));
      features.end(attributes);
    }
  }

  static byte[] write(MapFile file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("kml");
      xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
      xml.writeStartElement("Document");
      for (StationFacts station : file.stations()) {
        write(xml, station);
      }
      for (BasinOutline outline : file.outlines()) {
        write(xml, outline);
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(XMLStreamWriter xml, StationFacts station) throws XMLStreamException {
    xml.writeStartElement("Placemark");
    nested(xml, station.label(), "name");
    xml.writeStartElement("ExtendedData");
    for (var attribute : GeoJson.attributesOf(station).entrySet()) {
      xml.writeStartElement("Data");
      xml.writeAttribute("name", attribute.getKey());
      Object value = attribute.getValue();
      nested(
          xml, value instanceof Double number ? Numbers.plain(number) : value.toString(), "value");
      xml.writeEndElement();
    }
    xml.writeEndElement();
    Position at =
        new Position(
            Objects.requireNonNull(station.latitude()),
            Objects.requireNonNull(station.longitude()));
    nested(xml, written(List.of(at)), "Point", "coordinates");
    xml.writeEndElement();
  }

  private static void write(XMLStreamWriter xml, BasinOutline outline) throws XMLStreamException {
    xml.writeStartElement("Placemark");
    nested(xml, outline.name(), "name");
    nested(xml, "0", "Style", "PolyStyle", "fill");
    xml.writeStartElement("MultiGeometry");
    for (List<List<Position>> polygon : outline.polygons()) {
      xml.writeStartElement("Polygon");
      for (int i = 0; i < polygon.size(); i++) {
        String side = i == 0 ? "outerBoundaryIs" : "innerBoundaryIs";
        nested(xml, written(polygon.get(i)), side, "LinearRing", "coordinates");
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
    xml.writeEndElement();
  }

  /** Text within these elements, less the characters that XML cannot hold. */
  private static void nested(XMLStreamWriter xml, String text, String... names)
      throws XMLStreamException {
    for (String name : names) {
      xml.writeStartElement(name);
    }
    xml.writeCharacters(text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " "));
    for (int i = 0; i < names.length; i++) {
      xml.writeEndElement();
    }
  }

  private static String written(List<Position> corners) {
    return corners.stream()
        .map(at -> Numbers.plain(at.longitude()) + "," + Numbers.plain(at.latitude()))
        .collect(Collectors.joining(" "));
  }

  private static Element parse(byte[] content) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", 100);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(content)).getDocumentElement();
    } catch (SAXException | IOException e) {
      throw String.valueOf(e.getMessage()).contains("DOCTYPE")
          ? Refusal.of("map.refusal.doctype")
          : Refusal.of(
              "map.refusal.xml", e instanceof SAXParseException at ? at.getLineNumber() : 1);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Position> corners(Element shape, Features features) {
    return Pattern.compile("\\s+")
        .splitAsStream(text(shape, "coordinates").replaceAll("\\s+", " ").replaceAll(" ?, ?", ","))
        .filter(tuple -> !tuple.isEmpty())
        .map(tuple -> tuple.split(",", -1))
        // More than three parts are decimal commas, or tuples run together.
        .map(
            parts ->
                parts.length == 2 || parts.length == 3
                    ? features.position(number(parts[0]), number(parts[1]))
                    : features.position(Double.NaN, Double.NaN))
        .toList();
  }

  private static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static String text(Element parent, String name) {
    return all(parent, name).stream()
        .findFirst()
        .map(one -> one.getTextContent().strip())
        .orElse("");
  }

  private static List<Element> all(Element parent, String name) {
    NodeList found = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
