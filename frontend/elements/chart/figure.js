/**
 * What the server sends (org.crecida.report.plot), and how its positions read as values.
 * Positions are linear along every axis; the server has already taken logarithms.
 *
 * @typedef {{at: number, label: string}} Tick
 * @typedef {object} Ruler
 * @property {string} label
 * @property {'LINEAR'|'LOG'|'GUMBEL'|'NORMAL'|'YEAR'|'DATE'|'CATEGORY'|'HIDDEN'} scale
 * @property {number} min
 * @property {number} max
 * @property {boolean} reversed
 * @property {boolean} ruled whether its ticks have grid lines
 * @property {Tick[][]} ladder sets of ticks, from coarse to fine
 * @property {number[]} minor
 *
 * @typedef {object} Pen
 * @property {string} colour
 * @property {number} width
 * @property {number[]} dash
 * @property {'CIRCLE'|'SQUARE'|'TRIANGLE'|'DIAMOND'|'ARROW_UP'|'ARROW_DOWN'} marker
 * @property {number} radius
 * @property {boolean} hollow
 *
 * @typedef {{x: number, y?: number, z?: number, label?: string, tint?: string}} Spot
 * @typedef {object} Layer
 * @property {string} label
 * @property {string} mark
 * @property {Pen} pen
 * @property {Spot[]} spots
 * @property {{from: number, to: number, base?: number, flat: boolean}} [bar]
 * @property {boolean} inLegend
 * @property {boolean} labelled
 * @property {boolean} secondary
 *
 * @typedef {{title: string, x: Ruler, y: Ruler, y2?: Ruler, layers: Layer[], aspect?: number}} Plot
 * @typedef {'zoomIn'|'zoomOut'|'reset'|'save'|'hint'|'keys'|'legend'|'empty'} Word
 * @typedef {object} Figure
 * @property {Plot} plot
 * @property {Record<Word, string>} words
 * @property {string} locale
 * @property {string} group the mark between thousands
 * @property {string} decimal the decimal mark
 *
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 */

export const INK = '#1C2B33';
export const QUIET = '#55646D';
export const MUTED = '#7A8891';
export const ALERT = '#B3261E';
export const RULE = '#DCE3E7';

/** The page's own font, which a canvas does not inherit. */
export const FONT = getComputedStyle(document.body).getPropertyValue('--lumo-font-family') || 'system-ui, sans-serif';

/** The opacity of a band, as the last two digits of a colour. */
export const BAND_ALPHA = '2E';

const DAY = 86_400_000;

/**
 * How far a marker reaches. Drawn within a circle's radius, a square or a triangle would look smaller.
 * @param {Pen} pen
 */
export function radiusOf({ marker, radius }) {
  return radius * (marker === 'SQUARE' || marker === 'TRIANGLE' ? 1.25 : 1);
}

/**
 * A number as the rest of the application writes it: its significant digits or its whole integer part.
 * @param {Figure} figure
 * @param {number} value
 * @param {number} [digits]
 */
export function numeral(figure, value, digits = 4) {
  const size = Math.abs(value) < 1e-12 ? 0 : Math.abs(value);
  const decimals = size === 0 ? 0 : Math.max(0, digits - 1 - Math.floor(Math.log10(size)));
  const text = size.toLocaleString('en-US', { maximumFractionDigits: Math.min(20, decimals) });
  const local = text.replace(/[,.]/g, (mark) => (mark === ',' ? figure.group : figure.decimal));
  return value < 0 && size > 0 ? `−${local}` : local;
}

/**
 * The standard normal probability above z, by the midpoint rule: good to five digits.
 * @param {number} z
 */
function normalExceedance(z) {
  const step = 0.002;
  let sum = 0;
  for (let at = Math.max(z, -9) + step / 2; at < 9; at += step) {
    sum += Math.exp((-at * at) / 2);
  }
  return (sum * step) / Math.sqrt(2 * Math.PI);
}

/**
 * The value at a position, in words.
 * @param {Figure} figure
 * @param {Ruler} ruler
 * @param {number} position
 * @param {number} [digits]
 */
export function valueAt(figure, ruler, position, digits = 4) {
  switch (ruler.scale) {
    case 'LOG':
      return numeral(figure, 10 ** position, digits);
    case 'GUMBEL':
      return numeral(figure, -1 / Math.expm1(-Math.exp(-position)), digits);
    case 'NORMAL':
      return numeral(figure, 1 / normalExceedance(position), digits);
    case 'YEAR':
      return String(Math.round(position));
    case 'DATE':
      return new Date(Math.floor(position) * DAY).toLocaleDateString(figure.locale, {
        day: 'numeric',
        month: 'short',
        year: 'numeric',
        timeZone: 'UTC',
      });
    case 'CATEGORY':
      return ruler.ladder[0]?.[Math.round(position)]?.label ?? '';
    default:
      return numeral(figure, position, digitsFor(ruler, position, digits));
  }
}

/**
 * Levels and coordinates vary in their last digits, so a narrow axis gets more of them.
 * @param {Ruler} ruler
 * @param {number} position
 * @param {number} least
 */
function digitsFor(ruler, position, least) {
  const narrowness = Math.floor(Math.log10(Math.abs(position) / (ruler.max - ruler.min)));
  return least + Math.max(0, narrowness);
}
