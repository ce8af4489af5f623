import { isDarkMode, schemeNamed, type ModeName } from '@huewright/tokens';
import type { Marker, Page } from '../cascade/match';
import { agreesWith, haveSameColours, type View } from '../cascade/view';
import {
  attributeOf,
  isAmong,
  isNamedTheme,
  isThemeClass,
  meaningOf,
  schemeOf,
  THEME,
} from './markers';

/** One context of an axis, and what a page does to be in it. */
export interface Choice {
  name: string;
  markers: Marker[];
  /** What the system prefers. */
  system?: ModeName;
}

interface FoundAxis {
  name: string;
  /** The first is the default. */
  choices: Choice[];
}

/** How a page asks for light and for dark. */
export interface Schemes extends Record<ModeName, Choice> {
  /** The other themes that the user has named. */
  further: Choice[];
  /** The markers that were only inferred to ask for one. */
  inferred: Marker[];
  /** Whether the user has named the light theme, so that the bare page is no mode. */
  isLightNamed: boolean;
}

export type Look = (page: Page) => View;

const MOST_MODES = 256;
// Components set these on themselves, as they do `type` and `role`, so they choose no mode.
const COMPONENT_STATE =
  /^data-(?:state|slot|variant|size|type|side|sidebar|orientation|status|active|selected|disabled)$/;

export function pageOf(choices: Choice[]): Page {
  const { name = 'light', system = 'light' } = choices.find((choice) => choice.system) ?? {};
  return { markers: choices.flatMap(({ markers }) => markers), system, scheme: schemeNamed(name) };
}

export const choose = (marker: Marker): Choice => ({
  name: meaningOf(marker).value,
  markers: [marker],
});

/** Light and dark, as far as they differ, with the one that a bare page shows first. */
function findSchemes({ light, dark, isLightNamed }: Schemes, look: Look): Choice[] {
  const byDay = look(pageOf([light]));
  const byNight = look(pageOf([dark]));
  const bare = look(pageOf([]));
  // A colour that waits for a theme to fill in its `var()` is none of the bare page's own.
  const colours = new Map([...bare.colours].filter(([, colour]) => !colour.includes('var(')));
  const isOwnMode =
    !isLightNamed && ![byDay, byNight].some((view) => agreesWith({ ...bare, colours }, view));
  const unmarked: Choice[] = isOwnMode ? [{ name: 'default', markers: [], system: 'light' }] : [];
  if (haveSameColours(byDay, byNight)) return [...unmarked, light];
  if (byDay.colours.size === 0) return [dark];
  if (byNight.colours.size === 0) return [light];
  const withoutPreference = look({ markers: [], scheme: 'light' });
  const startsDark =
    !agreesWith(withoutPreference, byDay) && agreesWith(withoutPreference, byNight);
  return [...unmarked, ...(startsDark ? [dark, light] : [light, dark])];
}

/** Whether a marker changes a colour that the page has without it. */
const changesColours = (marker: Marker, schemes: Choice[], look: Look): boolean =>
  schemes.some(
    (scheme) => !agreesWith(look(pageOf([scheme])), look(pageOf([scheme, choose(marker)]))),
  );

/** An attribute is an axis where some of its values change colours that the page already has. */
function findAxis(markers: Marker[], schemes: Choice[], look: Look): FoundAxis | undefined {
  const changing = markers.filter((marker) => changesColours(marker, schemes, look));
  const [first] = changing;
  if (!first) return undefined;
  // `.theme-blue` and `[data-theme="blue"]` are one choice, made in both ways at once.
  const byName = new Map<string, Choice>();
  for (const { name, markers } of changing.map(choose))
    byName.set(name, { name, markers: [...(byName.get(name)?.markers ?? []), ...markers] });
  const usual = markers.map(choose).find(({ name }) => !byName.has(name));
  const unmarked = { name: byName.has('default') ? 'none' : 'default', markers: [] };
  return {
    name: attributeOf(first).replace(/^data-/, ''),
    choices: [usual ?? unmarked, ...byName.values()],
  };
}

const mayChooseMode = ({ name, value }: Marker): boolean =>
  value !== '' && /^data-|theme|brand|mode|scheme/.test(name) && !COMPONENT_STATE.test(name);

