import type { Axis } from '@huewright/tokens';
import type { Marker } from '../cascade/page';
import { viewPage, type View } from '../cascade/view';
import type { Block, Stylesheet } from '../stylesheet/stylesheet';
import { pageOf, type Choice, type Look } from './choices';
import { combine, findAxes } from './find-axes';
import { listMarkers } from './markers';

export interface Modes {
  /** By the name of the mode, the default first. */
  views: Map<string, View>;
  axes?: Axis[];
  synonyms: View[];
  look: Look;
}

/** Looks at each page once. `scope` is on all of them. */
function createLook(blocks: Block[], { wrappers }: Stylesheet, scope: Marker[]): Look {
  const seen = new Map<string, View>();
  return (page) => {
    const key = JSON.stringify(page);
    const view =
      seen.get(key) ??
      viewPage(blocks, wrappers, { ...page, markers: [...scope, ...page.markers] });
    seen.set(key, view);
    return view;
  };
}

/** Names each mode as the DTCG reader does: its theme, then the choices that are not defaults. */
function nameModes(combinations: Choice[][]): string[] {
  const [defaults = []] = combinations;
  const names = combinations.map((choices) =>
    choices
      .filter((choice, i) => i === 0 || choice !== defaults[i])
      .map(({ name }) => name)
      .join('-'),
  );
  if (new Set(names).size === names.length) return names;
  return combinations.map((choices) => choices.map(({ name }) => name).join(','));
}

/** Tries out the pages that a stylesheet provides for, and keeps those that differ in colour. */
export function findModes(blocks: Block[], sheet: Stylesheet, scope: Marker[] = []): Modes {
  const look = createLook(blocks, sheet, scope);
  const { axes: found, synonyms } = findAxes(listMarkers(blocks), look);
  const varying = found.filter(({ choices }) => choices.length > 1);
  const fixed = found.flatMap(({ choices }) => (choices.length === 1 ? choices : []));
  if (varying.length === 0) {
    const view = look(pageOf(fixed));
    const name = view.ownScheme === 'dark' ? 'dark' : (fixed[0]?.name ?? 'light');
    return { views: new Map([[name, view]]), synonyms, look };
  }

  const combinations = combine(varying);
  const names = nameModes(combinations);
  const modes = combinations.map((choices, i) => ({ name: names[i] ?? '', choices }));
  const axes = varying.map(({ name, choices }, i) => ({
    name,
    contexts: choices.map((choice) => choice.name),
    byMode: Object.fromEntries(modes.map((mode) => [mode.name, mode.choices[i]?.name ?? ''])),
  }));
  return {
    views: new Map(modes.map(({ name, choices }) => [name, look(pageOf([...fixed, ...choices]))])),
    axes: varying.length === 1 && varying[0] === found[0] ? undefined : axes,
    synonyms,
    look,
  };
}
