package org.crecida.formats.workbook;

import com.healthmarketscience.jackcess.Column;
import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.DateTimeType;
import com.healthmarketscience.jackcess.Row;
import com.healthmarketscience.jackcess.Table;
import com.healthmarketscience.jackcess.TableMetaData;
import com.healthmarketscience.jackcess.impl.UnsupportedCodecException;
import com.healthmarketscience.jackcess.util.MemFileChannel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Origin;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An Access database in memory, with a sheet for each of its own tables. A linked table names a
 * file or a server elsewhere, so it is never opened.
 */
public final class AccessDatabase implements Workbook {
  private final String file;
  private final Database database;
  private final List<String> own = new ArrayList<>();
  private final List<String> linked = new ArrayList<>();

  AccessDatabase(String file, byte[] content) {
    this.file = file;
    try {
      database =
          new DatabaseBuilder()
              .setChannel(MemFileChannel.newChannel(new ByteArrayInputStream(content)))
              .setReadOnly(true)
              .open();
      database.setLinkResolver(
          (from, target) -> {
            throw new IOException("Links are not followed");
          });
      database.setEvaluateExpressions(false);
      database.setDateTimeType(DateTimeType.LOCAL_DATE_TIME);
      for (TableMetaData table : database.newTableMetaDataIterable()) {
        if (!table.isSystem()) {
          (table.getType() == TableMetaData.Type.LOCAL ? own : linked).add(table.getName());
        }
      }
    } catch (UnsupportedCodecException e) {
      throw Refusal.of("formats.refusal.password", file);
    } catch (IOException | RuntimeException e) {
      throw Refusal.of("formats.refusal.database", file);
    }
    own.sort(null);
  }

  /** That the linked tables were not read, if there are any. */
  public List<Text> notes() {
    return linked.isEmpty()
        ? List.of()
        : List.of(Origin.of(file).says("formats.note.linked", Text.some(linked)));
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(own);
  }

  @Override
  public boolean isHidden(String sheet) {
    return false;
  }

  /** The names of the columns, and then the records, which are numbered from 1. */
  @Override
  public Grid sheet(String name) {
    Grid grid = new Grid(new Origin(file, name, Origin.Along.RECORDS), Grid.NO_SEPARATOR);
    try {
      Table table = database.getTable(name);
      List<String> columns = table.getColumns().stream().map(Column::getName).toList();
      grid.addRow(0, columns);
      int count = 0;
      for (Row row : table) {
        columns.forEach(column -> add(grid, row.get(column)));
        grid.endRow(++count);
      }
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw Refusal.of("formats.refusal.database", grid.origin().whole());
    }
    return grid;
  }

  private static void add(Grid grid, @Nullable Object value) {
    if (value instanceof Number number) {
      // Through its digits, so that a single-precision 486.3 does not become 486.29998779.
      grid.add(Double.parseDouble(number.toString()));
    } else if (value instanceof LocalDateTime time) {
      // Access keeps a time of day as that time on its day zero.
      boolean clock = time.toLocalDate().equals(LocalDate.of(1899, 12, 30));
      grid.add(clock ? time.toLocalTime().withNano(0).toString() : Workbook.dateText(time));
    } else {
      grid.add(value instanceof String || value instanceof Boolean ? value.toString() : "");
    }
  }
}
