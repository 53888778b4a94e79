/** The legend, as buttons under the chart and as part of a saved picture. */
import { BAND_ALPHA, FONT, INK } from './figure.js';
import { ChartJs } from './library.js';
import { drawArrow, hatch, markerOf, shownLayers } from './marks.js';

/** @import { Figure, Layer } from './figure.js' */
/** @import { Chart } from 'chart.js' */

const SWATCH = { width: 26, height: 14 };
const MARGIN = 16;
const LINE = 22;

/**
 * Draws a sample of a layer from the origin.
 * @param {CanvasRenderingContext2D} ctx
 * @param {Layer} layer
 */
function drawSwatch(ctx, { mark, pen }) {
  const { width, height } = SWATCH;
  ctx.save();
  if (mark === 'BAND' || mark === 'BARS') {
    ctx.fillStyle = pen.colour + (mark === 'BAND' ? BAND_ALPHA : '');
    ctx.fillRect(mark === 'BAND' ? 0 : 7, 1, mark === 'BAND' ? width : 12, height - 2);
  }
  if (mark === 'BARS' && pen.hollow) {
    hatch(ctx, { left: 7, top: 1, right: 19, bottom: height - 1 });
  }
  if (pen.width > 0) {
    Object.assign(ctx, { strokeStyle: pen.colour, lineWidth: Math.max(1.6, pen.width) });
    ctx.setLineDash(pen.dash);
    ctx.stroke(new Path2D(`M0 ${height / 2}H${width}`));
    ctx.setLineDash([]);
  }
  if (pen.radius > 0) {
    const { pointStyle, radius, fill, outline, outlineWidth } = markerOf({ ...pen, radius: Math.max(3, pen.radius) });
    Object.assign(ctx, { fillStyle: fill, strokeStyle: outline, lineWidth: outlineWidth });
    const y = height / 2 + (pen.marker === 'ARROW_UP' ? 5 : pen.marker === 'ARROW_DOWN' ? -5 : 0);
    ChartJs.helpers.drawPoint(ctx, { pointStyle, radius, borderWidth: outlineWidth }, width / 2, y);
    drawArrow(ctx, pen, width / 2, y);
  }
  ctx.restore();
}

/**
 * A canvas at twice the size in which it is measured, to stay sharp.
 * @param {number} width
 * @param {number} height
 */
function sharpCanvas(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * width, height: 2 * height });
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  ctx.scale(2, 2);
  return ctx;
}

/** @param {Layer} layer */
export function swatchOf(layer) {
  const ctx = sharpCanvas(SWATCH.width, SWATCH.height);
  drawSwatch(ctx, layer);
  ctx.canvas.className = 'swatch';
  ctx.canvas.ariaHidden = 'true';
  return ctx.canvas;
}

/**
 * The chart as it is now, on white, with its title above and its legend below.
 * @param {Figure} figure
 * @param {Chart} chart
 */
export function pictureOf(figure, chart) {
  const font = `12px ${FONT}`;
  const top = MARGIN + LINE;
  let [x, y] = [MARGIN, top + chart.height + 8];
  chart.ctx.font = font;
  const entries = shownLayers(chart).filter(({ inLegend }) => inLegend).map((layer) => {
    const width = SWATCH.width + 22 + chart.ctx.measureText(layer.label).width;
    if (x > MARGIN && x + width > MARGIN + chart.width) {
      [x, y] = [MARGIN, y + LINE];
    }
    x += width;
    return { layer, left: x - width, top: y };
  });
  const ctx = sharpCanvas(chart.width + 2 * MARGIN, y + (entries.length > 0 ? LINE : 0) + 8);
  ctx.fillStyle = '#FFFFFF';
  ctx.fillRect(0, 0, ctx.canvas.width, ctx.canvas.height);
  ctx.drawImage(chart.canvas, MARGIN, top, chart.width, chart.height);
  Object.assign(ctx, { fillStyle: INK, font: `600 15px ${FONT}`, textBaseline: 'middle' });
  ctx.fillText(figure.plot.title, MARGIN, MARGIN + 6, chart.width);
  ctx.font = font;
  for (const entry of entries) {
    ctx.save();
    ctx.translate(entry.left, entry.top);
    drawSwatch(ctx, entry.layer);
    ctx.fillText(entry.layer.label, SWATCH.width + 6, SWATCH.height / 2 + 1);
    ctx.restore();
  }
  return ctx.canvas;
}
