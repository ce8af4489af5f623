import { refuse } from './arguments';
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

export function colourName(colours: Colours, colour: string): ColourName | undefined {
  const rgba = parseRgba(colour);
  const hex = rgba && formatHex(rgba);
  return Object.keys(colours).find((name) => colours[name] === hex) as ColourName | undefined;
}
