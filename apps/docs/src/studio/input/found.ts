import type { Report } from '@huewright/diagnostics';
import type { ModeName, PaletteType } from '@huewright/tokens';
import { MODES } from '../../page/viewing';
import { TYPES, withColours, withLocks, withPage, type Draft } from '../state/draft';
import { palettesOf } from '../state/steps';
import { checkLength, fits, readColour, toHexList } from './read-colours';

/** A palette that was pasted, or found in a file. */
export interface Found {
  /** What to call it in a list. */
  label: string;
  /** What to call the draft, if it is the categorical palette. */
  name?: string;
  type: PaletteType;
  /** CSS colours, for one mode or both. */
  colours: Partial<Record<ModeName, string[]>>;
  /** The pages that it was made for, where the file says. */
  pages?: Partial<Record<ModeName, string>>;
}

export const coloursOf = ({ colours }: Found): string[] => colours.light ?? colours.dark ?? [];

/** The first palette of each type that the studio has room for. Failing that, one to refuse. */
export function firstOfEachType(found: Found[]): Found[] {
  const usable = found.filter((palette) => fits(coloursOf(palette), palette.type));
  const firsts = TYPES.flatMap((type) => usable.find((palette) => palette.type === type) ?? []);
  return firsts.length > 0 ? firsts : found.slice(0, 1);
}

/** Both modes need as many colours, so a palette for one mode may have to go into both. */
export function modesTaking(draft: Draft, found: Found): ModeName[] {
  const isSameLength = coloursOf(found).length === palettesOf(draft).light[found.type].length;
  return MODES.filter((mode) => found.colours[mode] || !isSameLength);
}

export function withFound(draft: Draft, found: Found, report: Report): Draft {
  const { name = draft.name, type } = found;
  const shown = palettesOf(draft);
  const modes = modesTaking(draft, found);
  let next = draft;
  for (const mode of MODES) {
    const isTaking = modes.includes(mode);
    const colours = isTaking ? (found.colours[mode] ?? coloursOf(found)) : shown[mode][type];
    next = withColours(next, mode, type, toHexList(checkLength(colours, type), report));
    if (isTaking && type === 'categorical') next = withLocks(next, mode, []);
    const page = found.pages?.[mode];
    if (page) next = withPage(next, mode, readColour(page));
  }
  if (type === 'categorical') return { ...next, name, count: coloursOf(found).length };
  return { ...next, steps: { ...next.steps, [type]: undefined } };
}
