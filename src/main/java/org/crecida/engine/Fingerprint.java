package org.crecida.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Shape;
import org.crecida.result.Column;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.study.Attachment;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.jspecify.annotations.Nullable;

/**
 * SHA-256 over a canonical form of the inputs used, the settings and the result's tables. It covers
 * no time, name or language. Results count to nine significant digits, since the last bits of a
 * logarithm can differ between processors.
 */
final class Fingerprint {
  /** Revision 1 passed over every map key called "name", even a station's or an analysis's id. */
  static final int REVISION = 2;

  private static final String NAME = "name";
  private static final MathContext RESULT_DIGITS = new MathContext(9);

  private final MessageDigest digest;

  private final boolean dropsEveryName;

  private Fingerprint(boolean dropsEveryName) {
    this.dropsEveryName = dropsEveryName;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String of(
      String type,
      List<Setting<?>> declared,
      Settings settings,
      Study snapshot,
      Map<String, String> upstream,
      Result result) {
    Fingerprint print =
        new Fingerprint(snapshot.revisions().getOrDefault(Revisions.FINGERPRINT, REVISION) == 1);
    print.add(type);
    print.add(unnamed(new Group(declared), settings.plain(declared)));
    print.add(upstream);
    snapshot.stations().stream().sorted(Comparator.comparing(Station::id)).forEach(print::station);
    snapshot.regions().stream()
        .sorted(Comparator.comparing(Region::id))
        .forEach(region -> print.add(List.of(region.id(), region.stations())));
    snapshot.files().stream()
        .sorted(Comparator.comparing(Attachment::path))
        .forEach(file -> print.bytes(file.content()));
    result.tables().stream().sorted(Comparator.comparing(Table::key)).forEach(print::table);
    return HexFormat.of().formatHex(print.digest.digest());
  }

  /** SHA-256 of a snapshot's records and files alone. */
  static String ofData(Study snapshot) {
    Fingerprint print = new Fingerprint(false);
    snapshot.stations().stream()
        .filter(station -> !station.series().isEmpty())
        .sorted(Comparator.comparing(Station::id))
        .forEach(print::station);
    snapshot.files().stream()
        .sorted(Comparator.comparing(Attachment::path))
        .forEach(file -> print.bytes(file.content()));
    return HexFormat.of().formatHex(print.digest.digest());
  }

  /** SHA-256 of some words. */
  static String ofWords(String... words) {
    Fingerprint print = new Fingerprint(false);
    print.add(List.of(words));
    return HexFormat.of().formatHex(print.digest.digest());
  }

  /** A setting's plain data without the field in which a row, such as a site, has its name. */
  private static Object unnamed(Shape<?> shape, Object plain) {
    if (shape instanceof ListOf<?> list && plain instanceof List<?> items) {
      return items.stream().map(item -> unnamed(list.item(), item)).toList();
    }
    Map<Object, Object> kept = new HashMap<>();
    if (shape instanceof MapOf<?, ?> map && plain instanceof Map<?, ?> entries) {
      entries.forEach((key, value) -> kept.put(key, unnamed(map.value(), value)));
      return kept;
    }
    if (shape instanceof Group group && plain instanceof Map<?, ?> entries) {
      for (Setting<?> field : group.fields()) {
        Object value = entries.get(field.key());
        if (value != null && !field.key().equals(NAME)) {
          kept.put(field.key(), unnamed(field.shape(), value));
        }
      }
      return kept;
    }
    return plain;
  }

  private void station(Station station) {
    add(Arrays.asList(station.id(), station.areaKm2(), station.latitude(), station.longitude()));
    station.series().stream().sorted(Comparator.comparing(Series::id)).forEach(this::series);
  }

  private void series(Series series) {
    add(Arrays.asList(series.id(), series.unit().key(), series.step().key(), series.durationMin()));
    add(
        List.of(
            series.years().startMonth(),
            series.years().namedByStart(),
            series.rejected().keySet()));
    if (series.content() instanceof Observations values) {
      add(values.size());
      for (Observation one : values) {
        add(
            one.year()
                + " "
                + Objects.toString(one.date(), "")
                + " "
                + Objects.toString(one.month(), ""));
        add(one.value());
        add(one.flags());
      }
    } else if (series.content() instanceof Summary summary) {
      add(summary.statistics());
    } else if (series.content() instanceof MaximaOf maxima) {
      add(List.of(maxima.series(), maxima.minCoverage()));
    }
  }

  private void table(Table table) {
    add(
        List.of(
            table.key(), table.columns().stream().map(Column::key).toList(), table.rows().size()));
    // A hidden column of names spells out ids for a CSV file's reader, and is no finding.
    int names =
        table.columns().stream()
            .map(one -> !one.shown() && one.key().equals(NAME))
            .toList()
            .indexOf(true);
    for (List<@Nullable Object> row : table.rows()) {
      for (int i = 0; i < row.size(); i++) {
        Object cell = i == names ? null : row.get(i);
        add(
            cell instanceof Double number
                ? (Object) new BigDecimal(number).round(RESULT_DIGITS).doubleValue()
                : cell);
      }
    }
  }

  /** Each value goes in with its kind and its length, so that no two inputs read the same. */
  private void add(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> sorted = new TreeMap<>();
      map.forEach((key, entry) -> sorted.put(key.toString(), entry));
      if (dropsEveryName) {
        sorted.remove(NAME);
      }
      mark('m', sorted.size());
      sorted.forEach((key, entry) -> add(List.of(key, entry)));
    } else if (value instanceof Collection<?> list) {
      mark('l', list.size());
      list.forEach(this::add);
    } else if (value instanceof Number number) {
      mark('n', Double.doubleToLongBits(number.doubleValue() + 0.0));
    } else {
      bytes(Objects.toString(value, "").getBytes(StandardCharsets.UTF_8));
    }
  }

  private void bytes(byte[] content) {
    mark('s', content.length);
    digest.update(content);
  }

  private void mark(char kind, long size) {
    digest.update(ByteBuffer.allocate(1 + Long.BYTES).put((byte) kind).putLong(size).array());
  }
}
