import { refuse } from './arguments';
import { BASIC } from './colours/basic';
import { FORMER } from './colours/former';
import { ORDINAL } from './colours/ordinal';
import { POLITICAL } from './colours/political';
import type { ColourName, Colours } from './names';
import { formatHex, parseRgba } from './rgb';

/** Lists the names of the same family, which is where a slip most often lands. */
export function checkName(colours: Colours, name: string): void {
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
