/** The layers as Chart.js datasets, and the marks that Chart.js has no dataset for. */
import { BAND_ALPHA, FONT, INK, numeral, radiusOf } from './figure.js';

/** @import { Box, Figure, Layer, Pen, Spot } from './figure.js' */
/** @import { Chart, ChartDataset, Plugin, PointStyle } from 'chart.js' */
/** @typedef {ChartDataset<'line', {x: number, y: number}[]> & {layer: Layer}} Dataset */

/** @type {Record<Pen['marker'], PointStyle>} */
const POINT_STYLES = {
  CIRCLE: 'circle',
  SQUARE: 'rect',
  TRIANGLE: 'triangle',
  DIAMOND: 'rectRot',
  ARROW_UP: 'line',
  ARROW_DOWN: 'line',
};
const FINE_RULE = '#F0F4F6';
const HATCH = 7;

/** @param {Pen} pen */
export function markerOf(pen) {
  return {
    pointStyle: POINT_STYLES[pen.marker],
    radius: radiusOf(pen),
    fill: pen.hollow ? 'transparent' : pen.colour,
    outline: pen.marker === 'DIAMOND' && !pen.hollow ? '#FFFFFF' : pen.colour,
    outlineWidth: pen.hollow ? 1.3 : pen.marker === 'DIAMOND' ? 1 : 0,
  };
}

/**
 * The shaft and head of an arrow, whose marker is the bar that it starts from. Other pens have none.
 * @param {CanvasRenderingContext2D} ctx
 * @param {Pen} pen
 * @param {number} x
 * @param {number} y
 */
export function drawArrow(ctx, { marker, radius, colour }, x, y) {
  if (marker === 'ARROW_UP' || marker === 'ARROW_DOWN') {
    const length = 3 * radius * (marker === 'ARROW_UP' ? -1 : 1);
    const [wing, back] = [0.8 * radius, 0.4 * length];
    Object.assign(ctx, { strokeStyle: colour, lineWidth: 1.3 });
    ctx.stroke(new Path2D(`M${x} ${y}v${length}m${-wing} ${-back}l${wing} ${back}l${wing} ${-back}`));
  }
}

/**
 * One dataset for each layer, and for a band a second one, its upper edge.
 * @param {Layer[]} layers
 * @returns {Dataset[]}
 */
export function datasetsOf(layers) {
  return layers.flatMap((layer, index) => {
    const { pen, spots } = layer;
    const marker = markerOf(pen);
    const boxed = layer.mark === 'BARS' || layer.mark === 'CELLS';
    /** @type {Dataset} */
    const dataset = {
      layer,
      label: layer.label,
      data: boxed ? [] : spots.map(({ x, y }) => ({ x, y: y ?? NaN })),
      yAxisID: layer.secondary ? 'y2' : 'y',
      order: -index,
      clip: pen.width > 0 || layer.mark === 'BAND' ? 1 : 6,
      showLine: pen.width > 0 || layer.mark === 'BAND',
      borderColor: pen.colour,
      borderWidth: pen.width,
      borderDash: pen.dash,
      borderJoinStyle: 'round',
      pointStyle: marker.pointStyle,
      pointRadius: marker.radius,
      pointBackgroundColor: marker.fill,
      pointBorderColor: marker.outline,
      pointBorderWidth: marker.outlineWidth,
    };
    if (layer.mark !== 'BAND') {
      return [dataset];
    }
    const upper = spots.map(({ x, z }) => ({ x, y: z ?? NaN }));
    return [dataset, { ...dataset, data: upper, fill: '-1', backgroundColor: pen.colour + BAND_ALPHA }];
  });
}

/**
 * The layers that the legend has not hidden.
 * @param {Chart} chart
 */
export function shownLayers(chart) {
  const datasets = /** @type {Dataset[]} */ (chart.data.datasets);
  return [...new Set(datasets.filter((_, i) => chart.isDatasetVisible(i)).map(({ layer }) => layer))];
}

/**
 * A layer's scales.
 * @param {Chart} chart
 * @param {Layer} layer
 */
export function scalesOf(chart, layer) {
  return { x: chart.scales.x, y: chart.scales[layer.secondary ? 'y2' : 'y'] };
}

/**
 * The pixels of a bar or a cell. A bar is at least one pixel wide, so that none vanishes.
 * @param {Chart} chart
 * @param {Layer} layer
 * @param {Spot} spot
 * @returns {Box}
 */
