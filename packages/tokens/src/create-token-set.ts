import { withOverrides, type ColourOverrides } from './all-colours';
import { labelColour } from './label';
import { BACKGROUNDS, toModeName, type ColourMode, type ModeName } from './model/mode';
import { listPalettes } from './roles';
import type { Layer, Token, TokenSet, TokenValue } from './model/token-set';

const MODES: ModeName[] = ['light', 'dark'];

const withoutMode = (name: string): string => name.slice(0, -2);

/** The built-in palettes as a {@link TokenSet}, with any of your own colours in place. */
export function createTokenSet(overrides?: ColourOverrides): TokenSet {
  const colours = withOverrides(overrides);
  const tokens = new Map<string, Token>();
  function define(layer: Layer, path: string[], mode: ModeName, value: TokenValue): void {
    const id = path.join('-');
    if (!tokens.has(id)) tokens.set(id, { id, path, layer, values: {} });
    tokens.get(id)!.values[mode] = value;
  }

  for (const mode of MODES) define('raw', ['background'], mode, { colour: BACKGROUNDS[mode] });
  for (const [name, colour] of Object.entries(colours))
    define('raw', [withoutMode(name)], toModeName(name.at(-1) as ColourMode), { colour });

  const palettes = listPalettes().map(({ roles, ...palette }) => {
    for (const mode of MODES)
      for (const [role, name] of roles(mode))
        define('semantic', [palette.slug, role], mode, {
          colour: colours[name]!,
          alias: withoutMode(name),
        });
    return { ...palette, tokens: roles('light').map(([role]) => `${palette.slug}-${role}`) };
  });

  // Ramps are labelled by their legend; only a series is named in text of its own colour.
  for (const id of palettes.flatMap(({ type, tokens }) => (type === 'categorical' ? tokens : []))) {
    const { path, values } = tokens.get(id)!;
    for (const mode of MODES)
      define('semantic', ['label', ...path], mode, {
        colour: labelColour(colours, values[mode]!.colour, mode),
      });
  }

  return {
    metadata: {
      name: 'Huewright',
      description: 'Chart palettes that every reader can tell apart, in light and dark.',
      author: 'Huewright contributors',
      licence: 'MIT',
    },
    modes: [...MODES],
    tokens: [...tokens.values()],
    palettes,
    prefixes: { raw: 'hw', semantic: 'hw' },
    backgrounds: { ...BACKGROUNDS },
  };
}
