import { evaluateTerm } from './evaluate-term';
import { parseTerm, textOf, type Term } from './syntax';
import type { Working } from './to-space';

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
