// rgb(), oklch(), color() and their like, with maths inside, or relative (CSS Color 5, section 4).
import { parseFunction } from '../parse';
import { clamp, wrapHue } from '../ranges';
import { spaceOfFunction, SPACES, type ColourSpace, type Component } from '../spaces';
import { calculate } from './calc';
import type { Evaluate } from './colour-mix';
import { splitAt, textOf, type Call, type Term } from './syntax';
import { mapComponents, orZero, toSpace, type Working } from './to-space';

/** Replaces the maths with its results, which leaves a colour that the plain parser can read. */
function evaluateAbsolute({ name, terms }: Call): Working | undefined {
  const words = terms.map((term) => {
    const quantity = calculate(term);
    return quantity ? `${quantity.value}${quantity.unit}` : (textOf(term) ?? '?');
  });
  const colour = parseFunction(`${name}(${words.join(' ')})`);
  const lacksAlpha = words.slice(-2).join(' ') === '/ none';
  return colour && lacksAlpha ? { ...colour, alpha: 'none' } : colour;
}

/** Only what has no meaning is cut off. A relative colour may leave its gamut. */
function limit(value: number, space: ColourSpace, i: number): number {
  const { channels, full, percentages } = SPACES[space];
  if (channels[i] === 'h') return wrapHue(value);
  if (channels[i] === 'c') return Math.max(0, value);
  return channels[i] === 'l' && !percentages ? clamp(value, 0, full?.[i]) : value;
}

function evaluateRelative(call: Call, evaluate: Evaluate): Working | undefined {
  const name = call.name.replace(/^(rgb|hsl)a$/, '$1');
  const [, from, ...rest] = call.terms;
  const space = spaceOfFunction(name, name === 'color' ? textOf(rest.shift()) : undefined);
  const given = evaluate(from);
  const [terms = [], alphaTerms, excess] = splitAt('/', rest);
  if (!space || !given || terms.length !== 3 || excess) return undefined;
  if (alphaTerms && alphaTerms.length !== 1) return undefined;

  const { channels, full } = SPACES[space];
  const scale = name === 'rgb' ? 255 : 1;
  const origin = toSpace(given, space);
  const own = new Map<string, Component>([['alpha', origin.alpha]]);
  origin.components.forEach((value, i) =>
    own.set(channels.charAt(i), value === 'none' ? value : value * scale),
  );
  const keywords = new Map([...own].map(([word, value]) => [word, orZero(value)]));

  /** NaN for a term that is not allowed here. `whole` is what 100% means. */
  function read(term: Term | undefined, whole: number | 'hue'): Component {
    const word = textOf(term) ?? '';
    if (word === 'none' || own.get(word) === 'none') return 'none';
    const { value = NaN, unit = '' } = (term && calculate(term, keywords)) ?? {};
    if (whole === 'hue') return unit === '%' ? NaN : value;
    if (unit === 'deg') return NaN;
    return unit === '%' ? (value * whole) / 100 : value;
  }

  const components = mapComponents(origin.components, (_, i) => {
    const value = read(terms[i], channels[i] === 'h' ? 'hue' : (full?.[i] ?? scale));
    return value === 'none' ? value : limit(value / scale, space, i);
  });
  const alpha = alphaTerms ? read(alphaTerms[0], 1) : origin.alpha;
  if ([...components, alpha].some(Number.isNaN)) return undefined;
  return { space, components, alpha: alpha === 'none' ? alpha : clamp(alpha) };
}

export function evaluateFunction(call: Call, evaluate: Evaluate): Working | undefined {
  return textOf(call.terms[0]) === 'from'
    ? evaluateRelative(call, evaluate)
    : evaluateAbsolute(call);
}
