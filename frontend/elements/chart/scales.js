/** The axes, as Chart.js options. */
import { FONT, INK, MUTED, QUIET, RULE, valueAt } from './figure.js';

/** @import { Figure, Ruler, Tick } from './figure.js' */
/** @import { Scale, ScaleOptions } from 'chart.js' */

const TICK_FONT = `12px ${FONT}`;
const LONGEST_NAME = 44;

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
  const even = ruler.scale !== 'LOG' && ruler.scale !== 'GUMBEL';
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

/** @param {string} name */
function shortened(name) {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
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
    grid: { color: RULE, tickColor: MUTED, tickLength: 5, drawOnChartArea: position !== 'right' && !named },
    afterBuildTicks(scale) {
      const ticks = ticksOf(ruler, scale);
      labels = ticks && new Map(ticks.map(({ at, label }) => [at, shortened(label)]));
      if (ticks) {
        const values = ticks.map(({ at }) => ({ value: at }));
        scale.ticks = ruler.reversed ? values.reverse() : values;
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
