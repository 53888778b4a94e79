package org.crecida.report.plot;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The shipped outlines of Natural Earth within a frame. docs/maps.md describes their files. */
public record BaseMap(List<Feature> features) {
  private static final int CELL = 30;
  private static final double STEPS = 500;

  /** A wider frame, in degrees, is drawn from the coarse outlines of the world. */
  private static final double WIDEST_IN_DETAIL = 70;

  /**
   * What a feature is, in the order of drawing, with its colours and its line's width in pixels.
   */
  public enum Kind {
    LAND("#9DBBC9", "#FAF9F5", 1.6),
    LAKE("#9DBBC9", Palette.SEA, 1.2),
    RIVER("#74ADD1", "", 1.1),
    STATE("#C4BDB2", "", 0.9),
    BORDER("#8E867A", "", 1.2),
    NAME("", "#857D71", 0);

    public final String line;

    /** Empty for what is not filled. */
    public final String fill;

    public final double width;

    Kind(String line, String fill, double width) {
      this.line = line;
      this.fill = fill;
      this.width = width;
    }
  }

  /**
   * A line, a ring or a state's name.
   *
   * @param corners longitude and latitude
   * @param size about how many degrees wide the named state is
   */
  public record Feature(Kind kind, List<Point2D> corners, double size, String name) {}

  public static BaseMap within(MapFrame frame) {
    List<String> files = new ArrayList<>();
    if (frame.east() - frame.west() > WIDEST_IN_DETAIL) {
      files.add("world");
    } else {
      for (int x = cell(frame.west() + 180, 11); x <= cell(frame.east() + 180, 11); x++) {
        for (int y = cell(frame.south() + 60, 4); y <= cell(frame.north() + 60, 4); y++) {
          files.add(x + "-" + y);
        }
      }
    }
    return new BaseMap(
        files.stream()
            .flatMap(name -> read(name).lines())
            .map(BaseMap::feature)
            .filter(feature -> touches(feature, frame))
            .toList());
  }

  public List<Feature> of(Kind kind) {
    return features.stream().filter(feature -> feature.kind() == kind).toList();
  }

  private static int cell(double degrees, int last) {
    return Math.max(0, Math.min(last, (int) Math.floor(degrees / CELL)));
  }

  private static boolean touches(Feature feature, MapFrame frame) {
    List<Point2D> corners = feature.corners();
    return corners.stream().anyMatch(at -> at.getX() >= frame.west())
        && corners.stream().anyMatch(at -> at.getX() <= frame.east())
        && corners.stream().anyMatch(at -> at.getY() >= frame.south())
        && corners.stream().anyMatch(at -> at.getY() <= frame.north());
  }

  private static String read(String name) {
    String path = "/META-INF/resources/outlines/" + name + ".txt";
    try (InputStream in = Objects.requireNonNull(BaseMap.class.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Feature feature(String line) {
    String[] words = line.split(" ", 4);
    boolean named = words.length == 4;
    return new Feature(
        Kind.valueOf(words[0].toUpperCase(Locale.ROOT)),
        corners(words[1]),
        named ? Double.parseDouble(words[2]) : 0,
        named ? words[3] : "");
  }

  private static List<Point2D> corners(String polyline) {
    List<Point2D> corners = new ArrayList<>();
    int[] place = new int[2];
    int at = 0;
    while (at < polyline.length()) {
      for (int axis = 0; axis < 2; axis++) {
        int value = 0;
        int letter = 32;
        for (int shift = 0; letter >= 32; shift += 5) {
          letter = polyline.charAt(at++) - 63;
          value |= (letter & 31) << shift;
        }
        place[axis] += (value & 1) == 0 ? value >> 1 : ~(value >> 1);
      }
      corners.add(new Point2D.Double(place[0] / STEPS, place[1] / STEPS));
    }
    return corners;
  }
}
