/** Reads values off a chart: at a marker, on a bar, or anywhere along a curve. */
import { numeral, valueAt } from './figure.js';
import { boxOf, scalesOf, shownLayers } from './marks.js';

/** @import { Figure, Layer, Spot } from './figure.js' */
/** @import { Chart } from 'chart.js' */
/**
 * @typedef {object} Reading
 * @property {Layer} layer
 * @property {Spot} spot
 * @property {boolean} [between] whether it is interpolated between two of the layer's spots
 * @typedef {Reading & {distance: number}} Candidate
 */

/** How far from a mark the pointer still reads it, in pixels. */
const REACH = 24;

/** Within this many pixels a marker wins over the curve beside it, and a curve is read at a tick. */
const SNAP = 6;

/**
 * @param {Spot} from
 * @param {Spot} to
 * @param {number} share
 * @returns {Spot}
 */
function along(from, to, share) {
  const mix = (/** @type {number | undefined} */ a, /** @type {number | undefined} */ b) =>
    a === undefined || b === undefined ? undefined : a + (b - a) * share;
  return { x: from.x + (to.x - from.x) * share, y: mix(from.y, to.y), z: mix(from.z, to.z) };
}

/**
 * A layer's line or band at an x, if it crosses it.
 * @param {Layer} layer
 * @param {number} x
 */
function crossing({ spots }, x) {
  const i = spots.findIndex((spot, k) => k > 0 && spot.x !== spots[k - 1].x && (spots[k - 1].x - x) * (spot.x - x) <= 0);
  const spot = i < 0 ? undefined : along(spots[i - 1], spots[i], (x - spots[i - 1].x) / (spots[i].x - spots[i - 1].x));
  return spot?.y === undefined ? undefined : spot;
}

/**
 * @param {Chart} chart
 * @param {Layer} layer
 * @param {(spot: Spot) => number} distanceTo
 * @returns {Candidate | undefined}
 */
function nearestSpot(chart, layer, distanceTo) {
  const { min, max } = chart.scales.x;
  let best;
  for (const spot of layer.spots) {
    const distance = spot.y === undefined || spot.x < min || (spot.x > max && !layer.bar?.flat) ? Infinity : distanceTo(spot);
    if (distance < (best?.distance ?? REACH)) {
      best = { layer, spot, distance };
    }
  }
  return best;
}

/**
 * The nearest place on a layer's line, moved to a labelled tick if one is near.
 * @param {Chart} chart
 * @param {Layer} layer
 * @param {number} px
 * @param {number} py
 * @returns {Candidate | undefined}
 */
