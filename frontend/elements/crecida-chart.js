/** The element behind org.crecida.web.chart.ChartView: a chart with its toolbar, tooltip and legend. */
import { drawOn } from './chart/canvas.js';
import { pictureOf, swatchOf } from './chart/legend.js';
import { pixelOf, readAt, readNext, rowsOf } from './chart/reading.js';
import { style } from './chart/style.js';
import { element, toolButton } from './parts.js';

/** @import { Figure, Layer } from './chart/figure.js' */
/** @import { Icon } from './parts.js' */
/** @import { Dataset } from './chart/marks.js' */
/** @import { Reading } from './chart/reading.js' */

const ZOOM_STEP = 1.4;
const ROW_HEIGHT = 19;

/** @type {Record<string, [number, number]>} how many spots and layers each key moves by */
const MOVES = {
  ArrowRight: [1, 0],
  ArrowLeft: [-1, 0],
  PageDown: [30, 0],
  PageUp: [-30, 0],
  End: [Infinity, 0],
  Home: [-Infinity, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/**
 * Makes a group of buttons one stop for Tab; the arrow keys move within it.
 * @param {HTMLElement} group
 */
function asOneStop(group) {
  const buttons = [...group.querySelectorAll('button')];
  const rest = (/** @type {HTMLElement} */ on) => buttons.forEach((button) => (button.tabIndex = button === on ? 0 : -1));
  buttons.forEach((button, place) => {
    button.addEventListener('focus', () => rest(button));
    button.addEventListener('keydown', (event) => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      if (step && !event.altKey) {
        event.preventDefault();
        buttons.at((place + step) % buttons.length)?.focus();
      }
    });
  });
  rest(buttons[0]);
  return group;
}

/** One figure, drawn. */
class View {
  #figure;
  #chart;
  #ring = element('div', { class: 'ring', hidden: '' });
  #tip = element('div', { class: 'tip', role: 'status' });
  #whenZoomed;
  /** @type {Reading | undefined} */
  #reading;
  /** @type {string | undefined} */
  #emphasised;

  /**
   * @param {ShadowRoot} root
   * @param {Figure} figure
   */
  constructor(root, figure) {
    const { plot, words } = figure;
    this.#figure = figure;
    this.#whenZoomed = [this.#tool('zoomOut', () => this.#zoom(-1)), this.#tool('reset', () => this.#zoom(0))];
    const canvas = element('canvas', { tabindex: '0', role: 'application', 'aria-label': plot.title, 'aria-describedby': 'keys' });
    const frame = element('div', { class: 'frame' }, canvas, this.#ring, this.#tip);
    const rows = plot.y.scale === 'CATEGORY' ? Math.round(plot.y.max - plot.y.min) : 0;
    frame.style.setProperty('--usual-height', rows > 0 && !plot.aspect ? `${rows * 24 + 110}px` : plot.aspect ? '460px' : '400px');
    frame.style.setProperty('--least-height', `${rows * ROW_HEIGHT + 60}px`);
    if (plot.layers.length === 0) {
      frame.append(element('div', { class: 'empty' }, words.empty));
    }
    const legend = element('div', { class: 'legend', role: 'toolbar', 'aria-label': words.legend });
    legend.append(...plot.layers.filter(({ inLegend }) => inLegend).map((layer) => this.#entry(layer)));
    root.replaceChildren(asOneStop(this.#toolbar()), frame, asOneStop(legend));
    this.#chart = drawOn(canvas, figure, { emphasised: () => this.#emphasised, moved: () => this.#moved() });
    this.#listen(canvas);
    this.#moved();
  }

  get chart() {
    return this.#chart;
  }

  #toolbar() {
    const { words } = this.#figure;
    return element(
      'div',
      { class: 'toolbar', role: 'toolbar', 'aria-label': this.#figure.plot.title },
      element('span', { class: 'hint' }, words.hint),
      element('span', { class: 'keys', id: 'keys' }, words.keys),
      this.#tool('zoomIn', () => this.#zoom(1)),
      ...this.#whenZoomed,
      this.#tool('save', () => this.#save()),
    );
  }

  /**
   * @param {Icon} name
   * @param {() => void} action
   */
  #tool(name, action) {
    return toolButton(name, this.#figure.words[name], action);
  }

  /**
   * Pointing at an entry picks its series out from the others; pressing it hides them by name.
   * @param {Layer} layer
   */
  #entry(layer) {
    const button = element('button', { type: 'button', 'aria-pressed': 'true' }, swatchOf(layer), layer.label);
    const emphasise = (/** @type {boolean} */ on) => {
      this.#emphasised = on && button.ariaPressed === 'true' ? layer.label : undefined;
      this.#chart.draw();
    };
    button.addEventListener('pointerenter', () => emphasise(true));
    button.addEventListener('pointerleave', () => emphasise(false));
    button.addEventListener('focus', () => emphasise(button.matches(':focus-visible')));
    button.addEventListener('blur', () => emphasise(false));
    button.addEventListener('click', () => {
      const shown = button.ariaPressed !== 'true';
      /** @type {Dataset[]} */ (this.#chart.data.datasets).forEach((dataset, i) => {
        if (dataset.layer === layer || (dataset.label === layer.label && !dataset.layer.inLegend)) {
          this.#chart.setDatasetVisibility(i, shown);
        }
      });
      button.ariaPressed = String(shown);
      this.#emphasised = undefined;
      this.#chart.update('none');
    });
    return button;
  }

  /** @param {HTMLCanvasElement} canvas */
  #listen(canvas) {
    const point = (/** @type {PointerEvent} */ { offsetX: x, offsetY: y }) =>
      this.#show(this.#chart.isPointInArea({ x, y }) ? readAt(this.#figure, this.#chart, x, y) : undefined);
    canvas.addEventListener('pointerdown', point);
    canvas.addEventListener('pointermove', (event) => (event.buttons ? this.#show(undefined) : point(event)));
    canvas.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'mouse' && this.#show(undefined));
    canvas.addEventListener('blur', () => this.#show(undefined));
    canvas.addEventListener('dblclick', () => this.#zoom(0));
    canvas.addEventListener('keydown', (event) => {
      if (!(event.ctrlKey || event.metaKey || event.altKey) && this.#press(event.key)) {
        event.preventDefault();
      }
    });
  }

  /**
   * @param {string} key
   * @returns {boolean} whether the key means something here
   */
  #press(key) {
    const direction = { '+': 1, '=': 1, '-': -1, 0: 0 }[key];
    if (direction !== undefined) {
      const reading = this.#reading;
      this.#zoom(direction);
      this.#show(reading && readNext(this.#chart, reading, 0, 0));
    } else if (key in MOVES) {
      this.#show(readNext(this.#chart, this.#reading, ...MOVES[key]));
    } else if (key === 'Escape') {
      this.#show(undefined);
    }
    return direction !== undefined || key in MOVES;
  }

  /** @param {number} direction 1 for in, about the point being read; −1 for out; 0 for all */
  #zoom(direction) {
    if (direction === 0) {
      this.#chart.resetZoom('none');
    } else {
      const factor = direction > 0 ? ZOOM_STEP : 2 - ZOOM_STEP;
      const focalPoint = this.#reading && pixelOf(this.#chart, this.#reading);
      this.#chart.zoom({ x: factor, y: factor, ...(focalPoint && { focalPoint }) }, 'none');
    }
    this.#moved();
  }

  #moved() {
    const whole = /** @type {const} */ (['x', 'y']).every((id) => {
      const [shown, ruler] = [this.#chart.scales[id], this.#figure.plot[id]];
      return shown.max - shown.min > (ruler.max - ruler.min) * 0.999;
    });
    this.#whenZoomed.forEach((button) => (button.ariaDisabled = String(whole)));
    this.#show(undefined);
  }

  /** @param {Reading | undefined} reading */
  #show(reading) {
    this.#reading = reading;
    this.#ring.hidden = !reading;
    if (!reading) {
      this.#tip.replaceChildren();
      return;
    }
    const { layer, spot } = reading;
    const rows = rowsOf(this.#figure, this.#chart, reading);
    this.#tip.replaceChildren(
      ...(layer.mark === 'CELLS' ? [] : [element('div', { class: 'series' }, swatchOf(layer), layer.label)]),
      element('div', {}, spot.label ?? ''),
      ...rows.map(([name, value]) => element('div', {}, element('span', {}, name), ' ', element('b', {}, value))),
    );
    const { x, y } = pixelOf(this.#chart, reading);
    const { offsetWidth: width, offsetHeight: height } = this.#tip;
    const left = x - width - 14 >= 0 ? x - width - 14 : Math.min(x + 14, this.#chart.width - width);
    const top = y - height - 14 >= 0 ? y - height - 14 : Math.max(0, y + 14);
    Object.assign(this.#ring.style, { left: `${x}px`, top: `${y}px`, color: layer.pen.colour });
    Object.assign(this.#tip.style, { left: `${left}px`, top: `${top}px` });
  }

  #save() {
    const href = pictureOf(this.#figure, this.#chart).toDataURL('image/png');
    element('a', { href, download: `${this.#figure.plot.title}.png` }).click();
  }
}

class CrecidaChart extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  #json = '';
  /** @type {View | undefined} */
  #view;

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [style];
    // The server may have set the figure before this module arrived, hiding the accessor below.
    if (Object.hasOwn(this, 'figure')) {
      this.#json = this.figure;
      Reflect.deleteProperty(this, 'figure');
    }
  }

  /** A Figure, as JSON. */
  get figure() {
    return this.#json;
  }

  set figure(json) {
    this.#json = json;
    this.connectedCallback();
  }

  /** The Chart.js chart, once it is drawn. */
  get chart() {
    return this.#view?.chart;
  }

  connectedCallback() {
    this.disconnectedCallback();
    if (this.isConnected && this.#json) {
      this.#view = new View(this.#root, JSON.parse(this.#json));
      this.setAttribute('drawn', '');
    }
  }

  disconnectedCallback() {
    this.#view?.chart.destroy();
    this.#view = undefined;
    this.removeAttribute('drawn');
  }
}

customElements.define('crecida-chart', CrecidaChart);
