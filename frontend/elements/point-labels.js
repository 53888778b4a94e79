/**
 * Writes the labels of a chart's or a map's points where each can only be read as its own point's, and leaves out one
 * that has no such place. The rules are those of org.crecida.report.pdf.PointLabels, in pixels.
 *
 * @typedef {{x: number, y: number}} Pixel
 * @typedef {[from: Pixel, to: Pixel]} Segment
 * @typedef {Pixel & {pen: Pen, label?: string, directions?: number[]}} Anchor a marker or a labelled point
 * @typedef {Box & {anchor: Anchor, leader?: Segment, hull: Box, cost: number}} Label its hull holds the leader too
 */
import { ALERT, INK, QUIET, radiusOf } from './chart/figure.js';

/** @import { Box, Pen } from './chart/figure.js' */

const HEIGHT = 13;

/** Directions in degrees, clockwise from the right, the best first. */
const AROUND = [0, 180, 270, 90, 315, 225, 45, 135, 338, 202, 22, 158, 292, 248, 68, 112];
const DISTANCES = [2, 13, 22, 33, 46, 62, 80];
const ROUNDS = 20;

/** A label without a leader is this far from any marker but its own, and further from one that is level with it. */
const CLEAR = 6;
const CLEAR_ALONG = 21;

/** The least blank beside a leader, and round its label. */
const GRAZE = 4;

/** What a fault of a place costs, in pixels of leader. */
const LEFT_OUT = 1000;
const CROWDS = 40;
const HIDES_LINE = 30;
const ASKEW = 6;

/**
 * @param {Box} a
 * @param {Box} b
 * @param {number} [margin]
 */
export function overlap(a, b, margin = 0) {
  return a.left < b.right + margin && b.left < a.right + margin && a.top < b.bottom + margin && b.top < a.bottom + margin;
}

/**
 * @param {Pixel} point
 * @param {Box} box
 */
export function toBox({ x, y }, box) {
  return Math.hypot(Math.max(0, box.left - x, x - box.right), Math.max(0, box.top - y, y - box.bottom));
}

/**
 * @param {Pixel} point
 * @param {Segment} segment
 */
function toSegment({ x, y }, [from, to]) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(from.x + share * dx - x, from.y + share * dy - y);
}

/**
 * Whether a segment passes through a box.
 * @param {Segment} segment
 * @param {Box} box
 * @param {number} [margin]
 */
function strikes([from, to], box, margin = 0) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const aside = dx * ((box.top + box.bottom) / 2 - from.y) - dy * ((box.left + box.right) / 2 - from.x);
  const reach = Math.abs(dx) * ((box.bottom - box.top) / 2 + margin) + Math.abs(dy) * ((box.right - box.left) / 2 + margin);
  return Math.abs(aside) <= reach && overlap(hullOf([from, to]), box, margin);
}

/**
 * Whether two leaders cross or come close.
 * @param {Segment} a
 * @param {Segment} b
 */
function graze(a, b) {
  const parts = (/** @type {Segment} */ [from, to], /** @type {Segment} */ ends) =>
    ends.reduce((sides, { x, y }) => sides * ((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)), 1) < 0;
  return (parts(a, b) && parts(b, a)) || a.some((end) => toSegment(end, b) < GRAZE) || b.some((end) => toSegment(end, a) < GRAZE);
}

/** @param {Pixel[]} points */
function hullOf(points) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/**
 * @param {Label} a
 * @param {Label} b
 */
function clash(a, b) {
  return (
    overlap(a.hull, b.hull, GRAZE) &&
    (overlap({ ...a, left: a.left - GRAZE, right: a.right + GRAZE }, b) ||
      (a.leader && strikes(a.leader, b, 2)) ||
      (b.leader && strikes(b.leader, a, 2)) ||
      (a.leader && b.leader && graze(a.leader, b.leader)))
  );
}

/**
 * @param {Anchor} anchor
 * @param {number} width
 * @returns {Label[]}
 */
function placesAround(anchor, width) {
  const radius = radiusOf(anchor.pen);
  return DISTANCES.flatMap((distance) => {
    const far = distance > DISTANCES[0];
    // Set off a marker's corner, a label would be level with the next one of a row.
    const directions = (anchor.directions ?? AROUND).filter((degrees) => far || degrees % (radius ? 90 : 45) === 0);
    return directions.map((degrees) => {
      const [dx, dy] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const [edge, tip] = [radius, radius + distance].map((reach) => ({ x: anchor.x + dx * reach, y: anchor.y + dy * reach }));
      const [upright, level] = [degrees % 180 === 90, degrees % 180 === 0];
      // A slanting leader ends at the middle of the label's end, not at a corner.
      const left = tip.x + (((upright ? 0 : Math.sign(dx)) - 1) * width) / 2;
      const top = tip.y + (((upright || !(far || level) ? Math.sign(dy) : 0) - 1) * HEIGHT) / 2;
      const [right, bottom] = [left + width, top + HEIGHT];
      const hull = hullOf([edge, { x: left, y: top }, { x: right, y: bottom }]);
      const cost = (far ? distance : 0) + (level ? 0 : ASKEW);
      return { left, top, right, bottom, anchor, leader: far ? [edge, tip] : undefined, hull, cost };
    });
  });
}

