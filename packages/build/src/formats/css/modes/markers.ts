import { schemeNamed, type ModeName } from '@huewright/tokens';
import { isTraversal, SelectorType, type Selector } from 'css-what';
import type { Marker, Tag } from '../cascade/page';
import type { Block } from '../stylesheet/stylesheet';

// Such as .dark, .dark-theme, .theme-dark, .is-dark, .darkMode, .tw-dark and .sl-theme-dark.
const SCHEME_CLASS =
  /^(?:(?:[a-z]+-)*(?:theme|mode|scheme|is|tw)[-_]*)?(light|dark)(?:[-_]*(?:theme|mode|scheme))?$/i;

const THEME_CLASS = /^theme[-_]+(.+)$|^(.+?)[-_]+theme$/i;

export const THEME = 'data-theme';

/** What a marker stands for. The class `theme-blue` makes the same choice as `data-theme="blue"`. */
export function meaningOf(marker: Marker): Marker {
  const [, after, before] = (marker.name === 'class' && THEME_CLASS.exec(marker.value)) || [];
  const value = after ?? before;
  return value === undefined ? marker : { ...marker, name: THEME, value };
}

export const isThemeClass = (marker: Marker): boolean =>
  meaningOf(marker) !== marker && !schemeOf(marker);

/** Whether a marker is a value of the theme's attribute, or a class that stands for one. */
export const isNamedTheme = (marker: Marker): boolean => meaningOf(marker).name === THEME;

export const isAmong = ({ name, value }: Marker, markers: Marker[]): boolean =>
  markers.some((other) => other.name === name && other.value === value);

/** The colour scheme that a marker asks for, if any. */
export function schemeOf({ name, value }: Marker): ModeName | undefined {
  const byValue = SCHEME_CLASS.exec(value)?.[1];
  if (name === 'class') return byValue ? schemeNamed(byValue) : undefined;
  // As in `<html data-dark>` and `<html dark="true">`.
  const byName = /^(?:true)?$/.test(value)
    ? SCHEME_CLASS.exec(name.replace(/^data-/, ''))?.[1]
    : '';
  return schemeNamed(byValue ?? byName ?? '');
}

function splitIntoCompounds(selector: Selector[]): Selector[][] {
  const compounds: Selector[][] = [[]];
  for (const part of selector) {
    if (isTraversal(part)) compounds.push([]);
    else compounds.at(-1)?.push(part);
  }
  return compounds;
}

/** The parts of a compound, with those inside `:is()`, `:where()` and `:host()`. */
function unwrap(compound: Selector[]): Selector[] {
  return compound.flatMap((part) =>
    part.type === SelectorType.Pseudo && part.name !== 'not' && Array.isArray(part.data)
      ? unwrap(part.data.flat())
      : [part],
  );
}

function markersOf(compound: Selector[]): Marker[] {
  const parts = unwrap(compound);
  const tags = parts.flatMap((part) =>
    part.type === SelectorType.Tag ? part.name.toLowerCase() : [],
  );
  const tag: Tag = tags.includes('body') && !tags.includes('html') ? 'body' : 'html';
  return parts.flatMap((part) =>
    part.type === SelectorType.Attribute
      ? { name: part.name.toLowerCase(), value: part.value, on: [tag] }
      : [],
  );
}

/**
 * The classes and attributes that a selector asks for. Each goes on `<html>`, unless it says `body`
 * or is a theme inside a scheme, as in `.dark .theme-blue`.
 */
export function markersIn(selector: Selector[]): Marker[] {
  const [outer = [], ...rest] = splitIntoCompounds(selector).map(markersOf);
  const place = (marker: Marker): Marker =>
    isThemeClass(marker) && outer.some(schemeOf) ? { ...marker, on: ['body'] } : marker;
  return [...outer, ...rest.flat().map(place)];
}

/** The markers that switch a selector off, as `.dark` does `:root:not(.dark)`. */
export function markersAgainst(selector: Selector[]): Marker[] {
  const turn = (part: Selector): Selector => {
    if (part.type !== SelectorType.Pseudo || !Array.isArray(part.data)) return part;
    if (part.name === 'not') return { ...part, name: 'is' };
    return { ...part, data: part.data.map((inner) => inner.map(turn)) };
  };
  const asked = markersIn(selector);
  return markersIn(selector.map(turn)).filter((marker) => !isAmong(marker, asked));
}

/** Whether a selector says that it is for the page, as `html.night` does and `.night` does not. */
export const namesPage = (selector: Selector[]): boolean =>
  unwrap(selector).some(
    (part) =>
      (part.type === SelectorType.Tag || part.type === SelectorType.Pseudo) &&
      /^(?:root|html|body)$/i.test(part.name),
  );

/** A marker on each element where the stylesheet expects it, which may be the body. */
export const placeAsKnown = (marker: Marker, known: Marker[]): Marker =>
  known.find((one) => isAmong(one, [marker])) ?? marker;

/** Every marker in the stylesheet, once. */
export function listMarkers(blocks: Block[]): Marker[] {
  const found = new Map<string, Marker>();
  for (const marker of blocks.flatMap(({ selectors }) => selectors.flatMap(markersIn))) {
    const key = `${marker.name}=${marker.value}`;
    found.set(key, { ...marker, on: [...new Set([...(found.get(key)?.on ?? []), ...marker.on])] });
  }
  return [...found.values()];
}
