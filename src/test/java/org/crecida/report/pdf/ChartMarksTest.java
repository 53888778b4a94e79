package org.crecida.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crecida.report.Gallery;
import org.crecida.report.plot.Plot;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class ChartMarksTest {
  @Test
  void thinningKeepsEveryPeakThatAPrinterCouldShow() {
    Random random = new Random(1);
    List<Point2D.Float> days =
        IntStream.range(0, 36_525)
            .mapToObj(
                i -> new Point2D.Float(i * 450f / 36_525, i % 365 == 200 ? -i : random.nextFloat()))
            .toList();

    List<Point2D.Float> kept = ChartMarks.thinned(days);

    assertThat(kept.size()).isLessThan(days.size() / 4);
    assertThat(kept.stream().filter(point -> point.y < 0)).hasSize(100);
  }

  @Test
  void crowdedLabelsAreAllWrittenAndNoneCoversAnother() {
    PlotArea area = new PlotArea(Plot.of(Gallery.envelope(), Languages.ENGLISH), 440, 225);

    List<PointLabels.Place> places =
        new PointLabels(area, Styles.load(new byte[1]).regular().sized(7)).places();

    assertThat(places).hasSize(25);
    for (PointLabels.Place place : places) {
      assertThat(places.stream().filter(other -> other.box().intersects(place.box())))
          .containsExactly(place);
      assertThat(places)
          .as("points nearer to %s than its own", place.label())
          .noneMatch(other -> !place.far() && distance(other, place) < distance(place, place));
      assertThat(places)
          .as("markers grazed by the leader of %s", place.label())
          .filteredOn(other -> place.far() && !other.equals(place))
          .noneMatch(other -> place.leader().ptSegDist(other.point()) < 4);
      assertThat(places)
          .as("leaders across %s or its leader", place.label())
          .filteredOn(other -> other.far() && !other.equals(place))
          .noneMatch(
              other ->
                  other.leader().intersects(place.box())
                      || (place.far() && other.leader().intersectsLine(place.leader())));
    }
    assertThat(places)
        .as("markers' labels that have no leader")
        .filteredOn(place -> !place.far() && !place.label().startsWith("T = "))
        .allMatch(
            place ->
                Math.abs(place.leader().x2 - place.point().getX()) < 0.1
                    || Math.abs(place.leader().y2 - place.point().getY()) < 0.1);
  }

  private static double distance(PointLabels.Place point, PointLabels.Place label) {
    return Point2D.distance(
        point.point().getX(),
        point.point().getY(),
        Math.max(label.box().getMinX(), Math.min(point.point().getX(), label.box().getMaxX())),
        Math.max(label.box().getMinY(), Math.min(point.point().getY(), label.box().getMaxY())));
  }
}
