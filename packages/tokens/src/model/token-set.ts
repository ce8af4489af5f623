/** Raw tokens hold values, semantic ones name roles, and component ones name places. */
export type Layer = 'raw' | 'semantic' | 'component';

/** @internal */
export const LAYERS: readonly Layer[] = ['raw', 'semantic', 'component'];

export type PaletteType = 'categorical' | 'sequential' | 'diverging';

/** @internal */
export const PALETTE_TYPES: readonly PaletteType[] = ['categorical', 'sequential', 'diverging'];

/**
 * The palette type that a word names, with `divergent` for `diverging`, or nothing.
 * @internal
 */
export const toPaletteType = (word: unknown): PaletteType | undefined =>
  word === 'divergent' ? 'diverging' : PALETTE_TYPES.find((type) => type === word);

/** What a chart draws in its colours. Bars, areas and regions are `fills`. */
export type Marks = 'lines' | 'dots' | 'fills';

/** @internal */
export const MARKS: readonly Marks[] = ['lines', 'dots', 'fills'];

/** What a reader keeps for the writer of the same format, under that format's name. */
export type Extensions = Record<string, unknown>;

export interface TokenValue {
  /** The resolved colour as CSS, so it keeps its space and alpha: `#0a52bf`, `oklch(0.7 0.1 200 / 0.5)`. */
  colour: string;
  /** The `id` of the token that this one points at. */
  alias?: string;
}

export interface Token {
  /** Unique in its set. A path is not, since one name may stand in two layers. */
  id: string;
  path: string[];
  layer: Layer;
  /** By mode. Read it with {@link valueIn}, which fills in the modes that a token leaves out. */
  values: Record<string, TokenValue>;
  /** Set where no value may stand in for the modes that it leaves out. Ask {@link hasValueIn}. */
  isPartial?: boolean;
  /** What a person sees it called, such as in a colour picker. */
  title?: string;
  description?: string;
  extensions?: Extensions;
}

/** What a chart palette is held to, where it has targets of its own in place of the audit's. */
export interface PaletteTargets {
  /** The least CIEDE2000 distance between two colours of a categorical palette. */
  separation?: number;
  /** The least WCAG ratio of a categorical palette's colours on the page. */
  contrast?: number;
  /** What a categorical palette is for. `fills` need no contrast, only to be 10 from the page. */
  marks?: Marks;
  /** The most that a sequential ramp's steps may vary: 0.05 is 5%. */
  unevenness?: number;
  /** The least mean CIEDE2000 distance between a sequential ramp's steps. */
  meanStep?: number;
}

/**
 * A palette's own targets alone, to hand to an audit.
 * @internal
 */
export function targetsOf({
  separation,
  contrast,
  marks,
  unevenness,
  meanStep,
}: PaletteTargets): PaletteTargets {
  return { separation, contrast, marks, unevenness, meanStep };
}

/** An ordered list of tokens that colours one chart. */
export interface ChartPalette extends PaletteTargets {
  slug: string;
  type: PaletteType;
  /** Token ids. */
  tokens: string[];
  name?: string;
  description?: string;
  tags?: string[];
  /** The page that it is for, in a set whose one mode holds palettes for different pages. */
  background?: string;
  extensions?: Extensions;
}

/** Two tokens, by id, that must keep a WCAG contrast ratio. */
export interface ContrastPair {
  foreground: string;
  background: string;
  ratio: number;
}

export interface TokenSetMetadata {
  name: string;
  description?: string;
  author?: string;
  licence?: string;
  homepage?: string;
  version?: string;
  /** The name of a code-highlighting theme that suits the set, by mode. */
  codeThemes?: Record<string, string>;
}

/** One choice that a page makes apart from the others, such as its brand or its theme. */
export interface Axis {
  name: string;
  /** The first is the default. */
  contexts: string[];
  /** The context that each of the set's modes stands in: `{ 'dark-elm': 'elm' }`. */
  byMode: Record<string, string>;
}

/** The plain data that every reader makes and every writer takes. */
export interface TokenSet {
  metadata: TokenSetMetadata;
  /** At least one; the first is the default. `light` and `dark` follow the reader's colour scheme. */
  modes: string[];
  /** Where each mode is a combination of choices, those choices. */
  axes?: Axis[];
  /** In source order. */
  tokens: Token[];
  palettes: ChartPalette[];
  /** What output names start with, by layer: `{ raw: 'palette' }` gives `--palette-blue`. */
  prefixes?: Partial<Record<Layer, string>>;
  /** The page colour that chart palettes are measured against, by mode. */
  backgrounds?: Record<string, string>;
  pairs?: ContrastPair[];
  extensions?: Extensions;
}

/** A token's value in a mode, or its first value where it has none for that mode. */
export function valueIn(token: Token, mode: string): TokenValue {
  const value = Object.hasOwn(token.values, mode)
    ? token.values[mode]
    : Object.values(token.values)[0];
  if (!value) throw new Error(`The token "${token.id}" has no value in any mode.`);
  return value;
}

/**
 * Whether a token is there at all in a mode. A variable that only a dark theme sets is not in light.
 *
 * @example
 * import { hasValueIn } from 'huewright/tokens';
 *
 * const values = { dark: { colour: '#111' } };
 * hasValueIn({ id: 'glow', path: ['glow'], layer: 'raw', values, isPartial: true }, 'light'); // => false
 */
export const hasValueIn = (token: Token, mode: string): boolean =>
  !token.isPartial || Object.hasOwn(token.values, mode);

/** Returns a look-up of a set's tokens by id, which throws for an id that the set lacks. */
export function indexTokens(set: TokenSet): (id: string) => Token {
  const byId = new Map<string, Token>();
  for (const token of set.tokens) byId.set(token.id, token);
  return (id) => {
    const token = byId.get(id);
    if (!token) throw new Error(`"${set.metadata.name}" has no token with the id "${id}".`);
    return token;
  };
}

/** A set's chart palettes, each with its colours in one mode. */
export function resolvePalettes(
  set: TokenSet,
  mode: string,
): (ChartPalette & { colours: string[] })[] {
  if (set.palettes.length === 0) return [];
  const tokenById = indexTokens(set);
  return set.palettes.flatMap((palette) => {
    const tokens = palette.tokens.filter((id) => hasValueIn(tokenById(id), mode));
    const colours = tokens.map((id) => valueIn(tokenById(id), mode).colour);
    return tokens.length === 0 && palette.tokens.length > 0 ? [] : { ...palette, tokens, colours };
  });
}
