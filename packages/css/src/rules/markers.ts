import type { Axis, TokenSet } from '@huewright/tokens';
import { escapeIdentifier, escapeName, quote } from '../escape';
import { assertDistinct, toKebabCase } from '../names';
import { findBothSchemes, findScheme, schemeOf, type DarkMode } from '../options';

/** An axis as a page sees it. */
export interface PageAxis extends Axis {
  /** What follows `data-` in its attribute. */
  slug: string;
  /** Whether this is the light and dark axis, which follows the system. */
  isScheme: boolean;
}

export const followsSystem = (darkMode: DarkMode): boolean =>
  darkMode !== 'attribute' && darkMode !== 'class';

/** The axes along which the modes differ, the light and dark one first. */
export function listAxes({ axes = [] }: TokenSet, modes: string[]): PageAxis[] {
  const varying = axes
    .map((axis) => {
      const used = new Set(modes.map((mode) => axis.byMode[mode]));
      return { ...axis, contexts: axis.contexts.filter((context) => used.has(context)) };
    })
    .filter(({ contexts }) => contexts.length > 1);
  const scheme =
    varying.find(({ contexts }) => findBothSchemes(contexts)) ??
    varying.find(({ contexts }) => findScheme('dark', contexts));
  const listed = varying.map((axis, i) => ({
    ...axis,
    slug: toKebabCase(axis.name) || `axis-${i + 1}`,
    isScheme: axis === scheme,
  }));
  assertDistinct((claim) => {
    for (const { slug, name } of listed) claim(`data-${slug}`, `the axis "${name}"`);
  });
  return listed.sort((a, b) => Number(b.isScheme) - Number(a.isScheme));
}

/** `Dark` answers to `dark` too. */
function spellingsOf(name: string, names: string[]): string[] {
  return [...new Set([name, schemeOf(name, names) ?? name])];
}

/** The `data-theme` or class selectors by which an element asks for one of `names`. */
export function themeMarkers(name: string, names: string[], darkMode: DarkMode): string[] {
  // No media query reaches a mode of another name, so that takes a marker under every strategy.
  if (darkMode === 'media' && schemeOf(name, names)) return [];
  return spellingsOf(name, names).map((spelling) =>
    darkMode === 'class' ? `.${escapeIdentifier(spelling)}` : `[data-theme=${quote(spelling)}]`,
  );
}

/** The selectors by which an element asks for one context of an axis, such as `[data-brand="elm"]`. */
export function axisMarkers(axis: PageAxis, context: string, darkMode: DarkMode): string[] {
  const own = spellingsOf(context, axis.contexts).map(
    (spelling) => `[data-${escapeName(axis.slug)}=${quote(spelling)}]`,
  );
  if (!axis.isScheme) return own;
  const byTheme = themeMarkers(context, axis.contexts, darkMode);
  return darkMode === 'class' || byTheme.length === 0
    ? byTheme
    : [...new Set([...byTheme, ...own])];
}
