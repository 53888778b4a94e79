/** Writes points' labels where each can only be read as its own point's, and leaves out one that has no such place. */
import { FONT, INK, MUTED } from './figure.js';
import { scalesOf, shownLayers } from './marks.js';

/** @import { Box } from './figure.js' */
/** @import { Chart, Plugin } from 'chart.js' */

const HEIGHT = 13;
const DIRECTIONS = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [-1, -1], [1, 1], [-1, 1]];
const UPWARD = [[0, -1], [1, -1], [-1, -1]];
const DISTANCES = [2, 14, 28, 44];
const MOST_OBSTACLES = 1000;

/** A label without a leader is this far from any marker but its own. */
const CLEAR = 8;

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/**
 * The square that reaches so far round a point.
 * @param {number} x
 * @param {number} y
 * @param {number} reach
 */
function around(x, y, reach) {
  return { left: x - reach, top: y - reach, right: x + reach, bottom: y + reach };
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
    directions.flatMap(([dx, dy]) => {
      const far = distance > DISTANCES[0];
      // Set off a marker's corner, a label would be level with the next one of a row.
      if (!far && radius && dx && dy) {
        return [];
      }
      const reach = (radius + distance + 1) * (dx && dy ? 0.75 : 1);
      const [tipX, tipY] = [x + dx * reach, y + dy * reach];
      const [left, top] = [tipX + ((dx - 1) * width) / 2, tipY + ((dy - 1) * HEIGHT) / 2];
      // The leader, as small squares from the marker's edge.
      const leader = Array.from({ length: far ? distance / 2 : 0 }, (_, step) => {
        const share = (radius + 3 + 2 * step) / (radius + distance + 1);
        return around(x + dx * reach * share, y + dy * reach * share, 1.5);
      });
      return [{ left, top, right: left + width, bottom: top + HEIGHT, tipX, tipY, far, leader }];
    }),
  );
}

/**
 * @param {ReturnType<typeof placesFor>[number]} place
 * @param {ReturnType<typeof anchorsOf>} markers
 */
function clearOf(place, markers) {
  return markers.every(({ x, y, radius }) => {
    const marker = around(x, y, radius + (place.far ? 0 : CLEAR));
    return !overlap(place, marker) && !place.leader.some((piece) => overlap(piece, marker));
  });
}

/** @type {Plugin} */
export const labelsPlugin = {
  id: 'labels',
  afterDatasetsDraw(chart) {
    const { ctx } = chart;
    const anchors = shownLayers(chart).some(({ labelled }) => labelled) ? anchorsOf(chart) : [];
    /** @type {Box[]} */
    const written = [];
    ctx.save();
    Object.assign(ctx, { font: `11px ${FONT}`, textAlign: 'left', textBaseline: 'middle', lineJoin: 'round' });
    for (const anchor of anchors) {
      if (!anchor.label) {
        continue;
      }
      const others = anchors.filter(({ x, y, radius }) => radius > 0 && Math.hypot(x - anchor.x, y - anchor.y) > 1);
      const free = placesFor(anchor, ctx.measureText(anchor.label).width + 2).filter(
        (box) =>
          inside(box, chart.chartArea) &&
          !written.some((other) => overlap(box, other) || box.leader.some((piece) => overlap(piece, other))),
      );
      const named = others.filter(({ label }) => label);
      // A point in a cloud of nameless ones could not be named without touching any.
      const place = free.find((box) => clearOf(box, others)) ?? free.find((box) => box.far && clearOf(box, named));
      if (!place) {
        continue;
      }
      written.push(place, ...place.leader);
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
