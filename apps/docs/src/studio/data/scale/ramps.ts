import { distance } from '@huewright/colour';
import type { ScalePalette } from '@huewright/d3';
import { DivergentPalette, MultiHuePalette, SequentialPalette } from '@huewright/tokens';
import type { ModeName } from '@huewright/tokens';
import { capitalize } from 'vue';
import type { Draft, RampType } from '../../state/draft';
import { palettesOf } from '../../state/steps';

// Nearer to the page than this, in CIEDE2000, a class looks like a hole.
const LEAST_FROM_PAGE = 10;

export interface RampChoice {
  /** A choice is kept under this. */
  label: string;
  /** What the list shows, where that is not the label. */
  title?: string;
  /** Absent where categories take the categorical palette. */
  palette?: ScalePalette;
  diverges: boolean;
}

/** A scale uses a ramp of the user's own from end to end, so its faintest steps are left off. */
function offThePage(ramp: string[], page: string): string[] {
  const shows = (colour: string): boolean => distance(colour, page) >= LEAST_FROM_PAGE;
  const kept = ramp.slice(ramp.findIndex(shows), ramp.findLastIndex(shows) + 1);
  return kept.length >= 2 ? kept : ramp;
}

/** The ramps of the first tab, and the built-in ones. */
export function listRamps(draft: Draft, mode: ModeName): RampChoice[] {
  const { sequential, diverging } = palettesOf(draft)[mode];
  const hues = [...Object.values(SequentialPalette), ...Object.values(MultiHuePalette)];
  const pairs: DivergentPalette[] = Object.values(DivergentPalette);
  const stops = offThePage(sequential, draft.pages[mode]);
  const namesFor = (type: RampType): Pick<RampChoice, 'label' | 'title'> => ({
    label: `Your ${type} ramp`,
    title: draft.own.includes(type) ? undefined : `Example ${type} ramp`,
  });
  return [
    { ...namesFor('sequential'), palette: { stops }, diverges: false },
    ...hues.map((hue) => ({ label: capitalize(hue), palette: hue, diverges: false })),
    { ...namesFor('diverging'), palette: { stops: diverging }, diverges: true },
    ...pairs.map((pair) => ({
      label: capitalize(pair.join(' to ')),
      palette: pair,
      diverges: true,
    })),
  ];
}
