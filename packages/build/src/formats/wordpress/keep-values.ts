import type { Report } from '@huewright/diagnostics';
import { isCssColour } from '../shared/css-colours';
import { CORE_COLOURS, type ByVariable, type EditorColour } from './editor-colour';
import { findUses, toKebabCase } from './slug';

const WITH_FALLBACK = /^var\(\s*--wp--preset--color--[^\s,()]+\s*,(.+)\)$/s;

const usedBy = (entry: EditorColour | undefined): string[] =>
  findUses(entry?.color ?? '').map(({ variable }) => variable);

/** One colour may use several variables, so this is no chain of aliases for the shared follower. */
function dependsOnItself(variable: string, palette: ByVariable): boolean {
  const reached = new Set(usedBy(palette.get(variable)));
  for (const each of reached) for (const next of usedBy(palette.get(each))) reached.add(next);
  return reached.has(variable);
}

/** Puts back each earlier entry that the new ones refer to, and give no value of their own. */
function restoreReferredTo(palette: ByVariable, earlier: ByVariable): void {
  const isLacking = (variable: string): boolean =>
    !palette.has(variable) || dependsOnItself(variable, palette);
  // An entry that is put back may refer to others in its turn.
  for (let changed = true; changed;) {
    changed = false;
    for (const variable of [...palette.values()].flatMap(usedBy).filter(isLacking)) {
      const entry = earlier.get(variable);
      if (!entry || entry === palette.get(variable)) continue;
      palette.set(variable, entry);
      changed = true;
    }
  }
}

function mendCircles(palette: ByVariable, report: Report): void {
  const circular = [...palette].filter(([variable]) => dependsOnItself(variable, palette));
  for (const [variable, entry] of circular) {
    const fallback = WITH_FALLBACK.exec(entry.color)?.[1]?.trim();
    if (fallback && findUses(fallback).length === 0) {
      palette.set(variable, { ...entry, color: fallback });
      continue;
    }
    palette.delete(variable);
    if (CORE_COLOURS.has(toKebabCase(entry.slug))) continue;
    const message = `"${entry.slug}" is left out: it is ${entry.color}, which WordPress would define by that very entry. Give it a colour in theme.json, and put that file first under --merge.`;
    report({ severity: 'warning', code: 'self-reference', message });
  }
}

/**
 * Many themes keep their colours in theme.json and point Tailwind at them, with
 * `--color-primary: var(--wp--preset--color--primary)`. That must never replace the colour itself.
 */
export function keepValues(built: ByVariable, earlier: ByVariable, report: Report): ByVariable {
  const palette = new Map(built);
  restoreReferredTo(palette, earlier);
  // No reader gives what is not a colour, such as a gradient, so that was written by hand.
  for (const [variable, entry] of earlier)
    if (!palette.has(variable) && !isCssColour(entry.color.trim())) palette.set(variable, entry);
  mendCircles(palette, report);
  return palette;
}
