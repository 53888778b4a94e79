package org.crecida.analysis.regional;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crecida.analysis.region.Members;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.stats.Descriptive;
import org.crecida.text.Text;

/** The tables of the pools, and of their predictions beside the stations' own. */
final class ContrastTables {
  private static final Text PERCENT = Text.literal("%");
  private static final int WIDEST_POOL_SHOWN = 7;

  private final Members members;
  private final Contrast contrast;

  private record Membership(Pool pool, int index) {}

  ContrastTables(Members members, Contrast contrast) {
    this.members = members;
    this.contrast = contrast;
  }

  Table seasonality(List<Season> seasons) {
    return Table.of("regional.table.seasonality", seasons)
        .term("column.station", one -> one.station().id(), members::name)
        .number("regional.column.x", one -> one.mean().x())
        .decimals(3)
        .number("regional.column.y", one -> one.mean().y())
        .decimals(3)
        .number("regional.column.mean_day", one -> one.mean().meanDay())
        .decimals(0)
        .number("regional.column.regularity", one -> one.mean().regularity())
        .decimals(2)
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  /** People are shown the members only where they were computed. */
  Table poolMembers(boolean computed) {
    List<Membership> rows =
        contrast.cases().stream()
            .map(Contrast.Case::pool)
            .flatMap(
                pool ->
                    IntStream.range(0, pool.members().size())
                        .mapToObj(i -> new Membership(pool, i)))
            .toList();
    TableBuilder<Membership> table =
        Table.of("regional.table.pool_members", rows)
            .term("column.station", row -> row.pool().station().id(), members::name)
            .exact("regional.column.rank", row -> row.index() + 1)
            .term(
                "regional.column.member",
                row -> row.pool().members().get(row.index()).id(),
                members::name)
            .number("regional.column.distance", row -> row.pool().distance(row.index()));
    if (!computed) {
      return table.prominence(Table.Prominence.NONE).build();
    }
    boolean narrow = rows.stream().allMatch(row -> row.index() < WIDEST_POOL_SHOWN);
    return (narrow ? table.pivot("rank", "member", "station") : table)
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  /** Pools of the whole region are all but alike, and so a detail. */
  Table pools(boolean wholeRegion) {
    TableBuilder<Contrast.Case> table =
        Table.of("regional.table.pools", contrast.cases())
            .term("column.station", one -> one.station().id(), members::name);
    return GrowthTables.withFit(table, Contrast.Case::fit)
        .number("regional.column.h1", Contrast.Case::h1)
        .decimals(2)
        .doubt(one -> one.h1() >= 2)
        .prominence(wholeRegion ? Table.Prominence.DETAIL : members.prominence())
        .build();
  }

  Table contrast() {
    Text unit = members.unit().symbol();
    return Table.of("regional.table.contrast", contrast.rows())
        .term("column.station", row -> row.station().id(), members::name)
        .exact("column.return_period", Contrast.Row::returnPeriod)
        .number("regional.column.growth", Contrast.Row::growth)
        .number("regional.column.regional", Contrast.Row::regional)
        .in(unit)
        .number("regional.column.local", Contrast.Row::local)
        .in(unit)
        .number("regional.column.relative_error", Contrast.Row::relativeError)
        .in(PERCENT)
        .decimals(1)
        .note("regional.note.left-out")
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  Table summary(boolean withMean) {
    TableBuilder<Double> table =
        Table.of("regional.table.contrast_summary", contrast.periods())
            .exact("column.return_period", period -> period)
            .number(
                "regional.column.min_growth",
                period -> Descriptive.quantile(contrast.growthAt(period), 0))
            .number(
                "regional.column.median_growth",
                period -> Descriptive.median(contrast.growthAt(period)));
    if (withMean) {
      table.number(
          "regional.column.mean_growth", period -> Descriptive.mean(contrast.growthAt(period)));
    }
    return table
        .number(
            "regional.column.max_growth",
            period -> Descriptive.quantile(contrast.growthAt(period), 1))
        .number("column.mean_error", period -> Descriptive.mean(contrast.errorsAt(period)))
        .in(PERCENT)
        .decimals(1)
        .number("regional.column.median_absolute_error", contrast::medianAbsoluteError)
        .in(PERCENT)
        .decimals(1)
        .number("regional.column.rms_error", period -> rootMeanSquare(contrast.errorsAt(period)))
        .in(PERCENT)
        .decimals(1)
        .note("regional.note.contrast")
        .build();
  }

  private static double rootMeanSquare(double[] values) {
    return Math.sqrt(Descriptive.mean(Arrays.stream(values).map(value -> value * value).toArray()));
  }
}
