/** Draws a map's lines, places and names on a canvas. */
import { element } from '../parts.js';
import { overlap, toBox, writeLabels } from '../point-labels.js';
import { FONT } from './figure.js';
import { viewOf } from './outlines.js';

/** @import { Map as LeafletMap } from 'leaflet' */
/** @import { Box, Layer, Pen } from '../chart/figure.js' */
/** @import { Place } from './figure.js' */
/** @import { Feature } from './outlines.js' */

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
 * @param {Box[]} covered by the map's controls
 */
export function drawNames(context, map, places, states, stateColour, covered) {
  const size = map.getSize();
  const frame = { left: 0, top: 0, right: size.x, bottom: size.y };
  const seen = places.filter((place) => toBox(place, frame) === 0).reverse();
  const few = seen.filter(({ layer }) => layer.labelled).length <= MOST_NAMED;
  const anchors = seen.map(({ layer, spot, x, y }) => ({ x, y, pen: layer.pen, label: few && layer.labelled ? spot.label : undefined }));
  context.font = `11.5px ${FONT}`;
  const taken = [...covered, ...writeLabels(context, anchors, { frame, covered }).map(({ hull }) => hull)];
  Object.assign(context, { font: `10px ${FONT}`, fillStyle: stateColour, letterSpacing: '0.6px' });
  const { scale, left, top } = viewOf(map);
  for (const state of states) {
    const name = state.name.toUpperCase();
    const { width } = context.measureText(name);
    const [x, y] = [state.xs[0] * scale - left - width / 2, state.ys[0] * scale - top];
    const box = { left: x, top: y - 7, right: x + width, bottom: y + 7 };
    const fits = state.size * scale > Math.max(40, width) && x > 2 && y > 9 && box.right < size.x - 2 && y < size.y - 9;
    if (fits && !taken.some((other) => overlap(box, other)) && seen.every((place) => toBox(place, box) > 14)) {
      taken.push(box);
      context.strokeText(name, x, y);
      context.fillText(name, x, y);
    }
  }
}
