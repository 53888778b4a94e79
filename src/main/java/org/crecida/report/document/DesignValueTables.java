package org.crecida.report.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.result.DesignValue;
import org.crecida.result.Sheet;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The design values of a summary: with their bands if they are few, or else as one matrix. */
final class DesignValueTables {
  private static final int MOST_WITH_BANDS = 3;
  private static final int MOST_IN_SUMMARY = 12;
  private static final Pattern OF_DURATION = Pattern.compile("(.+)-(\\d+(?:\\.\\d+)?)-min");

  private DesignValueTables() {}

  /** Ungauged sites are what their study is for, so the stations are then left to the results. */
  static void write(List<DesignValue> offered, Outline outline) {
    List<DesignValue> all = offered.stream().filter(one -> !one.setByRisk()).toList();
    List<DesignValue> sites = all.stream().filter(DesignValue::ungauged).toList();
    List<DesignValue> values = sites.isEmpty() ? all : sites;
    Map<String, Map<Double, DesignValue>> byKey = new LinkedHashMap<>();
    values.forEach(
        value ->
            byKey
                .computeIfAbsent(value.quantity(), key -> new TreeMap<>())
                .put(value.returnPeriod(), value));
    List<Map<Double, DesignValue>> quantities = inOrder(byKey.values());
    List<Double> periods =
        values.stream().map(DesignValue::returnPeriod).distinct().sorted().toList();
    boolean banded = values.stream().anyMatch(DesignValueTables::hasBand);
    Text title = Text.of("report.table.design-values");
    if (!values.isEmpty() && values.stream().noneMatch(DesignValue::hasPeriod)) {
      outline.table(title, byQuantity(quantities, periods, outline.locale()), null);
    } else if (quantities.size()
        <= (banded && !sites.isEmpty() ? MOST_IN_SUMMARY : MOST_WITH_BANDS)) {
      for (int from = 0; from < quantities.size(); from += MOST_WITH_BANDS) {
        int to = Math.min(quantities.size(), from + MOST_WITH_BANDS);
        outline.table(
            title,
            byPeriod(
                quantities.subList(from, to),
                periods,
                DesignValue.headlinePeriodOf(values),
                outline.locale()),
            to == quantities.size() && values.size() < all.size()
                ? Text.of("report.stations-in-results")
                : null);
      }
    } else if (quantities.size() > 2 * MOST_IN_SUMMARY) {
      outline.table(
          title,
          byQuantity(quantities.subList(0, MOST_IN_SUMMARY), periods, outline.locale()),
          Text.of("report.rest-in-results", MOST_IN_SUMMARY, quantities.size()));
    } else {
      outline.table(
          title,
          byQuantity(quantities, periods, outline.locale()),
          banded ? Text.of("report.bands-in-results") : null);
    }
  }

  /** As they were offered, but a station's durations from the shortest. */
  private static List<Map<Double, DesignValue>> inOrder(Collection<Map<Double, DesignValue>> all) {
    Map<String, Map<Double, Map<Double, DesignValue>>> byStation = new LinkedHashMap<>();
    for (Map<Double, DesignValue> quantity : all) {
      Matcher key = OF_DURATION.matcher(any(quantity).quantity());
      if (!key.matches()) {
        return List.copyOf(all);
      }
      byStation
          .computeIfAbsent(key.group(1), station -> new TreeMap<>())
          .put(Double.valueOf(key.group(2)), quantity);
    }
    return byStation.values().stream().flatMap(one -> one.values().stream()).toList();
  }

  /** The band of a value, or nothing if it has none. */
  static String band(DesignValue value, Locale locale) {
    return band(
        value,
        Objects.requireNonNullElse(value.decimals(), Numbers.decimalsFor(value.value())),
        locale);
  }

  private static String band(DesignValue value, int decimals, Locale locale) {
    return hasBand(value)
        ? Text.of(
                "result.range",
                bound(value.lower(), decimals, locale),
                bound(value.upper(), decimals, locale))
            .in(locale)
        : "";
  }

