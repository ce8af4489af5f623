import { DiagnosticError, didYouMean, limitExceeded, LIMITS } from '@huewright/diagnostics';
import type { Report, Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { basename } from 'node:path';
import { problem } from '../../problem';
import { countLeaves } from '../shared/count-leaves';
import { isTable, readToml } from './document';
import { readLayers, TABLES } from './layers';
import { readMetadata } from './metadata';

/** Reads a three-layer palette. Its one mode is its variant. */
export function readPalette(source: Source, report: Report): TokenSet {
  const file = source.path;
  const toml = readToml(source);
  const { palette, ...others } = toml.value;
  const tables = Object.keys(TABLES);
  if (!isTable(palette))
    throw problem(
      'missing-key',
      'A TOML palette needs a [palette] table, with its colours in [palette.colors].',
      { file },
    );
  const layers = tables.map((table) => palette[table]).filter(isTable);
  if (
    countLeaves(layers, (node) => (isTable(node) ? Object.values(node) : undefined)) > LIMITS.tokens
  )
    throw new DiagnosticError([{ ...limitExceeded('tokens', 'This palette'), file }]);
  for (const key of Object.keys(others)) {
    const message = `"${key}" is left out, since it stands outside [palette].${tables.includes(key) ? ` Write [palette.${key}].` : didYouMean(key, ['palette'])}`;
    report({ severity: 'warning', code: 'unknown-key', message, ...toml.locate([key], 'key') });
  }

  const stem = basename(file).replace(/\.toml$/i, '');
  const { metadata, variant } = readMetadata(palette, { stem, tables, toml, report });
  const tokens = readLayers(palette, variant, toml, report);
  if (!tables.some((table) => Object.keys(palette[table] ?? {}).length > 0))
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
