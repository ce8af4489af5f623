// CSS Color 5, section 3, with the interpolation of CSS Color 4, section 12.
import { clamp, shorterTurn, wrapHue } from '../ranges';
import { spaceNamed, SPACES, type ColourSpace, type Component } from '../spaces';
import { calculate } from './calc';
import { splitAt, textOf, type Term } from './syntax';
import { mapComponents, orZero, toSpace, type Working } from './to-space';

export type Evaluate = (term: Term | undefined) => Working | undefined;

interface Method {
  space: ColourSpace;
  /** Takes the difference of two hues, from -360 to 360, and gives the turn to make. */
  turn(difference: number): number;
}

interface Ingredient {
  colour: Working;
  percent?: number;
}

const TURNS = new Map<string, Method['turn']>([
  ['shorter hue', shorterTurn],
  ['longer hue', (turn) => (Math.abs(turn) < 180 ? turn + (turn > 0 ? -360 : 360) : turn)],
  ['increasing hue', (turn) => (turn < 0 ? turn + 360 : turn)],
  ['decreasing hue', (turn) => (turn > 0 ? turn - 360 : turn)],
]);

function readMethod([, name, ...way]: Term[]): Method | undefined {
  const space = spaceNamed(textOf(name));
  if (!space) return undefined;
  if (way.length === 0) return { space, turn: shorterTurn };
  const turn = TURNS.get(way.map(textOf).join(' '));
  return turn && SPACES[space].channels.includes('h') ? { space, turn } : undefined;
}

/** A colour, with a percentage before or after it. */
function readIngredient(terms: Term[], evaluate: Evaluate): Ingredient | undefined {
  const amount = terms.find((term) => calculate(term)?.unit === '%');
  const [only, excess] = terms.filter((term) => term !== amount);
  const colour = excess ? undefined : evaluate(only);
  if (!colour || !amount) return colour && { colour };
  const percent = calculate(amount)?.value ?? 0;
  if (amount.kind === 'number' && percent !== clamp(percent, 0, 100)) return undefined;
  return { colour, percent: clamp(percent, 0, 100) };
}

/** Goes `share` of the way between two colours of one space. Each fills in what the other lacks. */
function interpolate(from: Working, to: Working, share: number, { space, turn }: Method): Working {
  const between = (a: number, b: number): number => a + (b - a) * share;
  const fill = (own: Component, other: Component): Component => (own === 'none' ? other : own);
  const hasAlpha = from.alpha !== 'none' || to.alpha !== 'none';
  const fromAlpha = hasAlpha ? orZero(fill(from.alpha, to.alpha)) : 1;
  const toAlpha = hasAlpha ? orZero(fill(to.alpha, from.alpha)) : 1;
  const alpha = between(fromAlpha, toAlpha);

  const components = mapComponents(from.components, (own, i) => {
    const a = fill(own, to.components[i]);
    const b = fill(to.components[i], own);
    if (a === 'none' || b === 'none') return 'none';
    if (SPACES[space].channels[i] === 'h')
      return wrapHue(a + turn(wrapHue(b) - wrapHue(a)) * share);
    // Weighing by alpha keeps `transparent`, which is black, from darkening the other colour.
    return between(a * fromAlpha, b * toAlpha) / (alpha || 1);
  });
  return { space, components, alpha: hasAlpha ? alpha : 'none' };
}

/** Works out the arguments of `color-mix()`. */
export function mixColours(terms: Term[], evaluate: Evaluate): Working | undefined {
  const parts = splitAt(',', terms);
  const method: Method | undefined =
    textOf(terms[0]) === 'in'
      ? readMethod(parts.shift() ?? [])
      : { space: 'oklab', turn: shorterTurn };
  const ingredients = parts.map((part) => readIngredient(part, evaluate));
  if (!method || !ingredients.every((one) => one !== undefined)) return undefined;

  const given = ingredients.reduce((sum, { percent = 0 }) => sum + percent, 0);
  const omitted = ingredients.filter(({ percent }) => percent === undefined).length;
  const evenShare = Math.max(0, 100 - given) / omitted;
  let mixed: Working | undefined;
  let total = 0;
  for (const { colour, percent = evenShare } of ingredients) {
    const next = toSpace(colour, method.space);
    total += percent;
    mixed = mixed ? interpolate(mixed, next, total === 0 ? 0.5 : percent / total, method) : next;
  }
  // Percentages that fall short of 100 leave the rest transparent.
  if (!mixed || total >= 100 || mixed.alpha === 'none') return mixed;
  return { ...mixed, alpha: (mixed.alpha * total) / 100 };
}
