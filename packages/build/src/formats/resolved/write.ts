import { nameTokens, selectModes } from '@huewright/css';
import { hasValueIn, resolvePalettes, valueIn, type Axis, type TokenSet } from '@huewright/tokens';
import type { FormatOptions } from '../../plugins/plugin';
import { printJson, printLiteral } from '../shared/print-json';

function narrowAxis({ name, contexts, byMode }: Axis, modes: string[]): object {
  const kept = new Map(modes.map((mode) => [mode, byMode[mode]]));
  const used = new Set(kept.values());
  return { name, contexts: contexts.filter((context) => used.has(context)), byMode: kept };
}

function resolveSet(set: TokenSet, options: FormatOptions): object {
  const modes = selectModes(set, options);
  const names = nameTokens(set, options);
  const tokens = set.tokens.filter(({ id }) => names.has(id));
  // Maps, since a plain object would move a name such as "500" to its front.
  const byMode = (entries: (mode: string) => [string, unknown][]): object =>
    new Map(modes.map((mode) => [mode, new Map(entries(mode))]));
  return {
    metadata: set.metadata,
    modes,
    ...(set.axes && { axes: set.axes.map((axis) => narrowAxis(axis, modes)) }),
    colours: byMode((mode) =>
      tokens
        .filter((token) => hasValueIn(token, mode))
        .map((token) => [names.get(token.id)!, valueIn(token, mode).colour]),
    ),
    palettes: byMode((mode) =>
      resolvePalettes(set, mode).map(({ slug, colours }) => [slug, colours]),
    ),
  };
}

export const toJson = (set: TokenSet, options: FormatOptions): string =>
  printJson(resolveSet(set, options), options.minify);

export function toTypeScript(set: TokenSet, options: FormatOptions): string {
  const parts = resolveSet(set, options);
  const statements = [
    ...Object.entries(parts).map(
      ([name, value]) => `export const ${name} = ${printLiteral(value, options.minify)} as const;`,
    ),
    'export type Mode = (typeof modes)[number];',
    'export type ColourName = keyof (typeof colours)[Mode];',
    'export type PaletteName = keyof (typeof palettes)[Mode];',
    `export default { ${Object.keys(parts).join(', ')} };`,
  ];
  if (options.minify) return `${statements.join('')}\n`;
  return `${['// Made by Huewright. Edit the source, not this file.', ...statements].join('\n\n')}\n`;
}