  private static Sheet byPeriod(
      Collection<Map<Double, DesignValue>> quantities,
      List<Double> periods,
      double headline,
      Locale locale) {
    List<Sheet.Heading> headings =
        new ArrayList<>(
            List.of(new Sheet.Heading(Text.of("column.return_period").in(locale), true)));
    List<List<String>> rows =
        periods.stream()
            .<List<String>>map(period -> new ArrayList<>(List.of(Text.exact(period).in(locale))))
            .toList();
    for (Map<Double, DesignValue> quantity : quantities) {
      int decimals = decimals(quantity, quantities);
      boolean banded = quantity.values().stream().anyMatch(DesignValueTables::hasBand);
      headings.add(
          new Sheet.Heading(withUnit(any(quantity).label(), any(quantity).unit(), locale), true));
      if (banded) {
        headings.add(new Sheet.Heading(bandHeading(quantity.values(), locale), true, true));
      }
      for (int row = 0; row < periods.size(); row++) {
        DesignValue value = quantity.get(periods.get(row));
        rows.get(row).add(amount(value, decimals, locale));
        if (banded) {
          rows.get(row).add(value == null ? "" : band(value, decimals, locale));
        }
      }
    }
    return new Sheet("", headings, 1, rows, Set.of(periods.indexOf(headline)));
  }

  private static Sheet byQuantity(
      Collection<Map<Double, DesignValue>> quantities, List<Double> periods, Locale locale) {
    List<Sheet.Heading> headings =
        new ArrayList<>(List.of(new Sheet.Heading(Text.of("result.quantity").in(locale), false)));
    boolean periodless = periods.equals(List.of(Double.NaN));
    for (double period : periods) {
      Text heading = periodless ? Text.of("column.value") : Text.exact(period);
      headings.add(new Sheet.Heading(heading.in(locale), true));
    }
    Optional<RowNames> names =
        RowNames.of(quantities.stream().map(one -> any(one).label()).toList(), locale)
            .filter(found -> quantities.size() > MOST_WITH_BANDS);
    List<List<String>> rows = new ArrayList<>();
    for (Map<Double, DesignValue> quantity : quantities) {
      int decimals = decimals(quantity, quantities);
      Text label = names.map(found -> found.rows().get(rows.size())).orElse(any(quantity).label());
      rows.add(
          Stream.concat(
                  Stream.of(withUnit(label, any(quantity).unit(), locale)),
                  periods.stream().map(period -> amount(quantity.get(period), decimals, locale)))
              .toList());
    }
    List<String> caption = new ArrayList<>();
    names.map(RowNames::shared).ifPresent(caption::add);
    if (!periodless) {
      Text columns = Text.of("report.columns-are-periods");
      caption.add((caption.isEmpty() ? columns : columns.inSentence()).in(locale));
    }
    return new Sheet(String.join(", ", caption), headings, 1, rows, Set.of());
  }

  private static String withUnit(Text label, Text unit, Locale locale) {
    return (unit.in(locale).isBlank() ? label : label.withUnit(unit)).in(locale);
  }

  private static DesignValue any(Map<Double, DesignValue> quantity) {
    return quantity.values().iterator().next();
  }

  private static String amount(@Nullable DesignValue value, int decimals, Locale locale) {
    return value == null ? "" : Numbers.aligned(value.value(), decimals, locale);
  }

  /** Quantities of one unit share the decimals of the largest. */
  private static int decimals(
      Map<Double, DesignValue> quantity, Collection<Map<Double, DesignValue>> all) {
    return all.stream()
        .filter(one -> any(one).unit().equals(any(quantity).unit()))
        .mapToInt(DesignValueTables::decimals)
        .min()
        .orElseThrow();
  }

  /** A quantity's values share the decimals of its headline value, so that their points line up. */
  private static int decimals(Map<Double, DesignValue> quantity) {
    double headline =
        Objects.requireNonNull(quantity.get(DesignValue.headlinePeriodOf(quantity.values())))
            .value();
    return Objects.requireNonNullElse(any(quantity).decimals(), Numbers.decimalsFor(headline));
  }

  private static String bandHeading(Collection<DesignValue> values, Locale locale) {
    String words =
        values.stream()
            .flatMap(value -> value.level().stream())
            .findFirst()
            .map(level -> Text.of("result.band-of", level))
            .orElse(Text.of("report.column.band"))
            .in(locale);
    return words.substring(0, 1).toUpperCase(locale) + words.substring(1);
  }

  private static boolean hasBand(DesignValue value) {
    return value.lower() != null || value.upper() != null;
  }

  private static String bound(@Nullable Double value, int decimals, Locale locale) {
    return value == null || !Double.isFinite(value)
        ? Numbers.NONE
        : Numbers.aligned(value, decimals, locale);
  }
}
