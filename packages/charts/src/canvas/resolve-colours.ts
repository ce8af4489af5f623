const PROBE_STYLE = 'display:none!important;transition:none!important;forced-color-adjust:none';

export function windowOf(element: Element): Window & typeof globalThis {
  const view = element?.ownerDocument?.defaultView;
  if (!view) throw new TypeError(`Expected an element of a page; got ${String(element)}.`);
  return view;
}

/** Browsers give a colour that was mixed in sRGB as `color(srgb r g b / alpha)`, from 0 to 1. */
function fromComputed(computed: string): string {
  if (!computed.startsWith('color(srgb ')) return computed;
  const numbers = computed.match(/none|-?[\d.]+(e[-+]?\d+)?/g) ?? [];
  const shares = numbers.map((text) => Math.max(0, Math.min(1, Number(text) || 0)));
  const channels = shares.slice(0, 3).map((share) => Math.round(share * 255));
  const [alpha = 1] = shares.slice(3);
  return alpha === 1 ? `rgb(${channels.join(', ')})` : `rgba(${channels.join(', ')}, ${alpha})`;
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
  return fromComputed(view.getComputedStyle(probe).color);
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
