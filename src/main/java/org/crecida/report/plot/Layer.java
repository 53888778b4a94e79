package org.crecida.report.plot;

import java.util.List;
import org.crecida.result.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A trace ready to be drawn.
 *
 * @param bar the shape of its bars; null for any other mark
 */
public record Layer(
    String label,
    Trace.Mark mark,
    Pen pen,
    List<Spot> spots,
    @Nullable Bar bar,
    boolean inLegend,
    boolean labelled,
    boolean secondary) {

  /**
   * A point at its position.
   *
   * @param y null for a gap
   * @param z the upper edge of a band, or the value of a cell
   * @param tint a cell's colour
   */
  public record Spot(
      double x,
      @Nullable Double y,
      @Nullable Double z,
      @Nullable String label,
      @Nullable String tint) {}

  /**
   * A bar covers {@code from} to {@code to} beside its spot, and rises from {@code base}.
   *
   * @param base null on a scale without a zero, where bars start at the frame
   * @param flat whether it runs along x
   */
  public record Bar(double from, double to, @Nullable Double base, boolean flat) {}
}
