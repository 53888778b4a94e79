/** Puts a figure on a canvas. */
import { labelsPlugin } from './labels.js';
import { ChartJs } from './library.js';
import { datasetsOf, marksPlugin } from './marks.js';
import { followingPlugin, scaleOptions } from './scales.js';

/** @import { Figure, Ruler } from './figure.js' */
/** @import { Chart, ChartOptions } from 'chart.js' */

const PADDING = { top: 8, right: 12, bottom: 0, left: 0 };

/** @param {Ruler} ruler */
function limitsOf({ scale, min, max }) {
  const counted = scale === 'DATE' || scale === 'YEAR' || scale === 'CATEGORY';
  return { min, max, minRange: Math.min(max - min, counted ? 3 : (max - min) / 500) };
}

/**
 * The wheel zooms only with Ctrl, so that the page still scrolls. A map is dragged instead of
 * boxed, because a box of another shape would distort it.
 * @param {Figure} figure
 * @param {() => void} moved
 * @returns {NonNullable<ChartOptions['plugins']>['zoom']}
 */
function zoomOptions({ plot }, moved) {
  const map = plot.aspect !== undefined;
  const mode = plot.x.scale === 'DATE' ? 'x' : 'xy';
  return {
    limits: { x: limitsOf(plot.x), y: limitsOf(plot.y), ...(plot.y2 && { y2: limitsOf(plot.y2) }) },
    pan: { enabled: true, mode, modifierKey: map ? undefined : 'shift', onPanComplete: moved },
    zoom: {
      mode,
      wheel: { enabled: true, modifierKey: 'ctrl' },
      pinch: { enabled: !map },
      drag: { enabled: !map, threshold: 10, backgroundColor: '#0B6E8A22', borderColor: '#0B6E8A', borderWidth: 1 },
      onZoom: moved,
      onZoomComplete: moved,
    },
  };
}

/**
 * Pads the frame to the shape that gives both axes one scale.
 * @param {Chart} chart
 * @param {number} aspect
 */
function keepAspect(chart, aspect) {
  const padding = { ...PADDING };
  // A new shape can change the ticks, and with them the room that their labels take.
  for (let pass = 0; pass < 3; pass++) {
    chart.options.layout = { padding: { ...padding } };
    chart.update('none');
    const width = chart.chartArea.width + padding.left * 2;
    const height = chart.chartArea.height + padding.bottom;
    padding.left = Math.max(0, width - height * aspect) / 2;
    padding.right = PADDING.right + padding.left;
    padding.bottom = Math.max(0, height - width / aspect);
  }
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Figure} figure
 * @param {{emphasised: () => string | undefined, moved: () => void}} view
 * @returns {Chart}
 */
export function drawOn(canvas, figure, { emphasised, moved }) {
  const { plot } = figure;
  const reshape = (/** @type {Chart} */ chart) => {
    if (plot.aspect !== undefined && chart.canvas) {
      keepAspect(chart, plot.aspect);
    }
  };
  /** @type {import('chart.js').ChartConfiguration} */
  const configuration = {
    type: 'line',
    data: { datasets: datasetsOf(plot.layers) },
    plugins: [marksPlugin(figure, emphasised), labelsPlugin, followingPlugin(plot)],
    options: {
      animation: false,
      events: [],
      maintainAspectRatio: false,
      devicePixelRatio: Math.max(2, devicePixelRatio),
      layout: { padding: PADDING },
      onResize: (chart) => queueMicrotask(() => reshape(chart)),
      scales: {
        x: scaleOptions(figure, plot.x, 'bottom'),
        y: scaleOptions(figure, plot.y, 'left'),
        ...(plot.y2 && { y2: scaleOptions(figure, plot.y2, 'right') }),
      },
      plugins: { legend: { display: false }, tooltip: { enabled: false }, zoom: zoomOptions(figure, moved) },
    },
  };
  const chart = new ChartJs(canvas, configuration);
  reshape(chart);
  if (document.fonts.status === 'loading') {
    document.fonts.ready.then(() => chart.canvas && chart.draw());
  }
  return chart;
}
