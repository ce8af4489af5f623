import { BACKGROUNDS, toModeName, type ColourMode, type ModeName } from './model/mode';
import { MODE_NAMES } from './model/schemes';
import type { Layer, Token, TokenSet, TokenValue } from './model/token-set';
import { withOverrides, type ColourOverrides } from './named-colours';
import { furtherPalettes, namedPalettes, type BuiltInPalette } from './roles';
import { labelColour } from './text-colours';

const withoutMode = (name: string): string => name.slice(0, -2);

/** Ramps and squares are labelled by their legend; only a series is named in text of its colour. */
const holdsSeries = ({ type, tags = [] }: BuiltInPalette): boolean =>
  type === 'categorical' && !tags.includes('cyclic') && !tags.includes('bivariate');

/**
 * The built-in palettes as a {@link TokenSet}, with any of your own colours in place.
 * @example
 * import { createTokenSet } from 'huewright/tokens';
 *
 * createTokenSet().palettes[0]?.tokens.slice(0, 2); // => ['categorical-1', 'categorical-2']
 */
export function createTokenSet(overrides?: ColourOverrides): TokenSet {
  const colours = withOverrides(overrides);
  const tokens = new Map<string, Token>();
  function define(layer: Layer, path: string[], mode: ModeName, value: TokenValue): void {
    const id = path.join('-');
    if (!tokens.has(id)) tokens.set(id, { id, path, layer, values: {} });
    tokens.get(id)!.values[mode] = value;
  }

  for (const mode of MODE_NAMES) define('raw', ['background'], mode, { colour: BACKGROUNDS[mode] });
  for (const [name, colour] of Object.entries(colours))
    define('raw', [withoutMode(name)], toModeName(name.at(-1) as ColourMode), { colour });

  // Given names in place of values, each family tells which colours it picks.
  const names = Object.fromEntries(Object.keys(colours).map((name) => [name, name]));
  function valueOf(nameOrHex: string): TokenValue {
    const named = colours[nameOrHex];
    return named ? { colour: named, alias: withoutMode(nameOrHex) } : { colour: nameOrHex };
  }

  const builtIn = [...namedPalettes(names), ...furtherPalettes(names)];
  const palettes = builtIn.map(({ roles, ...palette }) => {
    for (const mode of MODE_NAMES)
      for (const [role, colour] of roles(mode))
        define('semantic', [palette.slug, role], mode, valueOf(colour));
    return { ...palette, tokens: roles('light').map(([role]) => `${palette.slug}-${role}`) };
  });

  for (const { slug, roles } of builtIn.filter(holdsSeries))
    for (const mode of MODE_NAMES)
      for (const [role, colour] of roles(mode))
        define('semantic', ['label', slug, role], mode, {
          colour: labelColour(colours, valueOf(colour).colour, mode),
        });

  return {
    metadata: {
      name: 'Huewright',
      description: 'Chart palettes measured for colour-blind readers, in light and dark.',
      author: 'Huewright contributors',
      licence: 'MIT',
    },
    modes: [...MODE_NAMES],
    tokens: [...tokens.values()],
    palettes,
    prefixes: { raw: 'hw', semantic: 'hw' },
    backgrounds: { ...BACKGROUNDS },
  };
}
