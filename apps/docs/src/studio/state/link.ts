import type { Targets } from '@huewright/design';
import { MARKS } from '@huewright/tokens';
import { MODES } from '../../page/viewing';
import { checkLength, readColour } from '../input/read-colours';
import {
  byMode,
  MOST_CATEGORIES,
  MOST_STEPS,
  RAMPS,
  STYLES,
  TYPES,
  withColours,
  withLocks,
  type BrandNote,
  type Draft,
} from './draft';
import { bare } from './link-for';
import { readTarget, TARGET_NAMES } from './targets';

export const TABS = ['palettes', 'chart', 'data', 'theme'] as const;
export type Tab = (typeof TABS)[number];

/** What a link holds. A table in "Your data" is never part of it. */
export interface StudioState {
  tab: Tab;
  draft: Draft;
  /** The text of the theme file, once it has been changed. */
  theme?: string;
}

/** The state as the fragment of a URL, which no server sees. The example's palettes are left out. */
export function toFragment({ tab, draft, theme }: StudioState): string {
  const { name, brand, count, seed, pages, palettes, steps, locked } = draft;
  const fields = new URLSearchParams({ tab, name, brand, count: `${count}`, seed: `${seed}` });
  for (const mode of MODES) {
    fields.set(`${mode}.page`, bare([pages[mode]]));
    for (const type of draft.own) fields.set(`${mode}.${type}`, bare(palettes[mode][type]));
    if (locked[mode].length > 0) fields.set(`${mode}.locked`, locked[mode].join('-'));
  }
  for (const type of draft.own)
    for (const each of draft.names[type] ?? []) fields.append(`${type}.name`, each);
  if (draft.modes.length === 1) fields.set('only', `${draft.modes[0]}`);
  if (!draft.labels) fields.set('labels', 'no');
  if (draft.marks !== 'lines') fields.set('marks', draft.marks);
  if (draft.style !== 'default') fields.set('style', draft.style);
  for (const target of TARGET_NAMES)
    if (draft.targets[target] !== undefined) fields.set(target, `${draft.targets[target]}`);
  for (const type of RAMPS) if (steps[type]) fields.set(`${type}.steps`, `${steps[type]}`);
  for (const { mode, index, from, to, message } of draft.brandNotes)
    fields.append(`${mode}.note`, `${index}-${bare([from, to])}-${message}`);
  if (theme !== undefined) fields.set('theme', theme);
  return `#${fields}`;
}

function readWhole(name: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && +text >= least && +text <= most) return +text;
  throw new Error(`The ${name} is a whole number from ${least} to ${most}.`);
}

function readChoice<Choice extends string>(
  fields: URLSearchParams,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = fields.get(name);
  const choice = choices.find((known) => known === text);
  if (choice || text === null) return choice;
  throw new Error(`“${name}” is one of: ${choices.join(', ')}.`);
}

function readTargets(fields: URLSearchParams): Partial<Targets> {
  const targets: Partial<Targets> = {};
  for (const name of TARGET_NAMES) {
    const text = fields.get(name);
    if (text !== null) targets[name] = readTarget(name, text);
  }
  return targets;
}

function readNames(fields: URLSearchParams, { own, palettes }: Draft): Draft['names'] {
  const names: Draft['names'] = {};
  for (const type of own) {
    const given = fields.getAll(`${type}.name`);
    if (given.length === 0) continue;
    if (given.length !== palettes.light[type].length)
      throw new Error(`The ${type} palette needs as many names as colours.`);
    names[type] = given;
  }
  return names;
}

function readSteps(fields: URLSearchParams): Draft['steps'] {
  const steps: Draft['steps'] = {};
  for (const type of RAMPS) {
    const text = fields.get(`${type}.steps`);
    if (text !== null) steps[type] = readWhole('number of steps', text, 2, MOST_STEPS);
  }
  return steps;
}

const readNotes = (fields: URLSearchParams): BrandNote[] =>
  MODES.flatMap((mode) =>
    fields.getAll(`${mode}.note`).map((text) => {
      const [index = '', from = '', to = '', ...words] = text.split('-');
      return {
        mode,
        index: readWhole('place of a note', index, 0, MOST_CATEGORIES - 1),
        from: readColour(from),
        to: readColour(to),
        message: words.join('-'),
      };
    }),
  );

/**
 * The palettes in a fragment are the user's, and what it leaves out comes from `start`. Throws for
 * one that is damaged.
 */
export function fromFragment(fragment: string, start: Draft): StudioState {
  const fields = new URLSearchParams(fragment.slice(1));
  const only = readChoice(fields, 'only', MODES);
  let draft: Draft = {
    ...start,
    name: fields.get('name') ?? start.name,
    brand: fields.get('brand') ?? start.brand,
    count: readWhole('count', fields.get('count') ?? `${start.count}`, 2, MOST_CATEGORIES),
    seed: readWhole('seed', fields.get('seed') ?? `${start.seed}`, 0, Number.MAX_SAFE_INTEGER),
    pages: byMode((mode) => readColour(fields.get(`${mode}.page`) ?? start.pages[mode])),
    style: readChoice(fields, 'style', STYLES) ?? 'default',
    modes: only ? [only] : MODES,
    marks: readChoice(fields, 'marks', MARKS) ?? 'lines',
    targets: readTargets(fields),
    own: [],
    labels: readChoice(fields, 'labels', ['no']) !== 'no',
    steps: readSteps(fields),
    brandNotes: readNotes(fields),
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
  draft = { ...draft, names: readNames(fields, draft) };
  const tab = TABS.find((known) => known === fields.get('tab')) ?? 'palettes';
  return { tab, draft, theme: fields.get('theme') ?? undefined };
}
