// What WordPress would make of a palette, and what writing it takes out of a theme.json.
import { parseCssColour, toHex } from '@huewright/colour';
import { locate, type Report, type Source } from '@huewright/diagnostics';
import { CORE_COLOURS, type ByVariable, type EditorColour } from './editor-colour';
import { findUses, toKebabCase, variableOf } from './slug';

/** The slugs for which `.has-<slug>-color` is already a class of WordPress's, and what that marks. */
const RESERVED = new Map([
  ['text', 'every block with a text colour'],
  ['link', 'every block with a link colour'],
  ['border', 'every block with a border colour'],
  ['icon', 'social links with an icon colour'],
  ['icon-background', 'social links with a background colour'],
  ['inline', 'all highlighted text'],
]);

/** Tells `#FFF` and `white` for one colour. */
export function normalise(text: string): string {
  const colour = parseCssColour(text);
  return colour ? toHex(colour) : text;
}

/** Reports the slugs that WordPress would make one variable of, or none. The later one wins. */
export function checkVariables(palette: EditorColour[], report: Report): void {
  const seen = new Map<string, EditorColour>();
  for (const entry of palette) {
    const { slug, color } = entry;
    const variable = variableOf(slug);
    const twin = seen.get(variable);
    seen.set(variable, entry);
    if (toKebabCase(slug) === '') {
      const message = `WordPress makes no name of the slug "${slug}". Give it a letter or a digit.`;
      report({ severity: 'error', code: 'empty-name', message });
    } else if (twin) {
      const message = `WordPress turns both "${twin.slug}" (${twin.color}) and "${slug}" (${color}) into ${variable}, so both show as ${color}. Rename one, or leave one out with "blacklist".`;
      report({ severity: 'warning', code: 'name-clash', message });
    }
  }
}

/** Reports the slugs whose class already means something else. */
export function checkClasses(palette: EditorColour[], report: Report): void {
  const names = new Set(palette.map(({ slug }) => toKebabCase(slug)));
  for (const { slug } of palette) {
    const name = toKebabCase(slug);
    const [, other = '', part] = /^(.+)-(background|border)$/.exec(name) ?? [];
    const marked = names.has(other)
      ? `every block whose ${part} is "${other}"`
      : RESERVED.get(name);
    if (marked === undefined) continue;
    const message = `The slug "${slug}" makes the class .has-${name}-color, which WordPress also puts on ${marked}. Their text would take this colour. Rename it.`;
    report({ severity: 'warning', code: 'class-clash', message });
  }
}

/** Reports the entries that WordPress ignores while it offers its own palette. */
export function checkDefaultPalette(palette: EditorColour[], report: Report): void {
  for (const { slug, color } of palette) {
    const core = CORE_COLOURS.get(slug);
    if (core === undefined) continue;
    const message = `WordPress ignores your "${slug}" (${color}), and keeps its own ${core}. Set "settings.color.defaultPalette" to false in theme.json, or rename it.`;
    const severity = normalise(color) === core ? 'info' : 'warning';
    report({ severity, code: 'default-palette', message });
  }
}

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
