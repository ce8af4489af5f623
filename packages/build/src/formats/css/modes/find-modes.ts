import { MODE_NAMES, type Axis, type ModeName } from '@huewright/tokens';
import type { ReadContext } from '../../../plugins/plugin';
import { warning } from '../../../problem';
import { toColour } from '../cascade/colours';
import type { Marker } from '../cascade/match';
import { viewPage, type View } from '../cascade/view';
import type { Block, Declared, Stylesheet } from '../stylesheet/stylesheet';
import { combine, findAxes, pageOf, type Choice, type Look, type Schemes } from './find-axes';
import { inferSchemes } from './infer-schemes';
import { isAmong, listMarkers, markersIn, schemeInWords, schemeOf, schemeOfRule } from './markers';
import { readNamedSchemes, type NamedSchemes } from './named-schemes';

export interface Modes {
  /** By the name of the mode, the default first. */
  views: Map<string, View>;
  axes?: Axis[];
  /** Pages that reach the colours of a mode by another name. */
  synonyms: View[];
  look: Look;
}

/** Looks at each page once. `scope` is on all of them. */
function createLook(sheet: Stylesheet, scope: Marker[]): Look {
  const seen = new Map<string, View>();
  return (page) => {
    const key = JSON.stringify(page);
    const view =
      seen.get(key) ?? viewPage(sheet, { ...page, markers: [...scope, ...page.markers] });
    seen.set(key, view);
    return view;
  };
}

/** Light and dark are asked for as the user has said, or else in every way that the stylesheet knows. */
function chooseSchemes(blocks: Block[], all: Marker[], named: NamedSchemes, look: Look): Schemes {
  const choose = (scheme: ModeName, more: Marker[] = []): Choice => ({
    name: scheme,
    system: scheme,
    markers: named[scheme][0] ?? [...all.filter((marker) => schemeOf(marker) === scheme), ...more],
  });
  const more = inferSchemes(blocks, all, { light: choose('light'), dark: choose('dark') }, look);
  const further = MODE_NAMES.flatMap((system) => {
    const [main = [], ...rest] = named[system];
    return rest.map((markers) => {
      const own = markers
        .filter((one) => !isAmong(one, main))
        .map(({ name, value }) => value || name);
      return { name: [system, ...own].join('-').replace(/[^\w-]+/g, '-'), system, markers };
    });
  });
  return {
    light: choose('light', more.light),
    dark: choose('dark', more.dark),
    further,
    inferred: MODE_NAMES.flatMap((scheme) => (named[scheme][0] ? [] : (more[scheme] ?? []))),
    isLightNamed: named.light.length > 0,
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
function findModes(sheet: Stylesheet, named: NamedSchemes, scope: Marker[]): Modes {
  const { blocks } = sheet;
  // What the light and the dark selector both ask for is on every page.
  const held = named.light[0]?.filter((one) => isAmong(one, named.dark[0] ?? [])) ?? [];
  const look = createLook(sheet, [...scope, ...held]);
  // An attribute that every page has is no choice.
  const all = listMarkers(blocks).filter(
    ({ name }) => name === 'class' || !held.some((one) => one.name === name),
  );
  const { axes: found, synonyms } = findAxes(all, chooseSchemes(blocks, all, named, look), look);
  const varying = found.filter(({ choices }) => choices.length > 1);
  const fixed = found.flatMap(({ choices }) => (choices.length === 1 ? choices : []));
  if (varying.length === 0) {
    const view = look(pageOf(fixed));
    const name =
      (view.ownScheme ?? schemeInWords(scope)) === 'dark' ? 'dark' : (fixed[0]?.name ?? 'light');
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

const hasColours = ({ views }: Modes): boolean =>
  [...views.values()].some(({ colours }) => colours.size > 0);

/** Where the page itself has no colours, the first selector that has some stands in for it. */
export function findModesInScope(sheet: Stylesheet, context: ReadContext): Modes {
  const named = readNamedSchemes(sheet.blocks, context);
  const modes = findModes(sheet, named, []);
  const night = modes.views.size === 1 && hasColours(modes) ? modes.views.get('dark') : undefined;
  if (hasColours(modes) && (!night || modes.look({ markers: [] }).colours.size > 0)) return modes;

  const isDark = (block: Block): boolean =>
    schemeOfRule(block) === 'dark' ||
    !!named.dark[0]?.every((marker) => isAmong(marker, block.selectors.flatMap(markersIn)));
  // Where only dark has colours, the light ones are under a selector that sets the same variables.
  const holdsColour = (declared: Declared): boolean =>
    night?.colours.has(declared.name) !== false &&
    toColour({ text: declared.value, declared }, sheet) !== undefined;
  const coloured = sheet.blocks.filter(
    ({ when, declarations }) => when === 'always' && declarations.some(holdsColour),
  );
  const first = coloured.find((block) => !isDark(block)) ?? (night ? undefined : coloured[0]);
  const scope = markersIn(first?.selectors[0] ?? []).filter((marker) => !schemeOf(marker));
  const scoped = findModes(sheet, named, scope);
  if (!first || !hasColours(scoped) || (night && scoped.views.size === 1)) return modes;
  const message = `No colour is declared on :root, so those under "${first.label.split(',')[0]}" are read.`;
  context.report(warning('scoped-colours', message, first.declarations[0]?.locate()));
  return scoped;
}
