package org.crecida.formats.workbook;

import static org.crecida.formats.workbook.XmlPart.attribute;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.DateUtil;
import org.crecida.formats.Archive;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Origin;
import org.jspecify.annotations.Nullable;

/** An XLSX read as a stream. POI would unpack it whole, which the heap does not allow. */
final class XlsxWorkbook implements Workbook {
  static final String MAIN_PART = "xl/workbook.xml";

  /** The most that POI is given to compute formulas in. */
  private static final long COMPUTABLE_BYTES = 12 << 20;

  private final String file;
  private final byte[] content;
  private final Archive archive;
  private final Map<String, String> sheetParts = new LinkedHashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final BitSet dateStyles = new BitSet();

  /** The shared strings, one to a row, with an empty one kept as a row of two cells. */
  private final Grid strings;

  private boolean from1904;
  private boolean stale;
  private boolean uncomputed;
  private @Nullable PoiWorkbook computed;

  XlsxWorkbook(String file, byte[] content, Archive archive) {
    this.file = file;
    this.content = content;
    this.archive = archive;
    strings = new Grid(Origin.of(file), Grid.NO_SEPARATOR);
    Map<String, String> targets = new HashMap<>();
    walk(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          String target = attribute(xml, "Target");
          targets.put(
              attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
    walk(MAIN_PART, xml -> describe(xml, targets));
    targets.values().stream()
        .filter(part -> part.endsWith("styles.xml"))
        .findFirst()
        .ifPresent(this::readStyles);
    targets.values().stream()
        .filter(part -> part.endsWith("haredStrings.xml"))
        .findFirst()
        .ifPresent(this::readStrings);
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(sheetParts.keySet());
  }

  @Override
  public boolean isHidden(String sheet) {
    return hidden.contains(sheet);
  }

  @Override
  public Grid sheet(String name) {
    Grid grid = new Grid(new Origin(file, name, Origin.Along.ROWS), Grid.NO_SEPARATOR);
    int[] row = {0};
    uncomputed = false;
    walk(
        sheetParts.getOrDefault(name, ""),
        xml -> {
          if (xml.getLocalName().equals("row")) {
            grid.endRow(row[0]);
            row[0] =
                attribute(xml, "r").isEmpty() ? row[0] + 1 : Integer.parseInt(attribute(xml, "r"));
          } else if (xml.getLocalName().equals("c")) {
            cell(xml, grid);
          }
        });
    grid.endRow(row[0]);
    if (uncomputed && archive.unpackedSize() <= COMPUTABLE_BYTES) {
      computed = computed == null ? new PoiWorkbook(file, content) : computed;
      return computed.sheet(name);
    }
    return grid;
  }

  private void describe(XMLStreamReader xml, Map<String, String> targets) {
    switch (xml.getLocalName()) {
      case "workbookPr" -> from1904 |= attribute(xml, "date1904").matches("1|true");
      case "calcPr" -> stale = attribute(xml, "fullCalcOnLoad").matches("1|true");
      case "sheet" -> {
        sheetParts.put(attribute(xml, "name"), targets.getOrDefault(attribute(xml, "id"), ""));
        if (attribute(xml, "state").endsWith("idden")) {
          hidden.add(attribute(xml, "name"));
        }
      }
      default -> {}
    }
  }

  private void readStyles(String part) {
    Map<String, String> formats = new HashMap<>();
    int[] style = {-1};
    walk(
        part,
        xml -> {
          String id = attribute(xml, "numFmtId");
          switch (xml.getLocalName()) {
            case "numFmt" -> formats.putIfAbsent(id, attribute(xml, "formatCode"));
            case "cellXfs" -> style[0] = 0;
            case "xf" -> {
              if (style[0] >= 0) {
                dateStyles.set(
                    style[0]++,
                    !id.isEmpty() && DateUtil.isADateFormat(Integer.parseInt(id), formats.get(id)));
              }
            }
            default -> {}
          }
        });
  }

  private void readStrings(String part) {
    walk(
        part,
        xml -> {
          if (xml.getLocalName().equals("si")) {
            String text = Cells.clean(children(xml).getOrDefault("t", ""));
            strings.addRow(0, text.isEmpty() ? List.of("", "-") : List.of(text));
          }
        });
  }

  private void cell(XMLStreamReader xml, Grid grid) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    grid.skipTo(columnOf(attribute(xml, "r")));
    Map<String, String> parts = children(xml);
    String value = parts.getOrDefault("v", "").strip();
    if (parts.containsKey("f")
        && (value.isEmpty() ? !type.equals("str") || stale : stale && value.equals("0"))) {
      uncomputed = true;
      grid.add("=" + parts.get("f"));
    } else if (type.equals("inlineStr") || value.isEmpty()) {
      grid.add(parts.getOrDefault("t", ""));
    } else if (type.equals("s")) {
      grid.add(strings.cell(Integer.parseInt(value), 0));
    } else if (type.equals("b")) {
      grid.add(value.equals("1") ? "TRUE" : "FALSE");
    } else if (!type.isEmpty() && !type.equals("n")) {
      grid.add(value);
    } else {
      double number = Double.parseDouble(value);
      if (!style.isEmpty()
          && dateStyles.get(Integer.parseInt(style))
          && number >= 1
          && number < 3e6) {
        grid.add(Workbook.dateText(DateUtil.getLocalDateTime(number, from1904, true)));
      } else {
        grid.add(number);
      }
    }
  }

  /** The text inside the current element, by the name of its holder; phonetic hints are skipped. */
  private Map<String, String> children(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> texts = new HashMap<>(4);
    String holder = "";
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        holder = xml.getLocalName();
        phonetic |= holder.equals("rPh");
        texts.putIfAbsent(holder, "");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        holder = "";
      } else if (xml.isCharacters()
          && !phonetic
          && texts.getOrDefault(holder, "").length() < 32_767) {
        texts.merge(holder, xml.getText(), String::concat);
      }
    }
    return texts;
  }

  private static int columnOf(String reference) {
    int column = 0;
    for (int at = 0;
        at < Math.min(3, reference.length()) && Character.isLetter(reference.charAt(at));
        at++) {
      column = column * 26 + reference.charAt(at) - 'A' + 1;
    }
    return column - 1;
  }

  private void walk(String part, XmlPart.Visitor visitor) {
    XmlPart.walk(file, archive, part, visitor);
  }
}