export function boxOf(chart, layer, { x, y = NaN }) {
  const scales = scalesOf(chart, layer);
  const { bar } = layer;
  let [x0, x1, y0, y1] = [x - 0.5, x + 0.5, y - 0.5, y + 0.5];
  if (bar?.flat) {
    [x0, x1, y0, y1] = [bar.base ?? scales.x.min, x, y + bar.from, y + bar.to];
  } else if (bar) {
    [x0, x1, y0, y1] = [x + bar.from, x + bar.to, bar.base ?? scales.y.min, y];
  }
  const [left, right] = [x0, x1].map((at) => scales.x.getPixelForValue(at)).sort((a, b) => a - b);
  const [top, bottom] = [y0, y1].map((at) => scales.y.getPixelForValue(at)).sort((a, b) => a - b);
  return { left, top, right: bar?.flat ? right : Math.max(right, left + 1), bottom };
}

/**
 * Stripes a filled box with white.
 * @param {CanvasRenderingContext2D} ctx
 * @param {Box} box
 */
export function hatch(ctx, { left, top, right, bottom }) {
  const height = bottom - top;
  if (height <= 0 || right <= left) {
    return;
  }
  ctx.save();
  ctx.beginPath();
  ctx.rect(left, top, right - left, height);
  ctx.clip();
  ctx.beginPath();
  for (let x = left; x < right + height; x += HATCH) {
    ctx.moveTo(x, top);
    ctx.lineTo(x - height, bottom);
  }
  Object.assign(ctx, { strokeStyle: '#FFFFFF', lineWidth: 0.45 * HATCH });
  ctx.stroke();
  ctx.restore();
}

/**
 * @param {Figure} figure
 * @param {Chart} chart
 * @param {Layer} layer
 */
function drawBoxes(figure, chart, layer) {
  const { ctx, chartArea: area } = chart;
  ctx.save();
  ctx.beginPath();
  ctx.rect(area.left, area.top, area.width, area.height);
  ctx.clip();
  Object.assign(ctx, { font: `11px ${FONT}`, textAlign: 'center', textBaseline: 'middle' });
  for (const spot of layer.spots.filter(({ y }) => y !== undefined)) {
    const { left, top, right, bottom } = boxOf(chart, layer, spot);
    const seam = spot.tint ? 1 : 0;
    ctx.fillStyle = spot.tint ?? layer.pen.colour;
    ctx.fillRect(left + seam, top, right - left - seam, bottom - top - seam);
    if (layer.pen.hollow) {
      // A zoomed bar reaches far beyond the frame.
      hatch(ctx, {
        left: Math.max(left, area.left),
        top: Math.max(top, area.top),
        right: Math.min(right, area.right),
        bottom: Math.min(bottom, area.bottom),
      });
    }
    if (spot.z !== undefined && right - left > 32 && bottom - top > 13) {
      const value = Math.abs(spot.z).toFixed(2).replace('.', figure.decimal);
      ctx.fillStyle = INK;
      ctx.fillText(numeral(figure, spot.z).startsWith('−') ? `−${value}` : value, (left + right) / 2, (top + bottom) / 2);
    }
  }
  ctx.restore();
}

/**
 * Rules the paper, draws bars and cells in their turn, and pales all but the emphasised series.
 * @param {Figure} figure
 * @param {() => string | undefined} emphasised the label of the series that stands out, if any
 * @returns {Plugin}
 */
export function marksPlugin(figure, emphasised) {
  return {
    id: 'marks',
    beforeDraw({ ctx, chartArea: area, scales }) {
      ctx.fillStyle = FINE_RULE;
      for (const at of figure.plot.x.minor.filter((one) => one > scales.x.min && one < scales.x.max)) {
        ctx.fillRect(Math.round(scales.x.getPixelForValue(at)), area.top, 1, area.height);
      }
      for (const at of figure.plot.y.minor.filter((one) => one > scales.y.min && one < scales.y.max)) {
        ctx.fillRect(area.left, Math.round(scales.y.getPixelForValue(at)), area.width, 1);
      }
    },
    beforeDatasetDraw(chart, { index }) {
      const { layer } = /** @type {Dataset} */ (chart.data.datasets[index]);
      chart.ctx.globalAlpha = (emphasised() ?? layer.label) === layer.label ? 1 : 0.18;
      if (layer.mark === 'BARS' || layer.mark === 'CELLS') {
        drawBoxes(figure, chart, layer);
      }
    },
    afterDatasetDraw(chart, { index, meta }) {
      const { ctx } = chart;
      const { layer } = /** @type {Dataset} */ (chart.data.datasets[index]);
      for (const point of layer.pen.marker.startsWith('ARROW') ? meta.data : []) {
        if (chart.isPointInArea(point)) {
          drawArrow(ctx, layer.pen, point.x, point.y);
        }
      }
      ctx.globalAlpha = 1;
    },
  };
}
