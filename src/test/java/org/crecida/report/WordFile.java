package org.crecida.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.FtrDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.HdrDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.SettingsDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** A DOCX, read back: as POI reads it, and its XML parts by their names under {@code word/}. */
public record WordFile(XWPFDocument document, Map<String, String> parts) {
  public static WordFile of(byte[] docx) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(docx))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().matches("word/\\w+\\.xml")) {
          parts.put(
              entry.getName().replaceAll("word/|\\.xml", ""),
              new String(zip.readAllBytes(), StandardCharsets.UTF_8));
        }
      }
    }
    return new WordFile(new XWPFDocument(new ByteArrayInputStream(docx)), parts);
  }

  /** What breaks the schemas of ECMA-376, in any part. */
  public List<String> violations() throws XmlException {
    List<String> found = new ArrayList<>();
    for (Map.Entry<String, String> part : parts.entrySet()) {
      // As Word reads it, which takes every choice.
      String xml = part.getValue().replaceAll("</?mc:[^>]*>", "");
      XmlObject root =
          switch (part.getKey().replaceAll("\\d", "")) {
            case "document" -> DocumentDocument.Factory.parse(xml);
            case "styles" -> StylesDocument.Factory.parse(xml);
            case "numbering" -> NumberingDocument.Factory.parse(xml);
            case "settings" -> SettingsDocument.Factory.parse(xml);
            case "header" -> HdrDocument.Factory.parse(xml);
            case "footer" -> FtrDocument.Factory.parse(xml);
            default -> throw new AssertionError("No schema for " + part.getKey());
          };
      List<XmlError> errors = new ArrayList<>();
      root.validate(new XmlOptions().setErrorListener(errors));
      errors.forEach(error -> found.add(part.getKey() + ": " + error.getMessage()));
    }
    return found;
  }

  /** The text of the paragraphs that have a style, those in tables last. */
  public List<String> styled(String style) {
    return Stream.concat(
            document.getParagraphs().stream(),
            document.getTables().stream()
                .flatMap(table -> table.getRows().stream())
                .flatMap(row -> row.getTableCells().stream())
                .flatMap(cell -> cell.getParagraphs().stream()))
        .filter(paragraph -> style.equals(paragraph.getStyle()))
        .map(XWPFParagraph::getText)
        .toList();
  }

  /** The first group of each match in a part. */
  public List<String> found(String part, String regex) {
    return Pattern.compile(regex)
        .matcher(parts.get(part))
        .results()
        .map(one -> one.group(1))
        .toList();
  }

  /** The codes of a part's fields. */
  public List<String> fields(String part) {
    return found(part, "<w:instrText[^>]*> (.*?) </w:instrText>");
  }
}
