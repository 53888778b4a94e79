/** Draws a map's lines, places and names on a canvas. */
import { element } from '../parts.js';
import { FONT, INK } from './figure.js';
import { viewOf } from './outlines.js';

/** @import { Map as LeafletMap } from 'leaflet' */
/** @import { Layer, Pen } from '../chart/figure.js' */
/** @import { Place } from './figure.js' */
/** @import { Feature } from './outlines.js' */

/** @typedef {[left: number, top: number, right: number, bottom: number]} Box */

/** With more places in view than this, only the tooltip names them. */
const MOST_NAMED = 80;

/** @type {Record<string, [corners: number, reach: number, turn: number]>} */
const SHAPES = { TRIANGLE: [3, 1.25, 0], SQUARE: [4, 1.25, Math.PI / 4], DIAMOND: [4, 1, 0] };

/**
 * A blank canvas of this size, sharp on dense screens.
 * @param {HTMLCanvasElement} canvas
 * @param {{x: number, y: number}} size
 */
export function cleared(canvas, size) {
  const density = window.devicePixelRatio;
  Object.assign(canvas, { width: size.x * density, height: size.y * density });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  context.scale(density, density);
  context.lineJoin = 'round';
  return context;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Pen} pen
 * @param {number} x
 * @param {number} y
 */
function marker(context, pen, x, y) {
  context.beginPath();
  if (pen.marker in SHAPES) {
    const [corners, reach, turn] = SHAPES[pen.marker];
    for (let i = 0; i < corners; i++) {
      const angle = turn + (2 * Math.PI * i) / corners;
      context.lineTo(x + reach * pen.radius * Math.sin(angle), y - reach * pen.radius * Math.cos(angle));
    }
    context.closePath();
  } else {
    context.arc(x, y, pen.radius, 0, 2 * Math.PI);
  }
  Object.assign(context, { fillStyle: pen.hollow ? '#FFF' : pen.colour, strokeStyle: pen.hollow ? pen.colour : '#FFF', lineWidth: pen.hollow ? 2.4 : 1.6 });
  context.stroke();
  context.fill();
}

/** @param {Layer} layer */
export function swatchOf({ pen }) {
  const canvas = element('canvas', { class: 'swatch', 'aria-hidden': 'true' });
  const context = cleared(canvas, { x: 18, y: 18 });
  if (pen.radius > 0) {
    marker(context, { ...pen, radius: Math.max(pen.radius, 4.5) }, 9, 10);
  } else {
    context.fillStyle = pen.colour;
    context.fillRect(0, 9 - pen.width / 2, 18, pen.width);
  }
  return canvas;
}

/**
 * Draws the layers, and gives their places, those out of view too.
 * @param {CanvasRenderingContext2D} context
 * @param {LeafletMap} map
 * @param {Layer[]} layers
 */
export function drawLayers(context, map, layers) {
  /** @type {Place[]} */
  const places = [];
  for (const layer of layers) {
    const line = new Path2D();
    let broken = true;
    for (const spot of layer.spots) {
      if (spot.y !== undefined) {
        const { x, y } = map.latLngToContainerPoint([spot.y, spot.x]);
        if (layer.pen.radius > 0) {
          places.push({ layer, spot, x, y });
          marker(context, layer.pen, x, y);
        } else {
          line[broken ? 'moveTo' : 'lineTo'](x, y);
        }
      }
      broken = spot.y === undefined;
    }
    Object.assign(context, { strokeStyle: layer.pen.colour, lineWidth: layer.pen.width });
    context.stroke(line);
  }
  return places;
}

/**
 * Names the places, and then the states, wherever a name covers nothing else.
 * @param {CanvasRenderingContext2D} context
 * @param {LeafletMap} map
 * @param {Place[]} places
 * @param {Feature[]} states
 * @param {string} stateColour
 */
export function drawNames(context, map, places, states, stateColour) {
  const size = map.getSize();
  const seen = places.filter(({ x, y }) => x > 0 && y > 0 && x < size.x && y < size.y);
  /** @type {Box[]} the controls' corner, and then each marker and name */
  const taken = [[size.x - 44, 0, size.x, 110], ...seen.map(({ x, y }) => /** @type {Box} */ ([x - 5, y - 5, x + 5, y + 5]))];
  const write = (/** @type {string} */ name, /** @type {number} */ width, /** @type {number[]} */ [left, middle]) => {
    /** @type {Box} */
    const box = [left, middle - 7, left + width, middle + 7];
    const inside = box[0] > 2 && box[1] > 2 && box[2] < size.x - 2 && box[3] < size.y - 22;
    if (!inside || taken.some((other) => other[0] < box[2] && other[2] > box[0] && other[1] < box[3] && other[3] > box[1])) {
      return false;
    }
    taken.push(box);
    context.strokeText(name, left, middle);
    context.fillText(name, left, middle);
    return true;
  };
  Object.assign(context, { font: `11.5px ${FONT}`, textBaseline: 'middle', fillStyle: INK, strokeStyle: '#FFFFFFD9', lineWidth: 3 });
  const named = seen.filter(({ layer }) => layer.labelled).reverse();
  for (const { spot, x, y } of named.length <= MOST_NAMED ? named : []) {
    const name = spot.label ?? '';
    const { width } = context.measureText(name);
    const around = [[x + 9, y], [x - 9 - width, y], [x - width / 2, y - 14], [x - width / 2, y + 14]];
    around.some((at) => write(name, width, at));
  }
  Object.assign(context, { font: `10px ${FONT}`, fillStyle: stateColour, letterSpacing: '0.6px' });
  const { scale, left, top } = viewOf(map);
  for (const state of states) {
    const name = state.name.toUpperCase();
    const { width } = context.measureText(name);
    if (state.size * scale > Math.max(40, width)) {
      write(name, width, [state.xs[0] * scale - left - width / 2, state.ys[0] * scale - top]);
    }
  }
}
