// The colours of categories: from a palette, by key, or from a ramp where they have an order.
import { getBrightCategoricalPalette, getExtendedCategoricalPalette } from '@huewright/tokens';
import type { ModeName } from '@huewright/tokens';
import { identify, type Reading } from '../column/cell';
import { isNeutral, isOffScale, naturalOrder, type NaturalOrder } from '../column/natural-order';
import { chooseRamp } from '../ramps/choose-ramp';
import { classColours } from '../ramps/class-colours';
import { variablesOf } from '../ramps/css-ramp';
import { labOn, pagesOf } from '../ramps/distance';
import { neutralColour, offScaleColour } from '../ramps/greys';
import type { CategoryColours, ColourScaleOptions } from './options';

/** Colours by the identity of their key. */
export type Colours = Map<string, string>;

export const PALETTE_SIZES = { categorical: 8, extended: 12, bright: 8 };
/** In CIELAB. A built-in colour nearer than this to a chosen one could be taken for it. */
const LEAST_DISTANCE = 30;

export function refuseCount(keys: number, colours: number, advice = ''): never {
  throw new RangeError(
    `${keys} keys cannot be told apart with ${colours} colours. Group the smallest keys into one${advice}, or pass more colours.`,
  );
}

export const isCategoricalPalette = ({ palette }: ColourScaleOptions): boolean =>
  typeof palette === 'string' && Object.hasOwn(PALETTE_SIZES, palette);

export const isByKey = (colours: unknown): boolean =>
  colours instanceof Object && !Array.isArray(colours);

export function readColours(colours: CategoryColours): Colours {
  const entries = colours instanceof Map ? [...colours] : Object.entries(colours ?? {});
  if (!(colours instanceof Object) || entries.some(([, colour]) => typeof colour !== 'string'))
    throw new TypeError('The option "colours" must be a list of colours, or a map of them by key.');
  return new Map(entries.map(([key, colour]) => [identify(key), colour]));
}

export function builtInColours({ mode, palette }: ColourScaleOptions): string[] {
  const { categorical, extended, bright } = PALETTE_SIZES;
  if (palette === 'bright')
    return mode === 'css'
      ? variablesOf(palette, bright, 1)
      : getBrightCategoricalPalette(bright, mode);
  if (mode !== 'css') return getExtendedCategoricalPalette(extended, mode);
  const extra = variablesOf('extended', extended, 1).slice(categorical);
  return [...variablesOf('categorical', categorical, 1), ...extra];
}

const pairOff = (ids: string[], colours: string[]): Colours =>
  new Map(ids.map((id, i) => [id, colours[i] as string]));

export function coloursInOrder(
  ids: string[],
  given: Colours | undefined,
  options: ColourScaleOptions,
): Colours {
  const list = given ? [...given.values()] : builtInColours(options);
  if (ids.length > list.length) refuseCount(ids.length, list.length, ' with "top"');
  const used = list.slice(0, ids.length);
  return pairOff(ids, options.reverse ? used.reverse() : used);
}

/** False for a colour that cannot be read, as `var()` cannot. */
function looksLike(first: string, second: string, page: ModeName): boolean {
  const other = labOn(second, page);
  return Math.hypot(...labOn(first, page).map((axis, i) => axis - other[i]!)) < LEAST_DISTANCE;
}

/** The built-in colours that could not be taken for a chosen one. */
function spareColours(chosen: string[], options: ColourScaleOptions): string[] {
  const isTaken = (i: number): boolean =>
    pagesOf(options.mode).some((mode) => {
      const shown = builtInColours({ ...options, mode })[i] as string;
      return chosen.some((colour) => looksLike(colour, shown, mode));
    });
  return builtInColours(options).filter((colour, i) => !chosen.includes(colour) && !isTaken(i));
}

/** The chosen colours, and a built-in one for each key that they leave out. */
export function coloursByKey(ids: string[], chosen: Colours, options: ColourScaleOptions): Colours {
  const lacking = ids.filter((id) => !chosen.has(id));
  const spare = spareColours([...chosen.values()], options);
  if (lacking.length > spare.length)
    throw new RangeError(
      `The option "colours" leaves out ${lacking.length} keys, such as "${lacking[0]}", and only ${spare.length} built-in colours are unlike yours. Add them, or group them with "top".`,
    );
  return new Map([...chosen, ...pairOff(lacking, spare)]);
}

