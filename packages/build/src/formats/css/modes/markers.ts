import { schemeNamed, type ModeName } from '@huewright/tokens';
import { isTraversal, SelectorType, type Selector } from 'css-what';
import type { Marker, Tag } from '../cascade/page';
import type { Block } from '../stylesheet/stylesheet';

// Such as .dark, .dark-theme, .theme-dark, .is-dark, .darkMode and .sl-theme-dark.
const SCHEME_CLASS =
  /^(?:(?:[a-z]+-)*(?:theme|mode|scheme|is)[-_]*)?(light|dark)(?:[-_]*(?:theme|mode|scheme))?$/i;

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

/** The classes and attributes that a selector asks for. Each goes on `<html>`, unless it says `body`. */
export function markersIn(selector: Selector[]): Marker[] {
  return splitIntoCompounds(selector).flatMap((compound) => {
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
  });
}

/** Every marker in the stylesheet, once. */
export function listMarkers(blocks: Block[]): Marker[] {
  const found = new Map<string, Marker>();
  for (const marker of blocks.flatMap(({ selectors }) => selectors.flatMap(markersIn))) {
    const key = `${marker.name}=${marker.value}`;
    found.set(key, { ...marker, on: [...new Set([...(found.get(key)?.on ?? []), ...marker.on])] });
  }
  return [...found.values()];
}
