import { basename } from 'node:path';
import { DiagnosticError, didYouMean, limitExceeded, LIMITS } from '@huewright/diagnostics';
import type { JsonObject, Report, Source } from '@huewright/diagnostics';
import type { TokenSet, TokenSetMetadata } from '@huewright/tokens';
import { problem } from '../../problem';
import { countLeaves } from '../shared/count-leaves';
import { codeThemeFor, type Variant } from './code-theme';
import { isTable, readToml, type TomlDocument } from './document';
import { readLayers, TABLES } from './layers';

const TABLE_NAMES = Object.keys(TABLES);
const FIELDS = [
  'name',
  'variant',
  'description',
  'author',
  'license',
  'licence',
  'homepage',
  'version',
  'code-theme',
];

/** Reads what `[palette]` says of itself, which is all but its tables of colours. */
function readMetadata(
  palette: JsonObject,
  stem: string,
  toml: TomlDocument,
): { metadata: TokenSetMetadata; variant: Variant } {
  const fields: Record<string, string> = {};
  for (const [key, value] of Object.entries(palette)) {
    const path = ['palette', key];
    if (TABLE_NAMES.includes(key)) continue;
    if (!FIELDS.includes(key)) {
      const message = `"${key}" is left out: [palette] has no such key.${didYouMean(key, [...FIELDS, ...TABLE_NAMES])}`;
      toml.warning('unknown-key', message, path, 'key');
    } else if (typeof value === 'string')
      fields[key === 'license' ? 'licence' : key] = value.trim();
    else toml.error('invalid-value', `"${key}" must be text in quotes.`, path);
  }

  const { name, variant: written, 'code-theme': codeTheme, ...rest } = fields;
  const variant = written?.toLowerCase() === 'dark' ? 'dark' : 'light';
  if (palette.variant === undefined) {
    const message =
      'This palette has no variant, and is read as light. Add variant = "light" or "dark".';
    toml.warning('missing-key', message, ['palette'], 'key');
  } else if (written !== undefined && written.toLowerCase() !== variant) {
    const message = `The variant must be "light" or "dark", not "${written}".${didYouMean(written, ['light', 'dark'])}`;
    toml.error('invalid-value', message, ['palette', 'variant']);
  }
  const codeThemes = { [variant]: codeTheme || codeThemeFor([name ?? '', stem], variant) };
  return { metadata: { name: name || stem, ...rest, codeThemes }, variant };
}

/** Reads a three-layer palette. Its one mode is its variant. */
export function readPalette(source: Source, report: Report): TokenSet {
  const file = source.path;
  const toml = readToml(source, report);
  const { palette, ...others } = toml.value;
  if (!isTable(palette))
    throw problem(
      'missing-key',
      'A TOML palette needs a [palette] table, with its colours in [palette.colors].',
      { file },
    );
  const layers = TABLE_NAMES.map((table) => palette[table]).filter(isTable);
  if (
    countLeaves(layers, (node) => (isTable(node) ? Object.values(node) : undefined)) > LIMITS.tokens
  )
    throw new DiagnosticError([{ ...limitExceeded('tokens', 'This palette'), file }]);
  for (const key of Object.keys(others)) {
    const message = `"${key}" is left out, since it stands outside [palette].${TABLE_NAMES.includes(key) ? ` Write [palette.${key}].` : didYouMean(key, ['palette'])}`;
    toml.warning('unknown-key', message, [key], 'key');
  }

  const stem = basename(file).replace(/\.toml$/i, '');
  const { metadata, variant } = readMetadata(palette, stem, toml);
  const tokens = readLayers(palette, variant, toml);
  if (!TABLE_NAMES.some((table) => Object.keys(palette[table] ?? {}).length > 0))
    report({
      severity: 'error',
      code: 'no-colours',
      message: 'This palette has no colours. List them under [palette.colors].',
      file,
    });

  const page = tokens.find(
    ({ layer, path }) => layer === 'semantic' && path.join('-') === 'bg-primary',
  );
  return {
    metadata,
    modes: [variant],
    tokens,
    palettes: [],
    prefixes: { raw: 'palette', semantic: 'color' },
    ...(page && { backgrounds: { [variant]: page.values[variant]!.colour } }),
  };
}
