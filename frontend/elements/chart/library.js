/** Chart.js with its zoom, from this server's own jars. They set globals, so order matters. */
import '../../webjars/hammerjs/hammer.min.js';
import '../../webjars/chart.js/dist/chart.umd.min.js';
import '../../webjars/chartjs-plugin-zoom/dist/chartjs-plugin-zoom.min.js';

/** @import {} from 'chartjs-plugin-zoom' */

/** @type {typeof import('chart.js').Chart & {helpers: typeof import('chart.js/helpers')}} */
export const ChartJs = Reflect.get(globalThis, 'Chart');