/**
 * What a place costs among other markers and curves; Infinity if it could be misread.
 * @param {Label} place
 * @param {Anchor[]} others
 * @param {Segment[]} lines
 */
function faultsOf(place, others, lines) {
  const { anchor, leader } = place;
  let cost = lines.some((line) => strikes(line, place)) ? HIDES_LINE : 0;
  for (const other of others) {
    const radius = radiusOf(other.pen);
    const gap = toBox(other, place) - radius;
    const claims = gap < (other.y > place.top && other.y < place.bottom ? CLEAR_ALONG : CLEAR) || gap + radius < toBox(anchor, place);
    // A marker that touches the point's own is grazed by any leader but one that leads away.
    const away = 0.9 * (Math.hypot(other.x - anchor.x, other.y - anchor.y) + radiusOf(anchor.pen));
    if (leader ? gap < GRAZE || toSegment(other, leader) < Math.max(radius, Math.min(radius + GRAZE, away)) : claims) {
      return Infinity;
    }
    cost += gap < 2 * CLEAR && claims ? CROWDS : 0;
  }
  const onLine = (/** @type {Pixel} */ point) => lines.some((line) => toSegment(point, line) < GRAZE);
  const lost = leader && onLine(leader[1]) && onLine({ x: (leader[0].x + leader[1].x) / 2, y: (leader[0].y + leader[1].y) / 2 });
  return lost ? Infinity : cost;
}

/**
 * The best of several rounds, in each of which a label that fared badly chooses first.
 * @param {{options: Label[], loss: number}[]} order
 */
function bestOf(order) {
  /** @type {Label[]} */
  let best = [];
  let least = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    /** @type {Label[]} */
    const taken = [];
    const regrets = order.map(({ options, loss }) => {
      const free = options.find((option) => !taken.some((other) => clash(option, other)));
      taken.push(...(free ? [free] : []));
      return (free?.cost ?? loss) - options[0].cost;
    });
    const total = regrets.reduce((sum, regret) => sum + regret, 0);
    if (total < least) {
      [least, best] = [total, taken];
    }
    if (total === 0) {
      break;
    }
    order.unshift(...order.splice(regrets.indexOf(Math.max(...regrets)), 1));
  }
  return best;
}

/**
 * Writes the labels in the context's font, and gives their places.
 * @param {CanvasRenderingContext2D} context
 * @param {Anchor[]} anchors
 * @param {{frame: Box, lines?: Segment[], covered?: Box[]}} sheet its curves, and what its controls cover
 */
export function writeLabels(context, anchors, { frame, lines = [], covered = [] }) {
  const choices = anchors.filter(({ label }) => label).map((anchor) => {
    const around = placesAround(anchor, context.measureText(anchor.label ?? '').width + 2).filter(
      ({ hull }) =>
        hull.left >= frame.left && hull.right <= frame.right && hull.top >= frame.top && hull.bottom <= frame.bottom && !covered.some((box) => overlap(hull, box)),
    );
    const reach = hullOf(around.flatMap(({ hull }) => [{ x: hull.left, y: hull.top }, { x: hull.right, y: hull.bottom }]));
    // Markers at one spot, such as a point and the ring round it, are one.
    const others = anchors.filter(
      (other) => other.pen.radius > 0 && toBox(other, reach) < 2 * CLEAR_ALONG && Math.hypot(other.x - anchor.x, other.y - anchor.y) > 1,
    );
    const near = lines.filter((line) => strikes(line, reach, GRAZE));
    around.forEach((place) => (place.cost += faultsOf(place, others, near)));
    // Red marks a point with a warning, and a diamond one of the few that matter.
    const weight = anchor.pen.colour === ALERT ? 100 : anchor.pen.marker === 'DIAMOND' ? 10 : 1;
    return { options: around.filter(({ cost }) => cost < LEFT_OUT).sort((a, b) => a.cost - b.cost), loss: weight * LEFT_OUT };
  });
  const labels = bestOf(choices.filter(({ options }) => options.length > 0).sort((a, b) => b.loss - a.loss));
  Object.assign(context, { textAlign: 'left', textBaseline: 'middle', lineJoin: 'round', fillStyle: INK, strokeStyle: '#FFFFFFD9', lineWidth: 3 });
  for (const { anchor, left, top } of labels) {
    context.strokeText(anchor.label ?? '', left + 1, top + HEIGHT / 2);
    context.fillText(anchor.label ?? '', left + 1, top + HEIGHT / 2);
  }
  context.save();
  Object.assign(context, { strokeStyle: QUIET, lineWidth: 1.1 });
  context.stroke(new Path2D(labels.map(({ leader }) => (leader ? `M${leader.map(({ x, y }) => `${x} ${y}`).join('L')}` : '')).join('')));
  context.restore();
  return labels;
}
