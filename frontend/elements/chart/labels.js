/** Labels a chart's points. */
import { writeLabels } from '../point-labels.js';
import { FONT } from './figure.js';
import { scalesOf, shownLayers } from './marks.js';

/** @import { Segment } from '../point-labels.js' */
/** @import { Layer } from './figure.js' */
/** @import { Chart, Plugin } from 'chart.js' */

const ABOVE = [270, 315, 225];
const BEYOND = [0];

/** A record of more values than this is no curve that a label could avoid. */
const LONGEST_CURVE = 1000;

/**
 * A layer's spots in pixels; a gap has no y.
 * @param {Chart} chart
 * @param {Layer} layer
 */
function anchorsOf(chart, layer) {
  const scales = scalesOf(chart, layer);
  const { bar, pen } = layer;
  const middle = bar ? (bar.from + bar.to) / 2 : 0;
  return layer.spots.map((spot) => ({
    x: scales.x.getPixelForValue(spot.x + (bar?.flat ? 0 : middle)),
    y: scales.y.getPixelForValue((spot.y ?? NaN) + (bar?.flat ? middle : 0)),
    pen,
    label: layer.labelled ? spot.label : undefined,
    directions: bar && (bar.flat ? BEYOND : ABOVE),
  }));
}

/** @type {Plugin} */
export const labelsPlugin = {
  id: 'labels',
  afterDatasetsDraw(chart) {
    const layers = shownLayers(chart).filter(({ mark }) => mark !== 'CELLS');
    if (!layers.some(({ labelled }) => labelled)) {
      return;
    }
    // The names of lines first, then from the top.
    layers.reverse().sort((a, b) => Math.sign(b.pen.width) - Math.sign(a.pen.width));
    const anchors = layers
      .filter(({ labelled, pen }) => labelled || pen.radius > 0)
      .flatMap((layer) => anchorsOf(chart, layer))
      .filter((anchor) => chart.isPointInArea(anchor));
    const lines = layers
      .filter(({ pen, spots }) => pen.width > 0 && spots.length < LONGEST_CURVE)
      .map((layer) => anchorsOf(chart, layer))
      .flatMap((corners) => corners.slice(1).map((to, i) => /** @type {Segment} */ ([corners[i], to])));
    chart.ctx.save();
    chart.ctx.font = `11px ${FONT}`;
    writeLabels(chart.ctx, anchors, { frame: chart.chartArea, lines });
    chart.ctx.restore();
  },
};
