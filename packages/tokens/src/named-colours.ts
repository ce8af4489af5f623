// The named colours: all of them, the user's own in their place, and from name to hex and back.
import { refuse } from './arguments';
import { BASIC } from './colours/basic';
import { DIVERGENT } from './colours/divergent';
import { FORMER } from './colours/former';
import { ORDINAL } from './colours/ordinal';
import { POLITICAL } from './colours/political';
import { SEQUENTIAL } from './colours/sequential';
import { SHARED } from './colours/shared';
import type { ColourName, Colours } from './names';
import { formatHex, parseRgba, toRgba } from './rgb';

/** Hex by colour name, for all the names or some. */
export type ColourOverrides = Partial<Record<ColourName, string>> | ReadonlyMap<ColourName, string>;

let builtIn: Colours | undefined;

/** Where two names share a value, the earlier one here is the value's name. */
export const allColours = (): Colours =>
  (builtIn ??= {
    ...BASIC,
    ...POLITICAL,
    ...SHARED,
    ...SEQUENTIAL,
    ...ORDINAL,
    ...DIVERGENT,
  } satisfies Record<ColourName, string>);

export function withOverrides(overrides: ColourOverrides = {}): Colours {
  if (typeof overrides !== 'object' || overrides === null || Array.isArray(overrides))
    refuse('The colours', 'a map of colour name to hex', overrides);
  const colours = { ...allColours() };
  for (const [name, hex] of overrides instanceof Map ? overrides : Object.entries(overrides)) {
    checkName(colours, name);
    if (hex !== undefined) colours[name] = formatHex(toRgba(hex, `The colour "${name}"`));
  }
  return colours;
}

/** Lists the names of the same family, which is where a slip most often lands. */
function checkName(colours: Colours, name: string): void {
  if (Object.hasOwn(colours, name)) return;
  const stem = String(name).replace(/(-\d+)?(-[ld])?$/, '-');
  const family = Object.keys(colours).filter((known) => known.startsWith(stem));
  const examples = family.length > 0 ? family.slice(0, 22) : ['blue-l', 'p-red-d', 's-blue-1-l'];
  refuse('A colour name', `a known one, such as "${examples.join('", "')}"`, name);
}

export function namedColour(colours: Colours, name: ColourName): string {
  checkName(colours, name);
  return colours[name]!;
}

/** People have saved the values that colours had before they moved. A name given a value of one's own has none. */
function formerName(colours: Colours, hex: string | undefined): string | undefined {
  const builtIn: Colours = { ...BASIC, ...POLITICAL, ...ORDINAL };
  const [name] = Object.entries(FORMER).find(([, former]) => former === hex) ?? [];
  return name && colours[name] === builtIn[name] ? name : undefined;
}

export function colourName(colours: Colours, colour: string): ColourName | undefined {
  const rgba = parseRgba(colour);
  const hex = rgba && formatHex(rgba);
  const name = Object.keys(colours).find((known) => colours[known] === hex);
  return (name ?? formerName(colours, hex)) as ColourName | undefined;
}
