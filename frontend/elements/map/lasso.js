/** Choosing places by drawing a line around them. */
import { element } from '../parts.js';
import { INK } from './figure.js';
import { cleared } from './marks.js';

/** @import { MapFigure, Place } from './figure.js' */

/**
 * A button, and the sheet over the map that is drawn on while the button is down.
 * @param {MapFigure['words']} words
 * @param {() => Place[]} places
 * @param {(enclosed: Place[]) => void} done
 */
export function lasso(words, places, done) {
  const sheet = element('canvas', { class: 'sheet', hidden: '' });
  const button = element('button', { type: 'button', class: 'draw', 'aria-pressed': 'false' }, words.draw);
  const arm = (/** @type {boolean} */ on) => {
    Object.assign(button, { ariaPressed: String(on), textContent: on ? words.drawing : words.draw });
    sheet.hidden = !on;
    blank();
  };
  const blank = () => cleared(sheet, { x: sheet.clientWidth, y: sheet.clientHeight });
  let line = new Path2D();
  button.addEventListener('click', () => arm(button.ariaPressed !== 'true'));
  sheet.addEventListener('pointerdown', ({ pointerId, offsetX, offsetY }) => {
    sheet.setPointerCapture(pointerId);
    line = new Path2D();
    line.moveTo(offsetX, offsetY);
  });
  sheet.addEventListener('pointermove', ({ pointerId, offsetX, offsetY }) => {
    if (sheet.hasPointerCapture(pointerId)) {
      line.lineTo(offsetX, offsetY);
      const context = Object.assign(blank(), { strokeStyle: INK, fillStyle: '#0B6E8A22', lineWidth: 1.5 });
      context.fill(line);
      context.stroke(line);
    }
  });
  sheet.addEventListener('pointerup', () => {
    const context = blank();
    context.resetTransform();
    done(places().filter(({ x, y }) => context.isPointInPath(line, x, y)));
    arm(false);
  });
  return [sheet, button];
}
