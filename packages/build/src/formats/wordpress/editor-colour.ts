import { isJsonObject, type JsonPath } from '@huewright/diagnostics';
import { variableOf } from './slug';

/** An entry of the block editor's palette. */
export interface EditorColour {
  name: string;
  slug: string;
  color: string;
}

/** Entries by the CSS variable that WordPress makes of each. */
export type ByVariable = Map<string, EditorColour>;

export const PALETTE_PATH = ['settings', 'color', 'palette'];

/** WordPress's own palette, whose variables every site has. */
export const CORE_COLOURS = new Map([
  ['black', '#000000'],
  ['cyan-bluish-gray', '#abb8c3'],
  ['white', '#ffffff'],
  ['pale-pink', '#f78da7'],
  ['vivid-red', '#cf2e2e'],
  ['luminous-vivid-orange', '#ff6900'],
  ['luminous-vivid-amber', '#fcb900'],
  ['light-green-cyan', '#7bdcb5'],
  ['vivid-green-cyan', '#00d084'],
  ['pale-cyan-blue', '#8ed1fc'],
  ['vivid-cyan-blue', '#0693e3'],
  ['vivid-purple', '#9b51e0'],
]);

export const isEditorColour = (value: unknown): value is EditorColour =>
  isJsonObject(value) && typeof value.slug === 'string' && typeof value.color === 'string';

/** Of two entries with one variable the later wins, as it does in a page. */
export const byVariable = (palette: EditorColour[]): ByVariable =>
  new Map(palette.map((entry) => [variableOf(entry.slug), entry]));

/** One member of `settings.color` in a parsed theme.json. */
export const colourSetting = (theme: unknown, name: string): unknown =>
  ['settings', 'color', name].reduce(
    (parent, key) => (isJsonObject(parent) ? parent[key] : undefined),
    theme,
  );

/** What a theme.json lists as its palette. The site editor exports several lists, by origin. */
export function listPalette(theme: unknown): { item: unknown; path: JsonPath }[] {
  const list = (items: unknown, path: JsonPath): { item: unknown; path: JsonPath }[] =>
    Array.isArray(items) ? items.map((item, i) => ({ item, path: [...path, i] })) : [];
  const palette = colourSetting(theme, 'palette');
  if (!isJsonObject(palette)) return list(palette, PALETTE_PATH);
  return ['theme', 'custom'].flatMap((origin) => list(palette[origin], [...PALETTE_PATH, origin]));
}
