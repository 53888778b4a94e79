package org.crecida.report.pdf;

import org.crecida.report.plot.Layer;
import org.crecida.report.plot.Plot;
import org.crecida.report.plot.Ruler;

/** The frame of a printed plot, which turns positions into points from its top left corner. */
record PlotArea(Plot plot, float width, float height) {

  float x(double position) {
    return (float) (plot.x().share(position) * width);
  }

  float y(Ruler ruler, double position) {
    return (float) ((1 - ruler.share(position)) * height);
  }

  float y(Layer layer, double position) {
    return y(plot.rulerOf(layer), position);
  }

  boolean holds(float x, float y) {
    return x > -0.5f && x < width + 0.5f && y > -0.5f && y < height + 0.5f;
  }
}
