package org.crecida.formats.geo;

import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.formats.Archive;
import org.crecida.formats.Encodings;
import org.crecida.study.Position;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The points and polygons of a shapefile (ESRI 1998), with its attributes and its projection. */
final class Shapefile {
  private static final int MAGIC = 9994;
  private static final int HEADER = 100;
  private static final int BOX = 32;

  private Shapefile() {}

  static boolean isOne(byte[] content) {
    return content.length >= HEADER && ByteBuffer.wrap(content).getInt() == MAGIC;
  }

  static void read(Archive zip, String path, Features features) {
    Optional<String> projection = beside(zip, path, "prj").map(Encodings::decode);
    features.use(projection.map(CoordinateSystem::described).orElse(CoordinateSystem.DEGREES));
    if (projection.isEmpty()) {
      features.note(Text.of("map.note.no-projection", path));
    }
    byte[] table =
        beside(zip, path, "dbf").orElseThrow(() -> Refusal.of("map.refusal.no-table", path));
    byte[] content = zip.read(path);
    try {
      ByteBuffer shapes = ByteBuffer.wrap(content);
      if (!isOne(content) || 2L * shapes.getInt(24) > content.length) {
        throw Refusal.of("map.refusal.damaged", path);
      }
      shapes.limit(2 * shapes.getInt(24)).position(HEADER);
      Attributes rows = Attributes.of(table, beside(zip, path, "cpg"));
      int row = 0;
      for (; shapes.hasRemaining(); row++) {
        shapes.getInt();
        int length = 2 * shapes.getInt();
        ByteBuffer shape = shapes.slice(shapes.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        shapes.position(shapes.position() + length);
        if (!rows.isDeleted(row)) {
          shape(shape, features);
          features.end(rows.at(row));
        }
      }
      if (row != rows.count()) {
        throw Refusal.of("map.refusal.damaged", path);
      }
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw Refusal.of("map.refusal.damaged", path);
    }
  }

  /** Types above 10 and 20 add heights and measures after the same fields. */
  private static void shape(ByteBuffer shape, Features features) {
    switch (shape.getInt()) {
      case 1, 11, 21 -> features.point(position(shape, features));
      case 8, 18, 28 -> {
        int count = shape.position(shape.position() + BOX).getInt();
        for (int i = 0; i < count; i++) {
          features.point(position(shape, features));
        }
      }
      case 5, 15, 25 -> polygons(rings(shape, features), features);
      default -> {
        // A line is neither a station nor an outline.
      }
    }
  }

  private static List<List<Position>> rings(ByteBuffer shape, Features features) {
    int parts = shape.position(shape.position() + BOX).getInt();
    int corners = shape.getInt();
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      starts.add(shape.getInt());
    }
    starts.add(corners);
    List<Position> all = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      all.add(position(shape, features));
    }
    return IntStream.range(0, parts)
        .mapToObj(i -> all.subList(starts.get(i), starts.get(i + 1)))
        .toList();
  }

  /** A hole runs anticlockwise, and belongs to the smallest outer ring around it. */
  private static void polygons(List<List<Position>> rings, Features features) {
    Map<Path2D, List<List<Position>>> outer = new LinkedHashMap<>();
    rings.stream()
        .filter(ring -> BasinOutline.turning(ring) <= 0)
        .sorted(Comparator.comparingDouble(ring -> -BasinOutline.turning(ring)))
        .forEach(ring -> outer.put(path(ring), new ArrayList<>(List.of(ring))));
    for (List<Position> ring : rings) {
      if (BasinOutline.turning(ring) > 0) {
        outer.entrySet().stream()
            .filter(
                one ->
                    ring.stream()
                        .limit(3)
                        .anyMatch(at -> one.getKey().contains(at.longitude(), at.latitude())))
            .findFirst()
            .ifPresentOrElse(
                one -> one.getValue().add(ring), () -> features.polygon(List.of(ring)));
      }
    }
    outer.values().forEach(features::polygon);
  }

  private static Path2D path(List<Position> ring) {
    Path2D path = new Path2D.Double();
    path.moveTo(ring.get(0).longitude(), ring.get(0).latitude());
    ring.forEach(at -> path.lineTo(at.longitude(), at.latitude()));
    return path;
  }

  private static Position position(ByteBuffer shape, Features features) {
    double x = shape.getDouble();
    return features.position(x, shape.getDouble());
  }

  private static Optional<byte[]> beside(Archive zip, String path, String ending) {
    String wanted = path.substring(0, path.length() - 3) + ending;
    return zip.paths().stream().filter(wanted::equalsIgnoreCase).findFirst().map(zip::read);
  }

  /** The dBASE table, which has a row for each shape. */
  private record Attributes(ByteBuffer table, Optional<Charset> charset) {
    private static final int FIELD = 32;

    /** Without a code page that Java knows, each text is UTF-8 if it can be, or else Windows'. */
    static Attributes of(byte[] content, Optional<byte[]> codePage) {
      return new Attributes(
          ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN),
          codePage
              .map(
                  bytes ->
                      Encodings.decode(bytes)
                          .strip()
                          .replaceFirst("^(ANSI |OEM )?(\\d{3,4})$", "cp$2"))
              .filter(name -> name.matches("[A-Za-z][\\w-]*") && Charset.isSupported(name))
              .map(Charset::forName));
    }

    int count() {
      return table.getInt(4);
    }

    boolean isDeleted(int row) {
      return table.get(start(row)) == '*';
    }

    Map<String, String> at(int row) {
      Map<String, String> cells = new LinkedHashMap<>();
      int from = start(row) + 1;
      for (int field = FIELD; table.get(field) != '\r'; field += FIELD) {
        int width = Byte.toUnsignedInt(table.get(field + 16));
        String cell = text(from, width);
        boolean numeric = table.get(field + 11) == 'N' || table.get(field + 11) == 'F';
        cells.put(text(field, 11), numeric ? plain(cell) : cell);
        from += width;
      }
      return cells;
    }

    /** A number without its padding of zeros; asterisks stand for none. */
    private static String plain(String cell) {
      return cell.matches("[-+]?\\d*\\.?\\d+([eE][-+]?\\d{1,3})?")
          ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
          : cell.replace("*", "");
    }

    private int start(int row) {
      return Short.toUnsignedInt(table.getShort(8)) + row * Short.toUnsignedInt(table.getShort(10));
    }

    private String text(int from, int width) {
      int length = 0;
      while (length < width && table.get(from + length) != 0) {
        length++;
      }
      byte[] bytes = new byte[length];
      table.get(from, bytes);
      return charset
          .map(known -> new String(bytes, known))
          .orElseGet(() -> Encodings.decode(bytes))
          .strip();
    }
  }
}
