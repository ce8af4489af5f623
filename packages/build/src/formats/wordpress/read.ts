import { parseCssColour } from '@huewright/colour';
import {
  isJsonObject,
  readJson,
  type Diagnostic,
  type Report,
  type Source,
} from '@huewright/diagnostics';
import type { Token, TokenSet } from '@huewright/tokens';
import { parse } from 'node:path';
import { isCssColour, MODE, notAColour, toSet, toToken } from '../shared/css-colours';
import { followAliases, type Link } from '../shared/follow-aliases';
import { isEditorColour, listPalette, type EditorColour } from './editor-colour';
import { findUses, variableOf } from './slug';

interface Entry extends Link<Entry> {
  written: EditorColour;
}

// prettier-ignore
const TOP_KEYS = [
  '$schema', 'version', 'title', 'slug', 'description', 'blockTypes', 'settings', 'styles',
  'customTemplates', 'templateParts', 'patterns', '__preprocessed__',
];
const LONE_VARIABLE = /^var\(\s*--wp--preset--color--[^\s,()]+\s*\)$/;

function isThemeJson(value: unknown): value is { title?: unknown } {
  if (!isJsonObject(value)) return false;
  if (listPalette(value).length > 0) return true;
  return (
    typeof value.version === 'number' && Object.keys(value).every((key) => TOP_KEYS.includes(key))
  );
}

/** An entry that is only the variable of another is an alias of it. */
function toTokens(palette: EditorColour[]): Token[] {
  const entries = palette.map((written): Entry => ({ written }));
  const byVariable = new Map(entries.map((entry) => [variableOf(entry.written.slug), entry]));
  for (const entry of entries) {
    const { color } = entry.written;
    const [use] = LONE_VARIABLE.test(color) ? findUses(color) : [];
    entry.target = use && byVariable.get(use.variable);
  }
  // The entries of a cycle stay as the text that they are, and the writer reports them.
  followAliases(entries, () => {});

  return entries.map(({ written, target, end }) => {
    const { slug, name, color } = written;
    const token = toToken(slug, [slug], color.trim());
    if (target && end && parseCssColour(end.written.color))
      token.values[MODE] = { colour: end.written.color.trim(), alias: target.written.slug };
    return { ...token, title: name, extensions: { wordpress: { written } } };
  });
}

/** The palette of a WordPress theme.json, or nothing where the file is no such thing. */
export function readThemeJson(source: Source, report: Report): TokenSet | undefined {
  const problems: Diagnostic[] = [];
  const json = readJson(source, { json5: true, report: (problem) => problems.push(problem) });
  const theme = json.value;
  if (!isThemeJson(theme)) return undefined;
  problems.forEach((problem) => report(problem));

  const bySlug = new Map<string, EditorColour>();
  for (const { item, path } of listPalette(theme)) {
    if (!isEditorColour(item)) {
      const message = 'A palette entry needs a "slug" and a "color", both as text.';
      report({ severity: 'error', code: 'invalid-theme-json', message, ...json.locate(path) });
      continue;
    }
    if (bySlug.has(item.slug)) {
      const message = `The slug "${item.slug}" stands twice, and this later entry wins. Remove one.`;
      report({ severity: 'warning', code: 'duplicate-key', message, ...json.locate(path) });
    }
    if (isCssColour(item.color.trim())) bySlug.set(item.slug, item);
    else report({ ...notAColour(item.slug, item.color), ...json.locate([...path, 'color']) });
  }
  const name = typeof theme.title === 'string' ? theme.title : parse(source.path).name;
  return toSet(name, toTokens([...bySlug.values()]));
}
