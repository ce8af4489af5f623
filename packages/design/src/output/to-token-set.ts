import { BACKGROUNDS, type ModeName, type Token, type TokenSet } from '@huewright/tokens';
import { TYPES, type ModePalettes } from '../generate/generate-palettes';
import { MODES } from '../generate/options';

export interface TokenSetOptions {
  name?: string;
  /** The pages that the palettes were made for, as CSS. */
  backgrounds?: Partial<Record<ModeName, string>>;
}

/**
 * Palettes as a set that every writer takes. The names are those of the built-in roles, so
 * `--hw-categorical-1` takes the place of the built-in variable.
 */
export function toTokenSet(
  palettes: Partial<Record<ModeName, Partial<ModePalettes>>>,
  { name = 'Brand', backgrounds = {} }: TokenSetOptions = {},
): TokenSet {
  const modes = MODES.filter((mode) => palettes[mode]);
  if (modes.length === 0) throw new TypeError('Give palettes for "light", "dark" or both.');

  const groups = TYPES.flatMap((type) => {
    const lists = modes.map((mode) => palettes[mode]![type] ?? []);
    if (lists.some(({ length }) => length !== lists[0]!.length))
      throw new RangeError(`The ${type} palette needs as many colours in dark as in light.`);
    const tokens = lists[0]!.map((_, i): Token => {
      const path = [type, String(type === 'categorical' ? i + 1 : i)];
      const values = Object.fromEntries(modes.map((mode, m) => [mode, { colour: lists[m]![i]! }]));
      return { id: path.join('-'), path, layer: 'semantic', values };
    });
    return tokens.length > 0 ? [{ type, tokens }] : [];
  });

  return {
    metadata: { name },
    modes,
    tokens: groups.flatMap(({ tokens }) => tokens),
    palettes: groups.map(({ type, tokens }) => ({
      slug: type,
      name: type[0]!.toUpperCase() + type.slice(1),
      type,
      tokens: tokens.map(({ id }) => id),
    })),
    prefixes: { raw: 'hw', semantic: 'hw' },
    backgrounds: Object.fromEntries(modes.map((m) => [m, backgrounds[m] ?? BACKGROUNDS[m]])),
  };
}
