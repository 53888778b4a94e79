/** Writes points' labels where they cover neither each other nor, if it can be helped, a marker. */
import { FONT, INK, MUTED } from './figure.js';
import { scalesOf, shownLayers } from './marks.js';

/** @import { Box } from './figure.js' */
/** @import { Chart, Plugin } from 'chart.js' */

const HEIGHT = 13;
const DIRECTIONS = [[1, -1], [1, 0], [0, -1], [-1, -1], [1, 1], [-1, 0], [0, 1], [-1, 1]];
const UPWARD = [[0, -1], [1, -1], [-1, -1]];
const DISTANCES = [2, 14, 28, 44];
const MOST_OBSTACLES = 1000;

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/**
 * @param {Box} inner
 * @param {Box} outer
 */
function inside(inner, outer) {
  return inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
}

/**
 * Every marker and labelled point in view, in pixels; the names of lines first, then from the top.
 * @param {Chart} chart
 */
function anchorsOf(chart) {
  const layers = shownLayers(chart).filter(
    ({ mark, labelled, pen, spots }) =>
      mark !== 'CELLS' && (labelled || (pen.radius > 0 && spots.length < MOST_OBSTACLES)),
  );
  layers.reverse().sort((a, b) => Math.sign(b.pen.width) - Math.sign(a.pen.width));
  return layers.flatMap((layer) => {
    const scales = scalesOf(chart, layer);
    const { bar, pen } = layer;
    const middle = bar ? (bar.from + bar.to) / 2 : 0;
    return layer.spots
      .map((spot) => ({
        x: scales.x.getPixelForValue(spot.x + (bar?.flat ? 0 : middle)),
        y: scales.y.getPixelForValue((spot.y ?? NaN) + (bar?.flat ? middle : 0)),
        radius: pen.radius,
        label: layer.labelled ? spot.label : undefined,
        directions: bar ? (bar.flat ? [[1, 0]] : UPWARD) : DIRECTIONS,
      }))
      .filter(({ x, y }) => chart.isPointInArea({ x, y }));
  });
}

/**
 * The places for a label, the nearest first.
 * @param {ReturnType<typeof anchorsOf>[number]} anchor
 * @param {number} width
 */
function placesFor({ x, y, radius, directions }, width) {
  return DISTANCES.flatMap((distance) =>
    directions.map(([dx, dy]) => {
      const reach = (radius + distance + 1) * (dx && dy ? 0.75 : 1);
      const [tipX, tipY] = [x + dx * reach, y + dy * reach];
      const [left, top] = [tipX + ((dx - 1) * width) / 2, tipY + ((dy - 1) * HEIGHT) / 2];
      return { left, top, right: left + width, bottom: top + HEIGHT, tipX, tipY, far: distance > DISTANCES[0] };
    }),
  );
}

/** @type {Plugin} */
export const labelsPlugin = {
  id: 'labels',
  afterDatasetsDraw(chart) {
    const { ctx } = chart;
    const anchors = shownLayers(chart).some(({ labelled }) => labelled) ? anchorsOf(chart) : [];
    const markers = anchors.map(({ x, y, radius: r }) => ({ left: x - r, top: y - r, right: x + r, bottom: y + r }));
    /** @type {Box[]} */
    const written = [];
    ctx.save();
    Object.assign(ctx, { font: `11px ${FONT}`, textAlign: 'left', textBaseline: 'middle', lineJoin: 'round' });
    for (const anchor of anchors) {
      if (!anchor.label) {
        continue;
      }
      const free = placesFor(anchor, ctx.measureText(anchor.label).width + 2).filter(
        (box) => inside(box, chart.chartArea) && !written.some((other) => overlap(box, other)),
      );
      const place = free.find((box) => !markers.some((marker) => overlap(box, marker))) ?? free[0];
      if (!place) {
        continue;
      }
      written.push(place);
      if (place.far) {
        Object.assign(ctx, { strokeStyle: MUTED, lineWidth: 0.7 });
        ctx.stroke(new Path2D(`M${anchor.x} ${anchor.y}L${place.tipX} ${place.tipY}`));
      }
      Object.assign(ctx, { strokeStyle: '#FFFFFFD9', lineWidth: 3, fillStyle: INK });
      ctx.strokeText(anchor.label, place.left + 1, place.top + HEIGHT / 2);
      ctx.fillText(anchor.label, place.left + 1, place.top + HEIGHT / 2);
    }
    ctx.restore();
  },
};
