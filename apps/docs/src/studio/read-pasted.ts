import { parse } from '@huewright/palettejson';
import { resolvePalettes, type ModeName, type PaletteType } from '@huewright/tokens';
import { MODES } from '../page/viewing';
import { withColours, withLocks, type Draft } from './draft';
import { checkLength, readColour, readColours } from './read-colours';

export interface Pasted {
  name?: string;
  type: PaletteType;
  colours: Record<ModeName, string[]>;
}

/** A light and a dark palette of one name, as Huewright writes them, are one palette. */
function readPaletteJSON(text: string): Pasted[] {
  const set = parse(text);
  const found = new Map<string, Pasted>();
  for (const { slug, name = slug, type, tags, colours } of resolvePalettes(set, set.modes[0]!)) {
    const mode = MODES.find((mode) => tags?.includes(mode) && name.endsWith(` (${mode})`));
    const stem = mode ? name.slice(0, name.lastIndexOf(' (')) : name;
    const key = mode ? `${type} ${stem} ${colours.length}` : slug;
    const both = found.get(key)?.colours ?? { light: colours, dark: colours };
    found.set(key, { name: stem, type, colours: mode ? { ...both, [mode]: colours } : both });
  }
  return [...found.values()];
}

/** Reads PaletteJSON, or a list of colours as a palette of the given type. */
export function readPasted(text: string, type: PaletteType): Pasted[] {
  if (text.trimStart().startsWith('{')) return readPaletteJSON(text);
  const colours = readColours(text);
  return [{ type, colours: { light: colours, dark: colours } }];
}

export function withPasted(draft: Draft, { name, type, colours }: Pasted): Draft {
  const next = MODES.reduce(
    (next, mode) => withColours(next, mode, type, checkLength(colours[mode], type).map(readColour)),
    draft,
  );
  if (type !== 'categorical') return next;
  const unlocked = MODES.reduce((next, mode) => withLocks(next, mode, []), next);
  return { ...unlocked, name: name ?? draft.name, count: colours.light.length };
}
