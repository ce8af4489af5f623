import fc from 'fast-check';

/** A token from its values by mode, each a colour or `[colour, alias]`. */
export function token(id, values, rest = {}) {
  const entries = Object.entries(values).map(([mode, value]) => [
    mode,
    Array.isArray(value) ? { colour: value[0], alias: value[1] } : { colour: value },
  ]);
  return { id, path: id.split('.'), layer: 'raw', values: Object.fromEntries(entries), ...rest };
}

export const setOf = (tokens, rest = {}) => ({
  metadata: { name: 'Test' },
  modes: ['light'],
  tokens,
  palettes: [],
  ...rest,
});

/** `link` changes mode only through `ink`, and `button` only through `link`. */
export const brand = setOf(
  [
    token('ink', { light: '#010101', dark: '#020202', sepia: '#030303' }),
    token('glass', { light: 'oklch(0.7 0.1 200 / 0.5)' }, { description: 'Overlays' }),
    token(
      'link',
      { light: ['#010101', 'ink'], dark: ['#020202', 'ink'], sepia: ['#030303', 'ink'] },
      { layer: 'semantic' },
    ),
    token(
      'button',
      { light: ['#010101', 'link'], dark: ['#020202', 'link'], sepia: ['#030303', 'link'] },
      { layer: 'component' },
    ),
  ],
  {
    modes: ['light', 'dark', 'sepia'],
    prefixes: { raw: 'palette', semantic: 'color' },
    palettes: [{ slug: 'fade', type: 'sequential', tokens: ['link', 'glass'] }],
  },
);

export const INK = { light: 'rgb(1, 1, 1)', dark: 'rgb(2, 2, 2)', sepia: 'rgb(3, 3, 3)' };

const PIECES = [
  ...'"\'`\\;:{}()[]<>#$@!*/,.%+&=-_ \n\r\t\0\f\u2028\u202e\ufeff\ud800é色😀a1',
  ...['*/', '/*', '//', '#{1+1}', '${x}', '</style>', '__proto__', 'url(x)', '!important'],
  ...['; } body { color: red', '# sourceMappingURL=x', '\\31 '],
];

export const hostileText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(''));

/** Two tokens, the second an alias, with the text everywhere that a user's text can stand. */
export function hostileSet(text) {
  const values = (alias?) => ({ light: ['#010101', alias], [text]: ['#020202', alias] });
  return setOf(
    [
      token('a', values(), { path: [`${text}a`], description: text }),
      token('b', values('a'), { path: [`b${text}`, 'b'], description: text }),
    ],
    {
      metadata: { name: text, author: text, licence: text },
      modes: ['light', text],
      palettes: [{ slug: text, type: 'sequential', tokens: ['a', 'b'] }],
    },
  );
}

export const CONTEXTS = {
  theme: ['light', 'dark'],
  Brand: ['oak', 'elm', 'ash'],
  contrast: ['normal', 'high'],
};

/** Each combination of contexts, by the name of its mode. */
export const COMBINATIONS = Object.fromEntries(
  CONTEXTS.contrast.flatMap((contrast, c) =>
    CONTEXTS.Brand.flatMap((Brand, b) =>
      CONTEXTS.theme.map((theme) => [
        [theme, b > 0 && Brand, c > 0 && contrast].filter(Boolean).join('-'),
        { theme, Brand, contrast },
      ]),
    ),
  ),
);

/** A colour with one channel for each axis, which says where that axis stands. */
export const colourOf = (choice) =>
  `rgb(${Object.keys(CONTEXTS)
    .map((axis) => CONTEXTS[axis].indexOf(choice[axis]))
    .join(', ')})`;

const byMode = (valueOf) =>
  Object.fromEntries(Object.entries(COMBINATIONS).map(([mode, choice]) => [mode, valueOf(choice)]));

/** `link` is an alias of `day`. By night `day` is an alias of `night`, and by day the reverse. */
export const brands = setOf(
  [
    token(
      'day',
      byMode((one) => (one.theme === 'dark' ? [colourOf(one), 'night'] : colourOf(one))),
    ),
    token(
      'night',
      byMode((one) => (one.theme === 'dark' ? colourOf(one) : [colourOf(one), 'day'])),
    ),
    token(
      'link',
      byMode((one) => [colourOf(one), 'day']),
    ),
    token('paper', { light: '#fafafa' }),
  ],
  {
    modes: Object.keys(COMBINATIONS),
    axes: ['Brand', 'theme', 'contrast'].map((name) => ({
      name,
      contexts: CONTEXTS[name],
      byMode: byMode((choice) => choice[name]),
    })),
  },
);
