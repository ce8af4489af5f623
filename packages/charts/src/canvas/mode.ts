import { getTextColour } from '@huewright/d3';
import { resolveColours, windowOf } from './resolve-colours';

type Mode = 'light' | 'dark';

const PREFERS_DARK = '(prefers-color-scheme: dark)';

/** The element and all that it inherits from, through slots and shadow roots. */
function lineageOf(element: Element): Element[] {
  const { assignedSlot, parentElement, parentNode } = element;
  const parent = assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...lineageOf(parent)] : [element];
}

/**
 * The mode that an element is in now, by Huewright's variables if the page has them. Otherwise the
 * nearest `data-theme` decides, and then the reader's own setting.
 */
export function getMode(element: Element): Mode {
  const view = windowOf(element);
  if (view.getComputedStyle(element).getPropertyValue('--hw-background') !== '') {
    const page = resolveColours('var(--hw-background)', element);
    return getTextColour(page, 'light') === '#ffffff' ? 'dark' : 'light';
  }
  const themes = lineageOf(element).map((each) => each.getAttribute('data-theme'));
  const theme = themes.find((name) => name === 'light' || name === 'dark');
  return theme ?? (view.matchMedia(PREFERS_DARK).matches ? 'dark' : 'light');
}

/**
 * Calls back whenever an element changes between light and dark, by the reader's setting or by an
 * attribute on it or above it. Returns a function that stops watching.
 *
 * @example
 * ```ts browser
 * import { onModeChange } from 'huewright/charts';
 *
 * const stop = onModeChange(document.body, (mode) => console.log(mode)); // logs 'dark' or 'light'
 * ```
 */
export function onModeChange(element: Element, callback: (mode: Mode) => void): () => void {
  const view = windowOf(element);
  if (typeof callback !== 'function')
    throw new TypeError(`The callback must be a function; got ${String(callback)}.`);
  let mode = getMode(element);

  function check(): void {
    const now = element.isConnected ? getMode(element) : mode;
    if (now === mode) return;
    mode = now;
    callback(now);
  }

  // Whole trees are watched, since the element may be moved, or put in the page later.
  const observer = new view.MutationObserver((changes) => {
    const lineage = new Set<Node>(lineageOf(element));
    const touchesLineage = ({ type, target, addedNodes }: MutationRecord): boolean =>
      (type === 'attributes' ? [target] : [...addedNodes]).some((node) => lineage.has(node));
    if (changes.some(touchesLineage)) check();
  });
  const roots = new Set([view.document, ...lineageOf(element).map((each) => each.getRootNode())]);
  for (const root of roots)
    observer.observe(root, { attributes: true, childList: true, subtree: true });

  const preference = view.matchMedia(PREFERS_DARK);
  preference.addEventListener('change', check);
  return () => {
    observer.disconnect();
    preference.removeEventListener('change', check);
  };
}
