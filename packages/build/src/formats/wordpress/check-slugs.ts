import { parseCssColour, toHex } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import { CORE_COLOURS, type EditorColour } from './editor-colour';
import { toKebabCase, variableOf } from './slug';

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
