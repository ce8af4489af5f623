// Changes to which colours a palette has, and where. Each is made in both modes, and a colour's
// name and locks go with it.
import { leastDistance, viewsOf } from '@huewright/design';
import { getDefaultCategoricalPalette, getExtendedCategoricalPalette } from '@huewright/tokens';
import type { ModeName, PaletteType } from '@huewright/tokens';
import { byMode, otherMode, withColours, withNames, type Draft } from './draft';
import { isStandIn, namesOf, palettesOf } from './steps';

function withPalette(
  draft: Draft,
  type: PaletteType,
  colours: Record<ModeName, string[]>,
  names: string[],
): Draft {
  const light = withColours(draft, 'light', type, colours.light);
  const next = withNames(withColours(light, 'dark', type, colours.dark), type, names);
  if (type === 'categorical') return { ...next, count: colours.light.length };
  return { ...next, steps: { ...next.steps, [type]: undefined } };
}

/** The colours that were at `places`, in that order. */
export function withOrder(draft: Draft, type: PaletteType, places: number[]): Draft {
  const shown = palettesOf(draft);
  const pick = (list: string[]): string[] => places.map((place) => list[place] ?? '');
  const colours = byMode((mode) => pick(shown[mode][type]));
  const next = withPalette(draft, type, colours, pick(namesOf(draft, type)));
  if (type !== 'categorical') return next;
  const locked = byMode((mode) =>
    places.flatMap((place, i) => (draft.locked[mode].includes(place) ? i : [])),
  );
  return { ...next, locked };
}

export function withName(draft: Draft, type: PaletteType, place: number, name: string): Draft {
  const shown = palettesOf(draft);
  const colours = byMode((mode) => shown[mode][type]);
  return withPalette(draft, type, colours, namesOf(draft, type).with(place, name));
}

/** Adds the built-in colour that is furthest from all the others, under any vision. */
export function withAnotherColour(draft: Draft): Draft {
  const colours = byMode((each) => {
    const mode = isStandIn(draft, each, 'categorical') ? otherMode(each) : each;
    const { categorical } = draft.palettes[mode];
    const taken = [...categorical, draft.pages[mode]].map((colour) => viewsOf(colour));
    const room = (colour: string): number =>
      Math.min(...taken.map((views) => leastDistance(viewsOf(colour), views)));
    const stock = [
      ...getDefaultCategoricalPalette(8, mode),
      ...getExtendedCategoricalPalette(12, mode),
    ];
    return [...categorical, stock.reduce((best, next) => (room(next) > room(best) ? next : best))];
  });
  return withPalette(draft, 'categorical', colours, [...namesOf(draft, 'categorical'), '']);
}

/** Takes a palette out of the user's work. The example's stands in for it on the other tabs. */
export function withoutPalette(draft: Draft, type: PaletteType, example: Draft): Draft {
  const colours = byMode((mode) => example.palettes[mode][type]);
  return {
    ...withPalette(draft, type, colours, []),
    own: draft.own.filter((each) => each !== type),
    ...(type === 'categorical' && { locked: example.locked }),
  };
}

/** The same colours as another type of palette. */
export function withType(draft: Draft, from: PaletteType, to: PaletteType, example: Draft): Draft {
  const shown = palettesOf(draft);
  const cleared = withoutPalette(withoutPalette(draft, from, example), to, example);
  const colours = byMode((mode) => shown[mode][from]);
  return withPalette(cleared, to, colours, namesOf(draft, from));
}
