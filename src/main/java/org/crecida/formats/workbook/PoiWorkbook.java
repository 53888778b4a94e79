package org.crecida.formats.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Origin;
import org.crecida.text.Refusal;

/** A workbook held whole in memory: an XLS, or a small XLSX whose formulas must be computed. */
final class PoiWorkbook implements Workbook {
  private final String file;
  private final org.apache.poi.ss.usermodel.Workbook book;
  private final FormulaEvaluator evaluator;

  PoiWorkbook(String file, byte[] content) {
    this.file = file;
    try {
      book = WorkbookFactory.create(new ByteArrayInputStream(content));
    } catch (EncryptedDocumentException e) {
      throw Refusal.of("formats.refusal.password", file);
    } catch (IOException | RuntimeException e) {
      throw Refusal.of("formats.refusal.zip", file);
    }
    evaluator = book.getCreationHelper().createFormulaEvaluator();
  }

  @Override
  public List<String> sheetNames() {
    return IntStream.range(0, book.getNumberOfSheets()).mapToObj(book::getSheetName).toList();
  }

  @Override
  public boolean isHidden(String sheet) {
    return book.isSheetHidden(book.getSheetIndex(sheet))
        || book.isSheetVeryHidden(book.getSheetIndex(sheet));
  }

  @Override
  public Grid sheet(String name) {
    Grid grid = new Grid(new Origin(file, name, Origin.Along.ROWS), Grid.NO_SEPARATOR);
    try {
      for (Row row : book.getSheet(name)) {
        for (Cell cell : row) {
          grid.skipTo(cell.getColumnIndex());
          add(grid, cell);
        }
        grid.endRow(row.getRowNum() + 1);
      }
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException e) {
      throw Refusal.of("formats.refusal.zip", file);
    }
    return grid;
  }

  private void add(Grid grid, Cell cell) {
    CellType type = cell.getCellType() == CellType.FORMULA ? result(cell) : cell.getCellType();
    switch (type) {
      case NUMERIC -> {
        if (DateUtil.isCellDateFormatted(cell) && cell.getNumericCellValue() >= 1) {
          grid.add(Workbook.dateText(cell.getLocalDateTimeCellValue()));
        } else {
          grid.add(cell.getNumericCellValue());
        }
      }
      case STRING -> grid.add(cell.getStringCellValue());
      case BOOLEAN -> grid.add(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
      case ERROR -> grid.add(FormulaError.forInt(cell.getErrorCellValue()).getString());
      case FORMULA -> grid.add("=" + cell.getCellFormula());
      default -> grid.add("");
    }
  }

  /** Programs that write formulas without computing them store nothing or 0 as the result. */
  private CellType result(Cell cell) {
    CellType stored = cell.getCachedFormulaResultType();
    boolean blank = stored == CellType.STRING && cell.getStringCellValue().isEmpty();
    if (!blank && (stored != CellType.NUMERIC || cell.getNumericCellValue() != 0)) {
      return stored;
    }
    try {
      return evaluator.evaluateFormulaCell(cell);
    } catch (RuntimeException | StackOverflowError beyondTheEvaluator) {
      return CellType.FORMULA;
    }
  }
}