/** How far along its side of a diverging ramp an answer stands, by its step from neutral. */
const STRENGTHS = [0, 0.25, 0.41, 0.58, 0.82, 1];
/** Beyond this, room for answers that nobody gave would crowd the rest on a ramp of one hue. */
const MOST_PLACES = 7;

/** Whether the options ask for a ramp, which only categories with an order can take. */
export const takesRamp = (options: ColourScaleOptions): boolean =>
  options.middle !== undefined || (options.palette !== undefined && !isCategoricalPalette(options));

const middleOf = ({ middle }: ColourScaleOptions): string | undefined =>
  middle === undefined ? undefined : identify(middle);

/** Puts the keys in their natural order, with "Don't know" and the like last. */
export function sortNaturally(
  ids: string[],
  reading: Reading,
  options: ColourScaleOptions,
): string[] {
  const natural = naturalOrder(ids, reading, middleOf(options));
  if (natural) return [...natural.keys, ...natural.offScale];
  const named = `"${ids.slice(0, 8).join('", "')}"${ids.length > 8 ? ' and more' : ''}`;
  throw new RangeError(
    `There is no natural order that we know for ${named}. List the keys in order in "domain". Codes for no data go in "missing", and numbers such as 1.000 need a "locale".`,
  );
}

/** What the wording says of keys that stand in their natural order, or in the reverse of it. */
function meaningOf(keys: string[], natural?: NaturalOrder): Partial<NaturalOrder> {
  if (!natural || `${natural.keys}` === `${keys}`) return natural ?? {};
  if (`${natural.keys.toReversed()}` !== `${keys}`) return {};
  const { steps, zero } = natural;
  return {
    steps: steps?.map((step) => -step).reverse(),
    zero: zero === undefined ? zero : keys.length - 1 - zero,
  };
}

function coloursOnRamp(
  keys: string[],
  { steps, zero }: Partial<NaturalOrder>,
  middle: number | undefined,
  options: ColourScaleOptions,
): string[] {
  const ramp = chooseRamp(options);
  const evenly = (count: number, centre?: number): string[] => {
    const breaks = Array.from({ length: count - 1 }, (_, i) => i + 0.5);
    return classColours(ramp, breaks, centre, options);
  };
  if (middle !== undefined && (steps?.[middle] !== 0 || ramp.family === 'own'))
    return evenly(keys.length, middle);

  if (ramp.family === 'divergent') {
    const neutral = keys.findIndex(isNeutral);
    if (!steps) return evenly(keys.length, neutral < 0 ? (zero ?? (keys.length - 1) / 2) : neutral);
    return steps.map((step) => {
      const strength = Math.sign(step) * (STRENGTHS[Math.abs(step)] as number);
      return step || options.marks
        ? ramp.interpolator(0.5 + strength / 2)
        : neutralColour(options.mode);
    });
  }
  // An answer keeps a place for its opposite, so that no colour moves when nobody gave that one.
  const places = [...new Set(steps?.flatMap((step) => [0, step, -step]))].sort((a, b) => a - b);
  if (!steps || options.domain || places.length > MOST_PLACES) return evenly(keys.length);
  const colours = evenly(places.length);
  return steps.map((step) => colours[places.indexOf(step)] as string);
}

/**
 * The colour of each key, in the order for a legend. "Don't know" and the like, and the group of
 * the remaining keys, stand last and take greys from off the ramp.
 */
export function orderedColours(
  ids: string[],
  group: string | undefined,
  reading: Reading,
  options: ColourScaleOptions,
): Colours {
  const middle = middleOf(options);
  const isOff = (id: string): boolean => id !== middle && (id === group || isOffScale(id));
  let keys = ids.filter((id) => !isOff(id));
  // A middle that nobody chose still parts the sides.
  if (middle !== undefined && !keys.includes(middle)) {
    const withMiddle =
      options.order === 'natural' && naturalOrder([...keys, middle], reading, middle);
    if (!withMiddle)
      throw new RangeError(`The option "middle" must be one of the keys; got "${middle}".`);
    keys = withMiddle.keys;
  }

  const meaning = meaningOf(keys, naturalOrder(keys, reading, middle));
  const place = middle === undefined ? undefined : keys.indexOf(middle);
  const colours = coloursOnRamp(keys, meaning, place, options);
  const off = ids.filter(isOff);
  // Small marks take the first half of these greys, which is short of black.
  const count = options.marks ? 2 * off.length : off.length;
  const greys = off.map((_, i) => offScaleColour(options.mode, i, count));
  return pairOff([...keys, ...off], [...colours, ...greys]);
}
