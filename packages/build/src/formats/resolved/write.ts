import { nameTokens, selectModes } from '@huewright/css';
import { resolvePalettes, valueIn, type TokenSet } from '@huewright/tokens';
import type { FormatOptions } from '../../plugin';
import { printLiteral, quote, type Literal } from './literal';

function describe({ metadata: { codeThemes, ...fields } }: TokenSet): Literal {
  const metadata = new Map<string, Literal>(
    Object.entries(fields).filter(([, value]) => typeof value === 'string'),
  );
  if (codeThemes) metadata.set('codeThemes', new Map(Object.entries(codeThemes)));
  return metadata;
}

function resolveSet(set: TokenSet, options: FormatOptions): Map<string, Literal> {
  const modes = selectModes(set, options);
  const names = nameTokens(set, options);
  const tokens = set.tokens.filter(({ id }) => names.has(id));
  const byMode = (entries: (mode: string) => [string, Literal][]): Literal =>
    new Map(modes.map((mode) => [mode, new Map(entries(mode))]));
  return new Map([
    ['metadata', describe(set)],
    ['modes', modes],
    [
      'colours',
      byMode((mode) => tokens.map((token) => [names.get(token.id)!, valueIn(token, mode).colour])),
    ],
    [
      'palettes',
      byMode((mode) => resolvePalettes(set, mode).map(({ slug, colours }) => [slug, colours])),
    ],
  ]);
}

export function toJson(set: TokenSet, options: FormatOptions): string {
  return `${printLiteral(resolveSet(set, options), { minify: options.minify, key: quote })}\n`;
}

// In an object literal, only a computed `__proto__` is an ordinary key.
const toKey = (name: string): string => (name === '__proto__' ? `[${quote(name)}]` : quote(name));

export function toTypeScript(set: TokenSet, options: FormatOptions): string {
  const parts = resolveSet(set, options);
  const style = { minify: options.minify, key: toKey };
  const statements = [
    ...Array.from(
      parts,
      ([name, value]) => `export const ${name} = ${printLiteral(value, style)} as const;`,
    ),
    'export type Mode = (typeof modes)[number];',
    'export type ColourName = keyof (typeof colours)[Mode];',
    'export type PaletteName = keyof (typeof palettes)[Mode];',
    `export default { ${[...parts.keys()].join(', ')} };`,
  ];
  if (options.minify) return `${statements.join('')}\n`;
  return `${['// Made by Huewright. Edit the source, not this file.', ...statements].join('\n\n')}\n`;
}
