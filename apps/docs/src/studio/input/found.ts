import type { Report } from '@huewright/diagnostics';
import type { ModeName, PaletteTargets, PaletteType } from '@huewright/tokens';
import { MODES } from '../../page/viewing';
import { quote } from '../shared/messages';
import { TYPES, withColours, withLocks, withNames, withPage, type Draft } from '../state/draft';
import { isStandIn, namesOf, palettesOf } from '../state/steps';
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
  return MODES.filter(
    (mode) => found.colours[mode] || !canJoin || isStandIn(draft, mode, found.type),
  );
}

/** The modes that the user has colours for, once this palette is among them. */
export const modesAfter = (draft: Draft, found: Found): ModeName[] =>
  MODES.filter(
    (mode) => found.colours[mode] || (draft.own.length > 0 && draft.modes.includes(mode)),
  );

/**
 * Colours for one mode, made to go with the other mode's `names`, since the two share them. The same
 * names in another order put the colours in that order. Other names replace them, with a warning.
 */
export function matchNames(found: Found, names: string[], report: Report): Found {
  const given = (found.names ?? []).map(tidyName);
  if (!given.some(Boolean)) return { ...found, names };
  const places = names.map((name) => given.indexOf(name));
  if (!places.includes(-1) && new Set(places).size === given.length) {
    const colours = Object.entries(found.colours).map(([mode, list]) => [
      mode,
      places.map((place) => list[place]),
    ]);
    return { ...found, names, colours: Object.fromEntries(colours) };
  }
  const renamed = names.findIndex((name, i) => name && given[i] && name !== given[i]);
  if (renamed >= 0) {
    const message = `Light and dark share their names, so ${quote(names[renamed]!)} is now ${quote(given[renamed]!)} in both. Check the other names too.`;
    report({ severity: 'warning', code: 'names-replaced', message });
  }
  return { ...found, names: given.map((name, i) => name || (names[i] ?? '')) };
}

function withTargets(draft: Draft, { marks = draft.marks, ...given }: PaletteTargets = {}): Draft {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of stated) readTarget(name as TargetName, `${value}`);
  return { ...draft, marks, targets: { ...draft.targets, ...Object.fromEntries(stated) } };
}

export function withFound(draft: Draft, given: Found, report: Report): Draft {
  const { name = draft.name, type } = given;
  const shown = palettesOf(draft);
  const modes = modesTaking(draft, given);
  const found = modes.length === 1 ? matchNames(given, namesOf(draft, type), report) : given;
  let next = withNames(withTargets(draft, found.heldTo), type, found.names?.map(tidyName) ?? []);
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
