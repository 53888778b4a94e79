/**
 * The server draws a page anew when what it shows has changed. This keeps the reader's place:
 * the scroll position, and the focus, which moves to the twin of the control that had it.
 */
const CONTROLS = 'a[href], vaadin-button, vaadin-details-summary, vaadin-select-value-button, input, textarea';

/** Charts and grids take their height only a moment after they are attached. */
const SETTLING_MS = 400;

/** @type {{ control: Element, name: string, rank: number, address: string } | undefined} */
let focused;
/** @type {{ scroller: Element, top: number, height: number, address: string } | undefined} */
let scrolled;
/** @type {number | undefined} */
let settling;

/** @param {Element} control */
function nameOf(control) {
  const field = control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement;
  const words = control.ariaLabel ?? (field ? control.labels?.[0] : control)?.textContent;
  return `${control.localName} ${words}`;
}

/** @param {string} name */
function namesakes(name) {
  return [...document.querySelectorAll(`main :is(${CONTROLS})`)].filter((one) => nameOf(one) === name && one.getClientRects().length > 0);
}

function restoreFocus() {
  if (focused?.address === location.href && !focused.control.isConnected && document.activeElement === document.body) {
    const twins = namesakes(focused.name);
    const twin = twins[focused.rank] ?? twins.at(-1) ?? document.querySelector('main');
    if (twin instanceof HTMLElement) {
      twin.focus({ preventScroll: true });
    }
  }
}

/** @param {HTMLElement} page */
function holdScroll(page) {
  if (scrolled?.address === location.href && scrolled.top > 0) {
    page.style.minHeight = `${scrolled.height}px`;
    scrolled.scroller.scrollTop = scrolled.top;
    setTimeout(() => page.style.removeProperty('min-height'), SETTLING_MS);
  }
}

document.addEventListener('focusin', ({ target }) => {
  if (target instanceof Element && target.closest('main')) {
    const name = nameOf(target);
    focused = target.matches(CONTROLS) ? { control: target, name, rank: namesakes(name).indexOf(target), address: location.href } : undefined;
  }
});

// The browser's address changes only after the next page is drawn, which would pass for the same one.
document.addEventListener('crecida-moved', () => {
  scrolled = undefined;
});

/** The layout scrolls inside its shadow root, from where no scroll event reaches the document. */
function noteScroll() {
  const page = document.querySelector('main');
  const scroller = page?.assignedSlot?.parentElement;
  scrolled = page && scroller ? { scroller, top: scroller.scrollTop, height: page.offsetHeight, address: location.href } : undefined;
}

new MutationObserver((changes) => {
  const page = document.querySelector('main');
  if (page && changes.some(({ target, removedNodes }) => target === page && removedNodes.length > 0)) {
    holdScroll(page);
  }
  page?.assignedSlot?.parentElement?.addEventListener('scroll', noteScroll, { passive: true });
  clearTimeout(settling);
  settling = setTimeout(restoreFocus, 50);
}).observe(document.body, { childList: true, subtree: true });
