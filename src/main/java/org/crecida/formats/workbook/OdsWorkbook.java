package org.crecida.formats.workbook;

import static org.crecida.formats.workbook.XmlPart.attribute;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.crecida.formats.Archive;
import org.crecida.formats.Limits;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Origin;
import org.crecida.text.Refusal;
import org.jspecify.annotations.Nullable;

/** An OpenDocument spreadsheet. All its sheets are in one part, which is read once, as a stream. */
final class OdsWorkbook implements Workbook {
  static final String MAIN_PART = "content.xml";
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final int WIDEST = 16_384;
  private static final int LONGEST_TEXT = 32_767;

  /** A few bytes can repeat a cell a billion times, so the whole book has a limit of characters. */
  private static final long MOST_CHARACTERS = 20L * Limits.VALUES;

  /** A cell that is not empty, which stands in this many columns. */
  private record Run(int column, int count, String text, @Nullable Double number) {}

  private final String file;
  private final Map<String, Grid> sheets = new LinkedHashMap<>();
  private final Set<String> hiddenStyles = new HashSet<>();
  private final Set<String> hidden = new HashSet<>();
  private String style = "";
  private Grid grid;
  private int line;
  private long characters;

  OdsWorkbook(String file, Archive archive) {
    this.file = file;
    grid = new Grid(Origin.of(file), Grid.NO_SEPARATOR);
    if (archive.paths().contains("META-INF/manifest.xml")) {
      XmlPart.walk(
          file,
          archive,
          "META-INF/manifest.xml",
          xml -> {
            if (xml.getLocalName().equals("encryption-data")) {
              throw Refusal.of("formats.refusal.password", file);
            }
          });
    }
    XmlPart.walk(file, archive, MAIN_PART, this::visit);
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public boolean isHidden(String sheet) {
    return hidden.contains(sheet);
  }

  @Override
  public Grid sheet(String name) {
    return Objects.requireNonNull(sheets.get(name));
  }

  private void visit(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "style" -> style = attribute(xml, "name");
      case "table-properties" -> {
        if (attribute(xml, "display").equals("false")) {
          hiddenStyles.add(style);
        }
      }
      case "table" -> {
        String name = attribute(xml, "name");
        grid = new Grid(new Origin(file, name, Origin.Along.ROWS), Grid.NO_SEPARATOR);
        line = 0;
        // A table with no name is the cache of a link to another program.
        if (!name.isEmpty() && sheets.put(name, grid) != null) {
          throw Refusal.of("formats.refusal.zip", file);
        }
        if (sheets.size() > Limits.ENTRIES) {
          throw Origin.of(file).tooManyValues();
        }
        if (hiddenStyles.contains(attribute(xml, "style-name"))) {
          hidden.add(name);
        }
      }
      case "table-row" -> row(xml);
      default -> {}
    }
  }

  private void row(XMLStreamReader xml) throws XMLStreamException {
    int repeats = count(xml, "number-rows-repeated");
    List<Run> runs = new ArrayList<>();
    for (int column = 0; xml.nextTag() == XMLStreamConstants.START_ELEMENT; ) {
      int count = Math.min(count(xml, "number-columns-repeated"), WIDEST - column);
      Run run = cell(xml, column, count);
      if (count > 0 && !run.text.isEmpty()) {
        int gap = runs.isEmpty() ? column : column - runs.get(runs.size() - 1).column;
        characters += (long) repeats * (gap + count * (run.text.length() + 3L));
        if (characters > MOST_CHARACTERS) {
          throw Origin.of(file).tooManyValues();
        }
        runs.add(run);
      }
      column += count;
    }
    for (int copy = 1; copy <= repeats && !runs.isEmpty(); copy++) {
      runs.forEach(this::add);
      grid.endRow(line + copy);
    }
    line += repeats;
  }

  private void add(Run run) {
    grid.skipTo(run.column);
    for (int copy = 0; copy < run.count; copy++) {
      if (run.number == null) {
        grid.add(run.text);
      } else {
        grid.add(run.number);
      }
    }
  }

  /** The stored value, not the one shown, which is rounded and written in the author's locale. */
  private static Run cell(XMLStreamReader xml, int column, int count) throws XMLStreamException {
    String type = Objects.requireNonNullElse(xml.getAttributeValue(OFFICE, "value-type"), "");
    String number = attribute(xml, "value");
    String date = attribute(xml, "date-value");
    String time = attribute(xml, "time-value");
    String formula = attribute(xml, "formula");
    String shown = text(xml);
    // An error's stored value may be 0.
    boolean failed = !formula.isEmpty() && shown.matches("#[A-Z¡¿].*|Err:.*");
    if (!failed && !number.isEmpty() && !type.equals("string")) {
      return new Run(column, count, number, Double.valueOf(number));
    }
    String text = shown;
    if (!failed && type.equals("date")) {
      text =
          date.length() < 19 ? date : Workbook.dateText(LocalDateTime.parse(date.substring(0, 19)));
    } else if (!failed && type.equals("time")) {
      Duration span = Duration.parse(time).plusMillis(500);
      text =
          String.format(
              Locale.ROOT,
              "%02d:%02d:%02d",
              span.toHours(),
              span.toMinutesPart(),
              span.toSecondsPart());
    } else if (shown.isEmpty() && type.isEmpty() && formula.indexOf('=') >= 0) {
      // A formula whose result is the empty text has a paragraph; one never computed has none.
      text = formula.substring(formula.indexOf('='));
    }
    return new Run(column, count, text.strip(), null);
  }

  /** The paragraphs of a cell, each with a blank after it, without its comments and drawings. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean inParagraph = false;
    for (int depth = 0; depth >= 0; ) {
      int event = xml.next();
      String more = "";
      if (event == XMLStreamConstants.START_ELEMENT) {
        inParagraph |= depth++ == 0 && xml.getLocalName().equals("p");
        more = inParagraph && xml.getLocalName().matches("s|tab|line-break") ? " " : "";
      } else if (event == XMLStreamConstants.END_ELEMENT && --depth == 0 && inParagraph) {
        inParagraph = false;
        more = " ";
      } else if (inParagraph && xml.isCharacters()) {
        more = xml.getText();
      }
      text.append(text.length() < LONGEST_TEXT ? more : "");
    }
    return text.toString();
  }

  private static int count(XMLStreamReader xml, String name) {
    String given = attribute(xml, name);
    return given.isEmpty() ? 1 : Math.max(1, Integer.parseInt(given));
  }
}
