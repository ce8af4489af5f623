import type { Report } from '@huewright/diagnostics';
import {
  valueIn,
  type ChartPalette,
  type Token,
  type TokenSet,
  type TokenSetMetadata,
  type TokenValue,
} from '@huewright/tokens';

const MODES = ['light', 'dark'] as const;
type Mode = (typeof MODES)[number];
type Sides = Record<Mode, TokenSet>;

const MOST_NAMED = 5;
const opposite = (mode: Mode): Mode => (mode === 'light' ? 'dark' : 'light');

/** The mode of `set` that stands for `mode`: its own, or else its default. */
const modeIn = (set: TokenSet, mode: Mode): string =>
  set.modes.includes(mode) ? mode : set.modes[0]!;

/** Gives `mode` a value in a token that lacks one: what its alias is there, or else its own colour. */
function fill(start: Token, mode: Mode, tokens: Map<string, Token>): void {
  const chain = new Set<Token>();
  let colour = '';
  for (let token: Token | undefined = start; token && !chain.has(token);) {
    const own: TokenValue | undefined = token.values[mode];
    const value: TokenValue = own ?? token.values[opposite(mode)]!;
    colour = value.colour;
    if (own) break;
    chain.add(token);
    token = value.alias === undefined ? undefined : tokens.get(value.alias);
  }
  for (const token of chain) {
    const other = token.values[opposite(mode)]!;
    const value = { ...other, colour };
    token.values = mode === 'light' ? { light: value, dark: other } : { light: other, dark: value };
  }
}

function joinTokens(sides: Sides, report: Report): Token[] {
  const tokens = new Map<string, Token>();
  for (const mode of MODES) {
    const own = modeIn(sides[mode], mode);
    for (const token of sides[mode].tokens) {
      const { id, path, layer, description } = token;
      if (!tokens.has(id))
        tokens.set(id, { id, path, layer, values: {}, ...(description && { description }) });
      tokens.get(id)!.values[mode] = valueIn(token, own);
    }
  }

  const joined = [...tokens.values()];
  for (const mode of MODES) {
    const lacking = joined.filter(({ values }) => !values[mode]);
    for (const token of lacking) fill(token, mode, tokens);
    // Two palettes are expected to name their raw colours differently, but not their roles.
    const roles = lacking.filter(({ layer }) => layer !== 'raw').map(({ path }) => path.join('.'));
    if (roles.length === 0) continue;
    const more = roles.length > MOST_NAMED ? ` and ${roles.length - MOST_NAMED} more` : '';
    report({
      severity: 'warning',
      code: 'missing-in-mode',
      message: `"${sides[mode].metadata.name}" does not define ${roles.slice(0, MOST_NAMED).join(', ')}${more}, so ${mode} mode uses what ${opposite(mode)} mode defines.`,
    });
  }
  return joined;
}

function joinPalettes({ light, dark }: Sides, report: Report): ChartPalette[] {
  const palettes = new Map<string, ChartPalette>();
  for (const palette of [...light.palettes, ...dark.palettes]) {
    const earlier = palettes.get(palette.slug);
    if (!earlier) palettes.set(palette.slug, { ...palette, extensions: undefined });
    else if (JSON.stringify(earlier.tokens) !== JSON.stringify(palette.tokens))
      report({
        severity: 'error',
        code: 'mode-mismatch',
        message: `The chart palette "${palette.slug}" lists other colours in dark than in light. Give both the same names, in the same order.`,
      });
  }
  return [...palettes.values()];
}

function byMode(
  sides: Sides,
  pick: (set: TokenSet) => Record<string, string> | undefined,
): Record<string, string> | undefined {
  const entries = MODES.flatMap((mode) => {
    const value = pick(sides[mode])?.[modeIn(sides[mode], mode)];
    return value === undefined ? [] : [[mode, value]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function joinMetadata(sides: Sides): TokenSetMetadata {
  const { light, dark } = sides;
  const both = (key: Exclude<keyof TokenSetMetadata, 'codeThemes'>): string | undefined =>
    [...new Set([light.metadata[key], dark.metadata[key]])].filter(Boolean).join(' / ') ||
    undefined;
  const shared = (key: 'homepage' | 'version'): string | undefined =>
    light.metadata[key] === dark.metadata[key] ? light.metadata[key] : undefined;
  return {
    name: both('name') ?? '',
    description: both('description'),
    author: both('author'),
    licence: both('licence'),
    homepage: shared('homepage'),
    version: shared('version'),
    codeThemes: byMode(sides, (set) => set.metadata.codeThemes),
  };
}

/** One set with the modes `light` and `dark`. Extensions describe a single file, so they stay behind. */
export function joinModes(light: TokenSet, dark: TokenSet, report: Report): TokenSet {
  const sides = { light, dark };
  const isOnly = (set: TokenSet, mode: Mode): boolean => set.modes.join() === mode;
  // A format with no notion of modes says `light`, so a light set given as dark proves nothing.
  if (isOnly(light, 'dark'))
    report({
      severity: 'warning',
      code: 'mode-mismatch',
      message: `"${light.metadata.name}" is a dark palette, but was given as the light mode.`,
    });
  const pairs = [...(light.pairs ?? []), ...(dark.pairs ?? [])];
  return {
    metadata: joinMetadata(sides),
    modes: [...MODES],
    tokens: joinTokens(sides, report),
    palettes: joinPalettes(sides, report),
    prefixes: { ...dark.prefixes, ...light.prefixes },
    backgrounds: byMode(sides, (set) => set.backgrounds),
    pairs: [...new Map(pairs.map((pair) => [JSON.stringify(pair), pair])).values()],
  };
}

/** `brand-light` and `brand-dark` give `brand`. Names with no first word in common are joined. */
export function joinStems(light: string, dark: string): string {
  const lightWords = light.split(/(?=[-_. ])/);
  const darkWords = dark.split(/(?=[-_. ])/);
  const firstDifference = lightWords.findIndex((word, i) => word !== darkWords[i]);
  const common = firstDifference < 0 ? light : lightWords.slice(0, firstDifference).join('');
  return common || `${light}-${dark}`;
}
