import { MODES } from '../page/viewing';
import { MOST_CATEGORIES, TYPES, withColours, withLocks, type Draft } from './draft';
import { checkLength, readColour } from './read-colours';

export interface StudioState {
  tab: 'palettes' | 'theme';
  draft: Draft;
  /** The text of the theme file, once it has been changed. */
  theme?: string;
}

/** The state as the fragment of a URL, which no server sees. */
export function toFragment({ tab, draft, theme }: StudioState): string {
  const { name, brand, count, seed, palettes, locked } = draft;
  const fields = new URLSearchParams({ tab, name, brand, count: `${count}`, seed: `${seed}` });
  for (const mode of MODES) {
    for (const type of TYPES)
      fields.set(`${mode}.${type}`, palettes[mode][type].join('-').replaceAll('#', ''));
    if (locked[mode].length > 0) fields.set(`${mode}.locked`, locked[mode].join('-'));
  }
  if (theme !== undefined) fields.set('theme', theme);
  return `#${fields}`;
}

function readWhole(name: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && +text >= least && +text <= most) return +text;
  throw new Error(`The ${name} is a whole number from ${least} to ${most}.`);
}

/** What a fragment leaves out comes from `start`. Throws for one that is damaged. */
export function fromFragment(fragment: string, start: Draft): StudioState {
  const fields = new URLSearchParams(fragment.slice(1));
  let draft: Draft = {
    ...start,
    name: fields.get('name') ?? start.name,
    brand: fields.get('brand') ?? start.brand,
    count: readWhole('count', fields.get('count') ?? `${start.count}`, 2, MOST_CATEGORIES),
    seed: readWhole('seed', fields.get('seed') ?? `${start.seed}`, 0, Number.MAX_SAFE_INTEGER),
  };
  for (const mode of MODES) {
    for (const type of TYPES) {
      const colours = fields.get(`${mode}.${type}`)?.split('-').map(readColour);
      if (colours) draft = withColours(draft, mode, type, checkLength(colours, type));
    }
    const last = draft.palettes[mode].categorical.length - 1;
    const places = fields.get(`${mode}.locked`)?.split('-') ?? [];
    draft = withLocks(
      draft,
      mode,
      places.map((place) => readWhole('place of a lock', place, 0, last)),
    );
  }
  const { light, dark } = draft.palettes;
  const uneven = TYPES.find((type) => light[type].length !== dark[type].length);
  if (uneven) throw new Error(`The ${uneven} palette needs as many colours in dark as in light.`);
  const tab = fields.get('tab') === 'theme' ? 'theme' : 'palettes';
  return { tab, draft, theme: fields.get('theme') ?? undefined };
}