export const combine = (axes: FoundAxis[]): Choice[][] =>
  axes.reduce<Choice[][]>(
    (starts, { choices }) => choices.flatMap((choice) => starts.map((start) => [...start, choice])),
    [[]],
  );

/** Whether a theme has a dark side of its own, as in `.dark[data-theme="blue"]`. */
function combinesWithDark(marker: Marker, dark: Choice, look: Look): boolean {
  const theme = choose(marker);
  const alone = look(pageOf([theme])).matched;
  const byNight = look(pageOf([dark])).matched;
  return [...look(pageOf([dark, theme])).matched].some(
    (block) =>
      !byNight.has(block) &&
      (!alone.has(block) || block.declarations.some(({ value }) => /light-dark\(/i.test(value))),
  );
}

/** A class such as `.theme-toggle` is a component, which adds colours and changes none. */
function isComponent(marker: Marker, schemes: Choice[], look: Look): boolean {
  const hasColours = schemes.some((scheme) => look(pageOf([scheme])).colours.size > 0);
  return isThemeClass(marker) && hasColours && !changesColours(marker, schemes, look);
}

/** The choices that a page can make. The first axis holds light, dark and any other named themes. */
export function findAxes(
  all: Marker[],
  found: Schemes,
  look: Look,
): { axes: FoundAxis[]; synonyms: View[] } {
  const { light, dark, further, inferred } = found;
  const schemes = findSchemes(found, look);
  const taken = [light, dark, ...further].flatMap(({ markers }) => markers);
  // `[data-theme="night"]` is a mode by that name, even where it is the dark one too.
  const keepsName = (marker: Marker): boolean => isNamedTheme(marker) && isAmong(marker, inferred);
  const valued = all
    .filter((marker) => !schemeOf(marker) && mayChooseMode(meaningOf(marker)))
    .filter((marker) => keepsName(marker) || !isAmong(marker, taken))
    .filter((marker) => !isComponent(marker, schemes, look));

  const themeAttributes = new Set([...all.filter(schemeOf), ...taken].map(({ name }) => name));
  const isThemeAnAxis =
    !themeAttributes.has(THEME) &&
    valued.some((one) => isNamedTheme(one) && combinesWithDark(one, dark, look));
  if (!isThemeAnAxis) themeAttributes.add(THEME);

  const others: FoundAxis[] = [];
  let count = schemes.length;
  for (const name of new Set(valued.map(attributeOf))) {
    if (themeAttributes.has(name)) continue;
    const values = valued.filter((marker) => attributeOf(marker) === name);
    const axis = findAxis(values, schemes, look);
    // An axis that is left out here is warned of, as any rule is that no mode uses.
    if (!axis || count * axis.choices.length > MOST_MODES) continue;
    others.push(axis);
    count *= axis.choices.length;
  }

  // `data-theme="dark-elm"` is only another name for dark with `data-brand="elm"`.
  const known = combine([{ name: '', choices: schemes }, ...others]).map((one) =>
    look(pageOf(one)),
  );
  const synonyms = [light, dark]
    .filter((one) => !schemes.includes(one))
    .map((one) => look(pageOf([one])));
  const themes = new Map<string, Choice>();
  for (const marker of valued.filter((one) => themeAttributes.has(attributeOf(one)))) {
    const { name, markers } = choose(marker);
    const theme: Choice = { name, markers, system: isDarkMode(name) ? 'dark' : 'light' };
    const view = look(pageOf([theme]));
    const isKnown = known.some((other) => haveSameColours(view, other));
    if (isKnown && !keepsName(marker)) synonyms.push(view);
    else if (view.colours.size > 0 && !themes.has(name)) themes.set(name, theme);
  }
  const isUsed = (choice: Choice): boolean =>
    !themes.has(choice.name) && (themes.size === 0 || look(pageOf([choice])).colours.size > 0);
  const choices = [...schemes.filter(isUsed), ...further, ...themes.values()];
  return { axes: [{ name: isThemeAnAxis ? 'mode' : 'theme', choices }, ...others], synonyms };
}