function nearestOnLine(chart, layer, px, py) {
  const scales = scalesOf(chart, layer);
  const pixels = layer.spots.map(({ x, y }) => [scales.x.getPixelForValue(x), scales.y.getPixelForValue(y ?? NaN)]);
  const tick = scales.x.ticks.find(({ value }) => Math.abs(scales.x.getPixelForValue(value) - px) <= SNAP);
  let best;
  for (let i = 1; i < pixels.length; i++) {
    const [[x0, y0], [x1, y1]] = [pixels[i - 1], pixels[i]];
    const foot = ((px - x0) * (x1 - x0) + (py - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
    const share = Math.min(1, Math.max(0, foot));
    const distance = Math.hypot(x0 + (x1 - x0) * share - px, y0 + (y1 - y0) * share - py);
    if (distance < (best?.distance ?? REACH)) {
      best = { layer, spot: along(layer.spots[i - 1], layer.spots[i], share), distance, between: true };
    }
  }
  const atTick = best && tick && crossing(layer, tick.value);
  const near = atTick && Math.abs(scales.y.getPixelForValue(atTick.y ?? NaN) - py) < 2 * REACH;
  return best && near ? { ...best, spot: atTick } : best;
}

/**
 * @param {Figure} figure
 * @param {Chart} chart
 * @param {Layer} layer
 * @param {number} px
 * @param {number} py
 * @returns {Candidate | undefined}
 */
function candidate(figure, chart, layer, px, py) {
  const { x, y } = scalesOf(chart, layer);
  if (layer.mark === 'BAND') {
    const spot = crossing(layer, x.getValueForPixel(px) ?? NaN);
    const at = y.getValueForPixel(py) ?? NaN;
    const within = spot && (at - (spot.y ?? NaN)) * (at - (spot.z ?? NaN)) <= 0;
    return within ? { layer, spot, distance: REACH, between: true } : undefined;
  }
  if (layer.mark === 'BARS' || layer.mark === 'CELLS') {
    return nearestSpot(chart, layer, (spot) => {
      const box = boxOf(chart, layer, spot);
      return SNAP + Math.hypot(Math.max(box.left - px, 0, px - box.right), Math.max(box.top - py, 0, py - box.bottom));
    });
  }
  // A record has no values between its days or years, so only curves are interpolated.
  if (layer.pen.radius === 0 && ['LINEAR', 'LOG', 'GUMBEL', 'NORMAL'].includes(figure.plot.x.scale)) {
    return nearestOnLine(chart, layer, px, py);
  }
  return nearestSpot(
    chart,
    layer,
    (spot) => Math.hypot(x.getPixelForValue(spot.x) - px, y.getPixelForValue(spot.y ?? NaN) - py) - SNAP,
  );
}

/**
 * What the pointer is on. Of two marks equally near, the one on top.
 * @param {Figure} figure
 * @param {Chart} chart
 * @param {number} px
 * @param {number} py
 * @returns {Reading | undefined}
 */
export function readAt(figure, chart, px, py) {
  return shownLayers(chart)
    .reverse()
    .flatMap((layer) => candidate(figure, chart, layer, px, py) ?? [])
    .sort((a, b) => a.distance - b.distance)[0];
}

/**
 * The reading that a key moves to: along the layer, or to the nearest spot of another one.
 * @param {Chart} chart
 * @param {Reading | undefined} from
 * @param {number} spots how many spots to move by
 * @param {number} layers how many layers to move by
 * @returns {Reading | undefined}
 */
export function readNext(chart, from, spots, layers) {
  const inView = (/** @type {Layer} */ layer) =>
    layer.spots.filter((spot) => chart.isPointInArea(pixelOf(chart, { layer, spot })));
  const shown = shownLayers(chart).filter((layer) => inView(layer).length > 0);
  const at = from ? shown.indexOf(from.layer) : -1;
  const first = shown.filter(({ inLegend }) => inLegend).at(-1) ?? shown.at(-1);
  const layer = at < 0 ? first : shown.at((at + layers) % shown.length);
  if (!layer) {
    return undefined;
  }
  const all = inView(layer);
  const away = (/** @type {Spot} */ spot) => (spot === from?.spot ? -1 : Math.abs(spot.x - (from?.spot.x ?? all[0].x)));
  const nearest = all.reduce((best, spot, i) => (away(spot) < away(all[best]) ? i : best), 0);
  const move = from || Math.abs(spots) > 1 ? spots : 0;
  return { layer, spot: all[Math.min(all.length - 1, Math.max(0, nearest + move))] };
}

/**
 * @param {Chart} chart
 * @param {Reading} reading
 */
export function pixelOf(chart, { layer, spot }) {
  const scales = scalesOf(chart, layer);
  const { bar } = layer;
  const middle = bar ? (bar.from + bar.to) / 2 : 0;
  const y = (layer.mark === 'BAND' ? spot.z : spot.y) ?? NaN;
  return {
    x: scales.x.getPixelForValue(spot.x + (bar?.flat ? 0 : middle)),
    y: scales.y.getPixelForValue(y + (bar?.flat ? middle : 0)),
  };
}

/**
 * A reading in words: rows of a name and a value. A curve comes with the band that surrounds it.
 * @param {Figure} figure
 * @param {Chart} chart
 * @param {Reading} reading
 * @returns {string[][]}
 */
export function rowsOf(figure, chart, { layer, spot, between }) {
  const { x, y, y2 } = figure.plot;
  const ruler = layer.secondary && y2 ? y2 : y;
  const about = between ? '≈ ' : '';
  const value = (/** @type {number | undefined} */ at) => valueAt(figure, ruler, at ?? NaN);
  const range = (/** @type {Spot} */ edges) => `${value(edges.y)} – ${value(edges.z)}`;
  const rows = [];
  if (x.scale !== 'HIDDEN') {
    rows.push([x.label, valueAt(figure, x, spot.x)]);
  }
  if (ruler.scale !== 'HIDDEN') {
    rows.push([ruler.label, about + (layer.mark === 'BAND' ? range(spot) : value(spot.y))]);
  }
  if (layer.mark === 'CELLS') {
    rows.push([layer.label, numeral(figure, spot.z ?? NaN, 3)]);
  }
  for (const band of shownLayers(chart).filter(({ mark, pen }) => mark === 'BAND' && pen.colour === layer.pen.colour)) {
    const edges = layer.pen.width > 0 && band.secondary === layer.secondary ? crossing(band, spot.x) : undefined;
    if (edges) {
      rows.push([band.label, `≈ ${range(edges)}`]);
    }
  }
  return rows;
}
