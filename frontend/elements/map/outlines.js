/** The shipped outlines of Natural Earth. docs/maps.md describes their files. */
import { Leaflet } from './library.js';

/** @import { LatLngBounds, Map as LeafletMap } from 'leaflet' */
/** @import { BasePen } from './figure.js' */

/**
 * A line, a ring or a state's name, in pixels of the world at zoom 0.
 * @typedef {{kind: string, xs: number[], ys: number[], box: number[], size: number, name: string}} Feature
 */

const CELL = 30;
const STEPS = 500;
const LEAST_ZOOM_IN_DETAIL = 4.5;

/** @type {Map<string, Promise<Feature[]>>} */
const files = new Map();

/**
 * @param {string} line
 * @returns {Feature}
 */
function decode(line) {
  const [kind, polyline, size, ...name] = line.split(' ');
  /** @type {Feature} */
  const feature = { kind, xs: [], ys: [], box: [Infinity, Infinity, -Infinity, -Infinity], size: (Number(size) * 256) / 360, name: name.join(' ') };
  const place = [0, 0];
  for (let at = 0; at < polyline.length; ) {
    for (const axis of [0, 1]) {
      let value = 0;
      for (let shift = 0, letter = 32; letter >= 32; shift += 5) {
        letter = polyline.charCodeAt(at++) - 63;
        value |= (letter & 31) << shift;
      }
      place[axis] += value & 1 ? ~(value >> 1) : value >> 1;
    }
    const { x, y } = Leaflet.CRS.EPSG3857.latLngToPoint({ lng: place[0] / STEPS, lat: place[1] / STEPS }, 0);
    const [left, top, right, bottom] = feature.box;
    feature.xs.push(x);
    feature.ys.push(y);
    feature.box = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return feature;
}

/**
 * A file that fails to come leaves its part blank, and is asked for again at the next move.
 * @param {string} name
 */
function read(name) {
  const reading =
    files.get(name) ??
    fetch(new URL(`../../outlines/${name}.txt`, import.meta.url))
      .then((response) => (response.ok ? response.text() : Promise.reject(new Error(name))))
      .then((text) => text.split(/\r?\n/).filter(Boolean).map(decode))
      .catch(() => {
        files.delete(name);
        return [];
      });
  files.set(name, reading);
  return reading;
}

/**
 * The features of the files that cover a view.
 * @param {LatLngBounds} bounds
 * @param {number} zoom
 */
export async function outlinesWithin(bounds, zoom) {
  if (zoom < LEAST_ZOOM_IN_DETAIL) {
    return read('world');
  }
  const cell = (/** @type {number} */ degrees, /** @type {number} */ last) => Math.max(0, Math.min(last, Math.floor(degrees / CELL)));
  const names = [];
  for (let x = cell(bounds.getWest() + 180, 11); x <= cell(bounds.getEast() + 180, 11); x++) {
    for (let y = cell(bounds.getSouth() + 60, 4); y <= cell(bounds.getNorth() + 60, 4); y++) {
      names.push(`${x}-${y}`);
    }
  }
  return (await Promise.all(names.map(read))).flat();
}

/**
 * Turns a feature's coordinates into the view's pixels.
 * @param {LeafletMap} map
 */
export function viewOf(map) {
  const { x: left, y: top } = map.getPixelOrigin().add(map.containerPointToLayerPoint([0, 0]));
  return { scale: 2 ** map.getZoom(), left, top };
}

/**
 * The fill comes after the line, and so hides where a file's edge cuts the land.
 * @param {CanvasRenderingContext2D} context
 * @param {LeafletMap} map
 * @param {Feature[]} features
 * @param {BasePen[]} pens
 */
export function drawOutlines(context, map, features, pens) {
  const { scale, left, top } = viewOf(map);
  const { x: width, y: height } = map.getSize();
  const seen = features.filter(
    ({ box }) => box[2] * scale >= left && box[0] * scale <= left + width && box[3] * scale >= top && box[1] * scale <= top + height,
  );
  for (const pen of pens.filter(({ line }) => line)) {
    context.beginPath();
    for (const { xs, ys } of seen.filter(({ kind }) => kind === pen.kind)) {
      let [lastX, lastY] = [xs[0] * scale - left, ys[0] * scale - top];
      context.moveTo(lastX, lastY);
      for (let i = 1; i < xs.length; i++) {
        const [x, y] = [xs[i] * scale - left, ys[i] * scale - top];
        if (Math.abs(x - lastX) + Math.abs(y - lastY) > 1.5 || i === xs.length - 1) {
          context.lineTo(x, y);
          [lastX, lastY] = [x, y];
        }
      }
    }
    Object.assign(context, { strokeStyle: pen.line, fillStyle: pen.fill, lineWidth: pen.width });
    context.stroke();
    if (pen.fill) {
      context.fill('evenodd');
    }
  }
}
