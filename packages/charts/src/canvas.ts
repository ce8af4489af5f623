// A canvas cannot read CSS variables, so they are worked out on the page, and again when its mode changes.
import { getTextColour, toRgbText } from '@huewright/d3';

type Mode = 'light' | 'dark';

const PREFERS_DARK = '(prefers-color-scheme: dark)';
const PROBE_STYLE = 'display:none!important;transition:none!important;forced-color-adjust:none';

function windowOf(element: Element): Window & typeof globalThis {
  const view = element?.ownerDocument?.defaultView;
  if (!view) throw new TypeError(`Expected an element of a page; got ${String(element)}.`);
  return view;
}

function resolveOn(probe: HTMLElement, colour: string): string {
  const view = windowOf(probe);
  // A custom property shows an undefined variable as empty, where `color` would quietly inherit.
  probe.style.removeProperty('--hw-probe');
  probe.style.setProperty('--hw-probe', colour);
  const filledIn = view.getComputedStyle(probe).getPropertyValue('--hw-probe');
  const mixed = `color-mix(in srgb, ${filledIn} 100%, transparent)`;
  if (!view.CSS.supports('color', mixed)) {
    const hint = String(colour).includes('var(') ? ' Is tokens.css loaded?' : '';
    throw new RangeError(`"${colour}" is not a colour at this place in the page.${hint}`);
  }
  probe.style.setProperty('color', mixed, 'important');
  // Browsers give a colour that was mixed in sRGB as `color(srgb r g b)`.
  const computed = view.getComputedStyle(probe).color;
  return toRgbText(computed) ?? computed;
}

/**
 * CSS colours as the `rgb()` that they are at an element now, for a canvas, which paints `var()`
 * black.
 *
 * @example
 * ```ts browser
 * import { resolveColours } from 'huewright/charts';
 *
 * resolveColours(['var(--hw-background)'], document.body); // ['rgb(255, 255, 255)'] in light mode
 * ```
 */
export function resolveColours(colours: string, element: Element): string;
export function resolveColours(colours: Iterable<string>, element: Element): string[];
export function resolveColours(colours: Iterable<string>, element: Element): string | string[] {
  const { document } = windowOf(element);
  if (!element.isConnected)
    throw new RangeError('The element must be in the page, since its colours depend on where.');
  const probe = document.createElement('span');
  probe.style.cssText = PROBE_STYLE;
  (element.shadowRoot ?? element).append(probe);
  try {
    if (typeof colours === 'string') return resolveOn(probe, colours);
    const list = [...colours];
    const resolved = new Map([...new Set(list)].map((text) => [text, resolveOn(probe, text)]));
    return list.map((text) => resolved.get(text) ?? text);
  } finally {
    probe.remove();
  }
}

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
