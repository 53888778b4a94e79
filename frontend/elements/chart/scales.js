/** The axes, as Chart.js options. */
import { FONT, INK, MUTED, QUIET, RULE, valueAt } from './figure.js';

/** @import { Figure, Plot, Ruler, Tick } from './figure.js' */
/** @import { Plugin, Scale, ScaleOptions } from 'chart.js' */

const TICK_FONT = `12px ${FONT}`;
const LONGEST_NAME = 44;

/** The most of a chart's width that the names of its rows may take. */
const NAMES_SHARE = 0.5;

/** What an axis takes beside its labels: its title and its ticks. */
const TITLE_ROOM = 38;

/**
 * The fullest set of ticks whose labels stay apart; none if the zoom has outrun the finest set.
 * @param {Ruler} ruler
 * @param {Scale} scale
 * @returns {Tick[] | undefined}
 */
function ticksOf(ruler, scale) {
  const span = scale.max - scale.min;
  const rungs = ruler.ladder.map((rung) =>
    rung.filter(({ at }) => at >= scale.min - span * 1e-9 && at <= scale.max + span * 1e-9),
  );
  if (ruler.scale === 'CATEGORY' || ruler.scale === 'HIDDEN') {
    return rungs[0] ?? [];
  }
  if (span < (ruler.max - ruler.min) * 0.99 && rungs.every((rung) => rung.length < 4)) {
    return undefined;
  }
  const across = scale.isHorizontal();
  const length = across ? scale.maxWidth - 30 : scale.maxHeight - 50;
  const even = !['LOG', 'GUMBEL', 'NORMAL'].includes(ruler.scale);
  const pitch = even ? (across ? 58 : 30) : 0;
  scale.ctx.font = TICK_FONT;
  const room = (/** @type {Tick} */ tick) => (across ? scale.ctx.measureText(tick.label).width + 12 : 17);
  const apart = (/** @type {Tick[]} */ rung) =>
    rung.slice(1).every((tick, i) => {
      const gap = ((tick.at - rung[i].at) / span) * length;
      return gap >= Math.max(pitch, (room(tick) + room(rung[i])) / 2);
    });
  return rungs.filter(apart).reduce((best, rung) => (rung.length > best.length ? rung : best), []);
}

/**
 * The top of the y axis for the values between two dates.
 * @param {Plot} plot
 * @param {number} from
 * @param {number} to
 */
function topBetween({ x, y, layers }, from, to) {
  let top = y.min;
  for (const { spots } of to - from < (x.max - x.min) * 0.999 ? layers : []) {
    for (const spot of spots.filter((one) => one.x >= from - 1 && one.x <= to + 1)) {
      top = Math.max(top, spot.y ?? top, spot.z ?? top);
    }
  }
  return top > y.min ? Math.min(y.max, top + (top - y.min) * 0.1) : y.max;
}

/**
 * A record zooms only in time, so its y axis follows the values in view; otherwise a small flood
 * would stay flattened by the largest.
 * @param {Plot} plot
 * @returns {Plugin}
 */
export function followingPlugin(plot) {
  return {
    id: 'following',
    beforeUpdate(chart) {
      const { x, y } = chart.options.scales ?? {};
      if (x && y && plot.x.scale === 'DATE' && plot.y.scale === 'LINEAR' && !plot.y2) {
        y.max = topBetween(plot, Number(x.min), Number(x.max));
        chart.buildOrUpdateScales(); // which has already read the old limit
        chart.boxes.splice(0, Infinity, ...new Set(chart.boxes)); // it lays each axis out a second time
      }
    },
  };
}

/**
 * @param {string} name
 * @param {Scale} scale
 */
function shortened(name, scale) {
  const room = scale.isHorizontal() ? Infinity : scale.chart.width * NAMES_SHARE;
  scale.ctx.font = TICK_FONT;
  let short = name;
  while (short.length > LONGEST_NAME || (short.length > 1 && scale.ctx.measureText(short).width > room)) {
    short = `${short.slice(0, -2)}…`;
  }
  return short;
}

/**
 * @param {Figure} figure
 * @param {Ruler} ruler
 * @param {'bottom'|'left'|'right'} position
 * @returns {ScaleOptions<'linear'>}
 */
export function scaleOptions(figure, ruler, position) {
  const named = ruler.scale === 'CATEGORY';
  /** @type {Map<number, string> | undefined} */
  let labels;
  return {
    type: 'linear',
    position,
    display: ruler.scale !== 'HIDDEN',
    min: ruler.min,
    max: ruler.max,
    reverse: ruler.reversed,
    title: { display: ruler.label !== '', text: ruler.label, color: INK, font: { family: FONT, size: 12.5 } },
    border: { color: MUTED },
    grid: { color: RULE, tickColor: MUTED, tickLength: 5, drawOnChartArea: ruler.ruled },
    afterBuildTicks(scale) {
      const ticks = ticksOf(ruler, scale);
      labels = ticks && new Map(ticks.map(({ at, label }) => [at, shortened(label, scale)]));
      if (ticks) {
        const values = ticks.map(({ at }) => ({ value: at }));
        scale.ticks = ruler.reversed ? values.reverse() : values;
      }
    },
    // Chart.js stops an axis at half the width, and would write long names over its title.
    afterFit(scale) {
      if (named && !scale.isHorizontal() && scale.width >= scale.maxWidth) {
        scale.width = scale.chart.width * NAMES_SHARE + TITLE_ROOM;
      }
    },
    ticks: {
      color: QUIET,
      font: { family: FONT, size: 12 },
      padding: 4,
      includeBounds: false,
      maxTicksLimit: named ? undefined : 8,
      precision: ruler.scale === 'DATE' || ruler.scale === 'YEAR' ? 0 : undefined,
      autoSkip: named && (ruler.ladder[0]?.length ?? 0) > 50,
      maxRotation: named ? 60 : 0,
      callback: (at) => labels?.get(Number(at)) ?? valueAt(figure, ruler, Number(at), 6),
    },
  };
}
