import { toComponents } from '../components';
import { parseCssColour } from '../parse';
import { evaluateFunction } from './colour-function';
import { mixColours } from './colour-mix';
import { splitAt, type Term } from './syntax';
import type { Working } from './to-space';

/** What the page would supply. */
export interface Page {
  scheme?: 'light' | 'dark';
  /** Gives a colour in place of one that only a browser knows. Without it, there is no result. */
  standIn?(): Working;
}

// The deprecated system colours are left out, since `menu` and `background` are everyday words.
const KNOWN_TO_THE_BROWSER =
  /^(?:currentcolor|(?:accentcolor|canvas|field|highlight|mark|selecteditem)(?:text)?|button(?:border|face|text)|(?:active|gray|link|visited)text)$/;

export function evaluateTerm(term: Term | undefined, page: Page): Working | undefined {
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
