import { parseCssColour } from '@huewright/colour';
import { locate, type Report, type Source } from '@huewright/diagnostics';
import { normalise } from './check-slugs';
import type { ByVariable, EditorColour } from './editor-colour';
import { findUses } from './slug';

const MOST_NAMED = 30;
const HOW_TO_KEEP = 'merge theme.json with the other inputs (--merge, or "base" in a bundler)';

const describe = ({ slug, color }: EditorColour): string => `"${slug}" (${color})`;

export interface Change {
  /** The theme.json as it will be. */
  written: Source;
  earlier: ByVariable;
  palette: ByVariable;
}

/** Reports each dropped entry that the file still uses, and returns the other dropped ones. */
function reportDroppedInUse({ written, earlier, palette }: Change, report: Report): EditorColour[] {
  const dropped = new Map([...earlier].filter(([variable]) => !palette.has(variable)));
  for (const { variable, offset } of findUses(written.text)) {
    const entry = dropped.get(variable);
    if (!entry) continue;
    dropped.delete(variable);
    const message = `${describe(entry)} is dropped from the palette, but this style uses it. To keep such entries, ${HOW_TO_KEEP}.`;
    report({ severity: 'warning', code: 'dropped-slug', message, ...locate(written, offset) });
  }
  return [...dropped.values()];
}

/** Names every value that the new palette takes out of a theme.json, so that none goes unseen. */
export function checkLosses(change: Change, report: Report): void {
  const { written, earlier, palette } = change;
  const warn = (code: string, message: string): void =>
    report({ severity: 'warning', code, message, file: written.path });
  const colours = new Set([...palette.values()].map(({ color }) => normalise(color)));
  const isGone = ({ color }: EditorColour): boolean => !colours.has(normalise(color));

  const lost = reportDroppedInUse(change, report).filter(isGone);
  if (lost.length > 0) {
    const more = lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : '';
    const list = lost.slice(0, MOST_NAMED).map(describe).join(', ') + more;
    warn(
      'dropped-colour',
      `No input has ${list}, so the palette no longer does. To keep hand-written entries, ${HOW_TO_KEEP}.`,
    );
  }

  for (const [variable, entry] of earlier) {
    const now = palette.get(variable)?.color ?? '';
    const isOutside = /\bvar\(/i.test(now) && findUses(now).length === 0;
    if (isOutside && parseCssColour(entry.color) && isGone(entry))
      warn(
        'dropped-colour',
        `${describe(entry)} becomes ${now}. See that your CSS gives that variable a colour, and does not take it from ${variable}.`,
      );
  }
}
