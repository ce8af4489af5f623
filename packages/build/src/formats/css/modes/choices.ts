import { isDarkMode, schemeNamed, type ModeName } from '@huewright/tokens';
import type { Marker, Page } from '../cascade/page';
import { agreesWith, haveSameColours, type View } from '../cascade/view';
import { schemeOf } from './markers';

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

export type Look = (page: Page) => View;

export function pageOf(choices: Choice[]): Page {
  const { name = 'light', system = 'light' } = choices.find((choice) => choice.system) ?? {};
  return { markers: choices.flatMap(({ markers }) => markers), system, scheme: schemeNamed(name) };
}

/** Light or dark, asked for in every way that the stylesheet knows at once. */
export function chooseScheme(scheme: ModeName, all: Marker[]): Choice {
  return {
    name: scheme,
    system: scheme,
    markers: all.filter((marker) => schemeOf(marker) === scheme),
  };
}

/** A mode with a name of its own, such as `data-theme="sepia"`. */
export function chooseTheme(marker: Marker): Choice {
  return {
    name: marker.value,
    markers: [marker],
    system: isDarkMode(marker.value) ? 'dark' : 'light',
  };
}

/** Light and dark, as far as they differ, with the one that a bare page shows first. */
export function findSchemes(light: Choice, dark: Choice, look: Look): Choice[] {
  const byDay = look(pageOf([light]));
  const byNight = look(pageOf([dark]));
  const bare = look(pageOf([]));
  const isOwnMode = !agreesWith(bare, byDay) && !agreesWith(bare, byNight);
  const unmarked: Choice[] = isOwnMode ? [{ name: 'default', markers: [], system: 'light' }] : [];
  if (haveSameColours(byDay, byNight)) return [...unmarked, light];
  if (byDay.colours.size === 0) return [dark];
  if (byNight.colours.size === 0) return [light];
  const withoutPreference = look({ markers: [], scheme: 'light' });
  const startsDark =
    !agreesWith(withoutPreference, byDay) && agreesWith(withoutPreference, byNight);
  return [...unmarked, ...(startsDark ? [dark, light] : [light, dark])];
}

/** An attribute is an axis where some of its values change colours that the page already has. */
export function findAxis(markers: Marker[], schemes: Choice[], look: Look): FoundAxis | undefined {
  const changesColours = (marker: Marker): boolean =>
    schemes.some((scheme) => {
      const marked = look(pageOf([scheme, { name: marker.value, markers: [marker] }]));
      return !agreesWith(look(pageOf([scheme])), marked);
    });
  const changing = markers.filter(changesColours);
  const [first] = changing;
  if (!first) return undefined;
  const usual = markers.find((marker) => !changing.includes(marker));
  return {
    name: first.name.replace(/^data-/, ''),
    choices: [
      { name: usual?.value ?? 'default', markers: usual ? [usual] : [] },
      ...changing.map((marker) => ({ name: marker.value, markers: [marker] })),
    ],
  };
}
