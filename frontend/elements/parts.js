/** What the chart and the map are both made of. */
const LENS = 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.3 10.3 14 14M5 7h4';
const ICONS = {
  zoomIn: `${LENS}M7 5v4`,
  zoomOut: LENS,
  reset: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4',
  save: 'M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11',
};

/** @typedef {keyof typeof ICONS} Icon */

/**
 * An element with children. Words are only ever added as text, never as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

/**
 * @param {Icon} icon
 * @param {string} label
 * @param {() => void} action
 */
export function toolButton(icon, label, action) {
  const button = element('button', { type: 'button', title: label, 'aria-label': label });
  button.innerHTML = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[icon]}"/></svg>`;
  button.addEventListener('click', action);
  return button;
}
