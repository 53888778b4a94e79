/** The look of the element's own parts. */
import { FONT, INK, QUIET, RULE } from './figure.js';

export const style = new CSSStyleSheet();

style.replaceSync(`
  :host { display: block; width: 100%; min-width: 0; color: ${INK}; font: 12.5px/1.4 ${FONT}; }
  :host([hidden]), [hidden] { display: none !important; }
  :focus-visible { outline: 2px solid #0B6E8A; outline-offset: 1px; }
  button { border: 0; border-radius: 4px; background: none; color: inherit; font: inherit; cursor: pointer; }
  button:hover { background: #EAF4F7; }

  .toolbar { display: flex; align-items: center; justify-content: flex-end; gap: 2px; color: ${QUIET}; }
  .toolbar button { display: grid; flex: none; place-items: center; width: 28px; height: 28px; padding: 0; }
  .toolbar [aria-disabled='true'] { opacity: 0.35; background: none; cursor: default; }
  .toolbar svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
  .hint, .keys { display: none; margin-right: 8px; overflow: hidden; font-size: 11.5px; text-overflow: ellipsis; white-space: nowrap; }
  @media (hover: hover) { :host(:hover) .hint { display: block; } }
  .toolbar:has(+ .frame > :focus-visible) .hint { display: none; }
  .toolbar:has(+ .frame > :focus-visible) .keys { display: block; }

  .frame { position: relative; height: max(var(--chart-height, var(--usual-height)), var(--least-height)); }
  /* The gesture library would take every touch, and a tablet could not scroll past the chart. */
  .frame > canvas { position: absolute; cursor: crosshair; touch-action: pan-y !important; }
  .empty { position: absolute; inset: 0; display: grid; place-items: center; color: ${QUIET}; }
  .ring { position: absolute; box-sizing: border-box; width: 14px; height: 14px; margin: -7px; border: 2px solid; border-radius: 50%; box-shadow: 0 0 0 1.5px #FFF; pointer-events: none; }
  .tip { position: absolute; z-index: 1; width: max-content; max-width: 340px; padding: 6px 9px; border: 1px solid ${RULE}; border-radius: 6px; background: #FFF; box-shadow: 0 2px 10px #1C2B3326; pointer-events: none; }
  .tip:empty { padding: 0; border: 0; box-shadow: none; }
  .tip div { display: flex; justify-content: space-between; gap: 14px; }
  .tip .series { justify-content: flex-start; align-items: center; gap: 6px; font-weight: 600; }
  .tip span { color: ${QUIET}; }
  .tip b { font-weight: 600; font-variant-numeric: tabular-nums; text-align: right; }

  .legend { display: flex; flex-wrap: wrap; justify-content: center; gap: 0 4px; margin-top: 4px; }
  .legend button { display: flex; align-items: center; gap: 6px; min-height: 24px; padding: 0 6px; text-align: left; }
  .legend [aria-pressed='false'] { color: ${QUIET}; text-decoration: line-through; }
  .legend [aria-pressed='false'] .swatch { opacity: 0.25; }
  .swatch { flex: none; width: 26px; height: 14px; }
  @media print { .toolbar { display: none; } }
`);
