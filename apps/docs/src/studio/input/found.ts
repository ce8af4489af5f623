import type { Report } from '@huewright/diagnostics';
import type { ModeName, PaletteTargets, PaletteType } from '@huewright/tokens';
import { MODES } from '../../page/viewing';
import { TYPES, withColours, withLocks, withNames, withPage, type Draft } from '../state/draft';
import { namesOf, palettesOf } from '../state/steps';
import { readTarget, type TargetName } from '../state/targets';
import { checkLength, fits, readColour, tidyName, toHexList } from './read-colours';

/** A palette that was pasted, or found in a file. */
export interface Found {
  /** What to call it in a list. */
  label: string;
  /** What to call the draft, if it is the categorical palette or the only one. */
  name?: string;
  type: PaletteType;
  /** CSS colours, for one mode or both. */
  colours: Partial<Record<ModeName, string[]>>;
  /** What each colour is called, or an empty string. */
  names?: string[];
  /** Its marks and targets, where the file says. */
  heldTo?: PaletteTargets;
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

/**
 * Both modes need as many colours, and neither may keep the example's, so a palette for one mode
 * may have to go into both.
 */
export function modesTaking(draft: Draft, found: Found): ModeName[] {
  const isSameLength = coloursOf(found).length === palettesOf(draft).light[found.type].length;
  const canJoin = isSameLength && draft.own.includes(found.type);
  return MODES.filter((mode) => found.colours[mode] || !canJoin);
}

/** The modes that the user has colours for, once this palette is among them. */
export const modesAfter = (draft: Draft, found: Found): ModeName[] =>
  MODES.filter(
    (mode) => found.colours[mode] || (draft.own.length > 0 && draft.modes.includes(mode)),
  );

/** Colours for one mode keep the names that the other has given them, unless they bring their own. */
function namesAfter(draft: Draft, found: Found): string[] {
  const { names = [], type } = found;
  const joins = modesTaking(draft, found).length === 1;
  return joins && !names.some(Boolean) ? namesOf(draft, type) : names.map(tidyName);
}

function withTargets(draft: Draft, { marks = draft.marks, ...given }: PaletteTargets = {}): Draft {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of stated) readTarget(name as TargetName, `${value}`);
  return { ...draft, marks, targets: { ...draft.targets, ...Object.fromEntries(stated) } };
}

export function withFound(draft: Draft, found: Found, report: Report): Draft {
  const { name = draft.name, type } = found;
  const shown = palettesOf(draft);
  const modes = modesTaking(draft, found);
  let next = withNames(withTargets(draft, found.heldTo), type, namesAfter(draft, found));
  for (const mode of MODES) {
    const isTaking = modes.includes(mode);
    const colours = isTaking ? (found.colours[mode] ?? coloursOf(found)) : shown[mode][type];
    next = withColours(next, mode, type, toHexList(checkLength(colours, type), report));
    if (isTaking && type === 'categorical') next = withLocks(next, mode, []);
    const page = found.pages?.[mode];
    if (page) next = withPage(next, mode, readColour(page));
  }
  next = { ...next, modes: modesAfter(draft, found) };
  if (type === 'categorical')
    return { ...next, name, count: coloursOf(found).length, labels: false };
  if (next.own.length === 1) next = { ...next, name };
  return { ...next, steps: { ...next.steps, [type]: undefined } };
}
