/** The element behind org.crecida.web.map.MapView: a map with its tools, tooltip and legend. */
import { lasso } from './map/lasso.js';
import { Leaflet, leafletStyle } from './map/library.js';
import { cleared, drawLayers, drawNames, swatchOf } from './map/marks.js';
import { drawOutlines, outlinesWithin } from './map/outlines.js';
import { style } from './map/style.js';
import { element, toolButton } from './parts.js';

/** @import { MapFigure, Place } from './map/figure.js' */
/** @import { Feature } from './map/outlines.js' */

/** How near a pointer must be to a place, in pixels. */
const REACH = 14;

/** The canvases are drawn at each step, which Leaflet's animations would skip. */
const OPTIONS = { attributionControl: false, zoomControl: false, zoomAnimation: false, fadeAnimation: false, scrollWheelZoom: false, trackResize: false, zoomSnap: 0, minZoom: 0, maxZoom: 17 };

/** One map, drawn. */
class View {
  #host;
  #figure;
  #map;
  #base = element('canvas', {});
  #marks = element('canvas', { class: 'marks' });
  #ring = element('div', { class: 'ring', hidden: '' });
  #tip = element('div', { class: 'tip', role: 'status' });
  #legend = element('ul', { class: 'legend' });
  #resizing = new ResizeObserver(() => this.#resized());
  #fitted = false;
  #pending = 0;
  /** @type {Feature[]} */
  #outlines = [];
  /** @type {Place[]} */
  #places = [];
  /** The index of the place that the tooltip names. */
  #reading = -1;

