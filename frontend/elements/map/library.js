/** Leaflet and its styles, from this server's own jar. It sets a global. */
import '../../webjars/leaflet/dist/leaflet.js';

/** @type {typeof import('leaflet')} */
export const Leaflet = Reflect.get(globalThis, 'L');

export const leafletStyle = new CSSStyleSheet();

const styles = await fetch(new URL('../../webjars/leaflet/dist/leaflet.css', import.meta.url));
leafletStyle.replaceSync(await styles.text());
