import { refuse } from './arguments';
import { BASIC } from './colours/basic';
import { DIVERGENT } from './colours/divergent';
import { ORDINAL } from './colours/ordinal';
import { POLITICAL } from './colours/political';
import { SEQUENTIAL } from './colours/sequential';
import { SHARED } from './colours/shared';
import { checkName } from './look-up';
import type { ColourName, Colours } from './names';
import { formatHex, toRgba } from './rgb';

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