  /**
   * @param {HTMLElement} host
   * @param {ShadowRoot} root
   * @param {MapFigure} figure
   */
  constructor(host, root, figure) {
    const { words, tiles } = figure;
    this.#host = host;
    this.#figure = figure;
    const area = element('div', { class: 'map', tabindex: '0', role: 'application', 'aria-label': figure.title, 'aria-describedby': 'keys' }, this.#base, this.#marks);
    area.style.background = figure.sea;
    const tools = element(
      'div',
      { class: 'tools' },
      toolButton('zoomIn', words.zoomIn, () => this.#map.zoomIn()),
      toolButton('zoomOut', words.zoomOut, () => this.#map.zoomOut()),
      toolButton('reset', words.reset, () => this.#fit()),
    );
    const credit = element('div', { class: 'credit' }, [tiles.credit, words.credit].filter(Boolean).join(' · '));
    const frame = element('div', { class: 'frame' }, area, element('div', { class: 'keys', id: 'keys' }, words.keys), tools, credit, this.#ring, this.#tip);
    if (figure.drawable) {
      frame.append(...lasso(words, () => this.#places, (places) => this.#tell('places-enclosed', places)));
    }
    root.replaceChildren(frame, this.#legend);
    this.#map = Leaflet.map(area, OPTIONS);
    Leaflet.control.scale({ imperial: false }).addTo(this.#map);
    if (tiles.address) {
      Leaflet.tileLayer(tiles.address, { noWrap: true, bounds: [[-85, -180], [85, 180]], referrerPolicy: 'strict-origin' }).addTo(this.#map);
    }
    this.#listen(area);
    this.show(figure);
    this.#resizing.observe(area);
  }

  get places() {
    return this.#places;
  }

  /** @param {MapFigure} figure */
  show(figure) {
    this.#figure = figure;
    const listed = figure.layers.filter(({ inLegend }) => inLegend).reverse();
    this.#legend.replaceChildren(...listed.map((layer) => element('li', {}, swatchOf(layer), layer.label)));
    if (this.#fitted) {
      this.#draw();
    }
  }

  remove() {
    this.#fitted = false;
    cancelAnimationFrame(this.#pending);
    this.#resizing.disconnect();
    this.#map.remove();
  }

  /** A map that is folded away has no size, and is drawn when it gets one. */
  #resized() {
    if (this.#map.getContainer().clientWidth > 0) {
      this.#fitted = true;
      this.#map.invalidateSize({ pan: false });
      this.#fit();
    }
  }

  #fit() {
    const { west, south, east, north } = this.#figure.frame;
    this.#map.fitBounds([[south, west], [north, east]], { padding: [48, 40], animate: false });
  }

  /** @param {HTMLElement} area */
  #listen(area) {
    const map = this.#map;
    const near = (/** @type {import('leaflet').LeafletMouseEvent} */ { containerPoint }) => {
      const distances = this.#places.map((place) => containerPoint.distanceTo([place.x, place.y]));
      return distances.lastIndexOf(distances.reduce((least, one) => Math.min(least, one), REACH));
    };
    map.on('move', () => {
      cancelAnimationFrame(this.#pending);
      this.#pending = requestAnimationFrame(() => this.#draw());
    });
    map.on('moveend', () => this.#load());
    map.on('mousemove', (event) => this.#read(near(event)));
    map.on('mouseout', () => this.#read(-1));
    map.on('click', (event) => {
      this.#read(near(event));
      this.#press();
    });
    // The wheel scrolls the page until the map is taken up.
    area.addEventListener('focus', () => map.scrollWheelZoom.enable());
    area.addEventListener('blur', () => {
      map.scrollWheelZoom.disable();
      this.#read(-1);
    });
    area.addEventListener('keydown', (event) => {
      const action = { PageDown: () => this.#step(1), PageUp: () => this.#step(-1), Enter: () => this.#press(), 0: () => this.#fit() }[event.key];
      if (action && !(event.ctrlKey || event.metaKey || event.altKey)) {
        event.preventDefault();
        action();
      }
    });
  }

  async #load() {
    const bounds = this.#map.getBounds();
    const outlines = await outlinesWithin(bounds.pad(0.3), this.#map.getZoom());
    if (this.#fitted && bounds.equals(this.#map.getBounds())) {
      const reading = this.#reading;
      this.#outlines = outlines;
      this.#draw();
      this.#read(reading);
      this.#host.setAttribute('drawn', '');
    }
  }

  #draw() {
    const map = this.#map;
    const { base, layers, tiles } = this.#figure;
    cancelAnimationFrame(this.#pending);
    drawOutlines(cleared(this.#base, map.getSize()), map, this.#outlines, base);
    const context = cleared(this.#marks, map.getSize());
    this.#places = drawLayers(context, map, layers);
    const states = tiles.address ? [] : this.#outlines.filter(({ name }) => name);
    drawNames(context, map, this.#places, states, base.find(({ kind }) => kind === 'name')?.fill ?? '', this.#covered());
    this.#read(-1);
  }

  /** The boxes of the controls that lie over the map. */
  #covered() {
    const { x, y } = this.#marks.getBoundingClientRect();
    const controls = this.#host.shadowRoot?.querySelectorAll('.tools, .draw, .credit, .leaflet-control-scale') ?? [];
    return [...controls].map((control) => control.getBoundingClientRect()).map((box) => new DOMRect(box.x - x, box.y - y, box.width, box.height));
  }

  /** @param {number} by */
  #step(by) {
    const count = this.#places.length;
    if (count > 0) {
      const index = (Math.max(this.#reading, by > 0 ? -1 : 0) + by + count) % count;
      const { x, y = 0 } = this.#places[index].spot;
      this.#map.panInside([y, x], { padding: [30, 30], animate: false });
      this.#draw();
      this.#read(index);
    }
  }

  /** @param {number} index */
  #read(index) {
    if (index === this.#reading) {
      return;
    }
    const place = this.#places[index];
    this.#reading = index;
    this.#ring.hidden = !place;
    this.#map.getContainer().classList.toggle('pointing', Boolean(place) && this.#figure.pressable);
    this.#tip.replaceChildren(...(place ? [element('b', {}, place.spot.label ?? ''), place.layer.label] : []));
    if (place) {
      const { x, y } = place;
      const { offsetWidth: width, offsetHeight: height } = this.#tip;
      const left = Math.max(0, Math.min(x - width / 2, this.#map.getSize().x - width));
      Object.assign(this.#ring.style, { left: `${x}px`, top: `${y}px`, color: place.layer.pen.colour });
      Object.assign(this.#tip.style, { left: `${left}px`, top: `${y > height + 16 ? y - height - 16 : y + 16}px` });
    }
  }

  #press() {
    if (this.#reading >= 0) {
      this.#tell('place-pressed', [this.#places[this.#reading]]);
    }
  }

  /**
   * @param {string} name
   * @param {Place[]} places
   */
  #tell(name, places) {
    this.#host.dispatchEvent(new CustomEvent(name, { detail: JSON.stringify(places.map(({ spot }) => spot)) }));
  }
}

class CrecidaMap extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  #json = '';
  /** @type {View | undefined} */
  #view;

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [leafletStyle, style];
    // The server may have set the figure before this module arrived, hiding the accessor below.
    if (Object.hasOwn(this, 'figure')) {
      this.#json = this.figure;
      Reflect.deleteProperty(this, 'figure');
    }
  }

  /** A MapFigure, as JSON. */
  get figure() {
    return this.#json;
  }

  set figure(json) {
    this.#json = json;
    this.#view?.show(JSON.parse(json));
    this.connectedCallback();
  }

  /** Each place at its pixel, once the map is drawn. */
  get places() {
    return this.#view?.places ?? [];
  }

  connectedCallback() {
    if (this.isConnected && this.#json) {
      this.#view ??= new View(this, this.#root, JSON.parse(this.#json));
    }
  }

  disconnectedCallback() {
    this.#view?.remove();
    this.#view = undefined;
    this.removeAttribute('drawn');
  }
}

customElements.define('crecida-map', CrecidaMap);
