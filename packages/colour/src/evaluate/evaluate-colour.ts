// Works out a CSS colour that is made from others, or finds that only a browser can.
import { fromComponents, toComponents } from '../components';
import { parseCssColour } from '../parse';
import type { Component } from '../spaces';
import { evaluateFunction } from './colour-function';
import { mixColours } from './colour-mix';
import { parseTerm, splitAt, textOf, type Term } from './syntax';
import { orZero, toSpace, type Working } from './to-space';

/** What the page would supply. */
interface Page {
  scheme?: 'light' | 'dark';
  /** Gives a colour in place of one that only a browser knows. Without it, there is no result. */
  standIn?(): Working;
}

// The deprecated system colours are left out, since `menu` and `background` are everyday words.
const KNOWN_TO_THE_BROWSER =
  /^(?:currentcolor|(?:accentcolor|canvas|field|highlight|mark|selecteditem)(?:text)?|button(?:border|face|text)|(?:active|gray|link|visited)text)$/;

function evaluateTerm(term: Term | undefined, page: Page): Working | undefined {
  if (term?.kind === 'word') {
    const colour = parseCssColour(term.text);
    if (colour) return toComponents(colour);
    return KNOWN_TO_THE_BROWSER.test(term.text) ? page.standIn?.() : undefined;
  }
  if (term?.kind !== 'call') return undefined;

  const evaluate = (inner: Term | undefined): Working | undefined => evaluateTerm(inner, page);
  const evaluateArguments = (): (Working | undefined)[] =>
    splitAt(',', term.terms).map(([only, excess]) => (excess ? undefined : evaluate(only)));

  if (term.name === 'color-mix') return mixColours(term.terms, evaluate);
  if (term.name === 'light-dark') {
    const [light, dark, ...excess] = evaluateArguments();
    if (!light || !dark || excess.length > 0) return undefined;
    return page.scheme ? { light, dark }[page.scheme] : page.standIn?.();
  }
  if (term.name === 'contrast-color') {
    // Each browser may choose between black and white in its own way.
    const [against, ...excess] = evaluateArguments();
    return against && excess.length === 0 ? page.standIn?.() : undefined;
  }
  return evaluateFunction(term, evaluate);
}

const round = (value: number): number => Number(value.toFixed(6)) || 0;

/** A channel that is a whole byte but for rounding noise is made exact, so that it prints as one. */
function roundChannel(value: Component): number {
  const byte = orZero(value) * 255;
  return Math.abs(byte - Math.round(byte)) < 1e-4 ? Math.round(byte) / 255 : round(byte / 255);
}

/**
 * Works out `color-mix()`, relative colours and `calc()` as CSS Color 5 does, and returns a plain
 * CSS colour, unclipped. One that is plain already comes back as it is. Returns nothing for text
 * that is no colour, or that {@link needsBrowser}. `scheme` picks a side of `light-dark()`.
 *
 * @example
 * import { evaluateColour } from 'huewright/colour';
 *
 * evaluateColour('color-mix(in srgb, #204080 40%, transparent)'); // => '#20408066'
 * evaluateColour('oklch(from oklch(0.5 0.1 200) calc(l + 0.2) c h)'); // => 'oklch(0.7 0.1 200)'
 */
export function evaluateColour(text: string, scheme?: 'light' | 'dark'): string | undefined {
  if (parseCssColour(text)) return text.trim();
  const colour = evaluateTerm(parseTerm(text), { scheme });
  if (!colour) return undefined;
  // CSS gives what it works out in HSL or HWB as sRGB, where nothing is clipped when it is read again.
  const isCylinder = colour.space === 'hsl' || colour.space === 'hwb';
  const { space, components, alpha } = isCylinder ? toSpace(colour, 'srgb') : colour;
  if (![...components, alpha].every((value) => Number.isFinite(orZero(value)))) return undefined;
  return fromComponents({
    space,
    components: components.map((value) => {
      if (space === 'srgb') return roundChannel(value);
      return value === 'none' ? value : round(value);
    }),
    alpha: space === 'srgb' ? roundChannel(alpha) : round(orZero(alpha)),
  });
}

const GIVES_A_COLOUR =
  /^(?:var|env|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|contrast-color)$/;

function holdsVariable(term: Term): boolean {
  if (term.kind !== 'call') return false;
  if (term.name !== 'var') return term.name === 'env' || term.terms.some(holdsVariable);
  const [name, comma] = term.terms;
  return /^--./.test(textOf(name) ?? '') && (!comma || textOf(comma) === ',');
}

/**
 * Whether text is a colour that only a browser can resolve: `var()`, `currentColor`, `inherit`, a
 * system colour such as `Canvas`, `light-dark()`, or a colour that is made from one of them.
 *
 * @example
 * import { needsBrowser } from 'huewright/colour';
 *
 * needsBrowser('rgb(var(--ink) / 0.5)'); // => true
 * needsBrowser('color-mix(in srgb, red, blue)'); // => false
 */
export function needsBrowser(text: string): boolean {
  const term = parseTerm(text);
  if (textOf(term) === 'inherit') return true;
  // A variable may stand for any number of arguments, so nothing round it can be judged.
  if (term?.kind === 'call' && holdsVariable(term)) return GIVES_A_COLOUR.test(term.name);

  let usesStandIn = false;
  function standIn(): Working {
    usesStandIn = true;
    return { space: 'srgb', components: [0, 0, 0], alpha: 1 };
  }
  return evaluateTerm(term, { standIn }) !== undefined && usesStandIn;
}
