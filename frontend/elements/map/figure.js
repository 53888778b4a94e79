/**
 * What the server sends (org.crecida.web.map.MapView). A spot's x is its longitude, and y its latitude.
 *
 * @typedef {{kind: string, line: string, fill: string, width: number}} BasePen
 * @typedef {object} MapFigure
 * @property {string} title
 * @property {Layer[]} layers
 * @property {{west: number, south: number, east: number, north: number}} frame
 * @property {string} sea
 * @property {BasePen[]} base in the order of drawing
 * @property {{address: string, credit: string}} tiles
 * @property {boolean} pressable whether pressing a place does something
 * @property {boolean} drawable whether places are chosen by drawing around them
 * @property {Record<'zoomIn'|'zoomOut'|'reset'|'keys'|'draw'|'drawing'|'credit', string>} words
 *
 * @typedef {{layer: Layer, spot: Spot, x: number, y: number}} Place a spot at its pixel
 */

/** @import { Layer, Spot } from '../chart/figure.js' */

export { FONT, INK, QUIET, RULE } from '../chart/figure.js';
