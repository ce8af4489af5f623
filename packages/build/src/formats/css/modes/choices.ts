import { isDarkMode, schemeNamed, type ModeName } from '@huewright/tokens';
import type { Marker, Page } from '../cascade/page';
import { agreesWith, haveSameColours, type View } from '../cascade/view';
import { meaningOf } from './markers';

/** One context of an axis, and what a page does to be in it. */
export interface Choice {
  name: string;
  markers: Marker[];
  /** What the system prefers. */
  system?: ModeName;
}

export interface FoundAxis {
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

export function pageOf(choices: Choice[]): Page {
  const { name = 'light', system = 'light' } = choices.find((choice) => choice.system) ?? {};
  return { markers: choices.flatMap(({ markers }) => markers), system, scheme: schemeNamed(name) };
}

export const choose = (marker: Marker): Choice => ({
  name: meaningOf(marker).value,
  markers: [marker],
});

/** A mode with a name of its own, such as `data-theme="sepia"`. */
export function chooseTheme(marker: Marker): Choice {
  const choice = choose(marker);
  return { ...choice, system: isDarkMode(choice.name) ? 'dark' : 'light' };
}

/** Light and dark, as far as they differ, with the one that a bare page shows first. */
export function findSchemes({ light, dark, isLightNamed }: Schemes, look: Look): Choice[] {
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
export const changesColours = (marker: Marker, schemes: Choice[], look: Look): boolean =>
  schemes.some(
    (scheme) => !agreesWith(look(pageOf([scheme])), look(pageOf([scheme, choose(marker)]))),
  );

/** An attribute is an axis where some of its values change colours that the page already has. */
export function findAxis(markers: Marker[], schemes: Choice[], look: Look): FoundAxis | undefined {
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
    name: meaningOf(first).name.replace(/^data-/, ''),
    choices: [usual ?? unmarked, ...byName.values()],
  };
}
