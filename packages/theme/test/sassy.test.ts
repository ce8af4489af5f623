import { formatHex8, parse } from 'culori';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lintTheme, resolveTheme } from '../src/index';
import { coloursOf, diagnosticsOf, editorThemeOf, places, setOf } from './support';

const json = (theme) => ({ 'a.json': theme });

describe('a reference to any value', () => {
  it('finds the settings of a semantic selector, with their types', () => {
    const semanticTokenColors = {
      struct: { fontStyle: '$class.fontStyle', bold: '$enum.bold' },
      type: { fontStyle: '$struct.fontStyle bold', foreground: '$class.foreground' },
      class: { foreground: '#aabbcc', fontStyle: 'italic' },
      enum: { bold: true },
    };
    expect(
      editorThemeOf(json({ theme: { semanticTokenColors } })).semanticTokenColors,
    ).toMatchObject({
      struct: { fontStyle: 'italic', bold: true },
      type: { fontStyle: 'italic bold', foreground: '#aabbcc' },
    });
  });

  it("finds rules and the config, but leaves a bare word in a rule's name", () => {
    const tokenColors = [
      { scope: 'a', settings: { foreground: '#123456', fontStyle: 'bold' } },
      {
        name: 'PHP $name in $(name)',
        settings: { foreground: '$(0.settings.foreground)', fontStyle: '$(0.settings.fontStyle)' },
      },
    ];
    const theme = editorThemeOf(json({ config: { name: 'Sea' }, theme: { tokenColors } }));
    expect(theme.tokenColors[1]).toEqual({
      name: 'PHP $name in Sea',
      settings: tokenColors[0].settings,
    });
  });

  it('reports a cycle of font styles', () => {
    const semanticTokenColors = {
      a: { fontStyle: '$b.fontStyle' },
      b: { fontStyle: '$a.fontStyle' },
    };
    expect(diagnosticsOf(json({ theme: { semanticTokenColors } }))).toMatchObject([
      { code: 'reference-cycle' },
    ]);
  });
});

describe('a reference inside a reference', () => {
  const file = (x, vars = {}) =>
    json({
      config: { type: 'dark' },
      palette: { bg: { dark: '#333333' } },
      vars: { x, bg: { dark: '#111111', black: '#222222' }, ...vars },
    });

  it.each([
    ['$(bg.$(which))', { which: 'dark' }, '#111111'],
    ['${bg.${which}}', { which: 'dark' }, '#111111'],
    ['$(bg.$which)', { which: '$other', other: 'dark' }, '#111111'],
    ['$($(group).$(which))', { group: 'bg', which: 'dark' }, '#111111'],
    ['$(bg.$(by.$(n)))', { n: 1, by: ['dark'] }, '#111111'],
    ['$(bg.$(type))', {}, '#111111'],
    ['$($bg.$(which))', { which: 'dark' }, '#333333'],
    ['alpha($(bg.$(which)), 0.5)', { which: 'dark' }, '#11111180'],
    ['$(bg.$(which))', { which: 'black' }, '#222222'],
    ['$(a$b)', { a$b: '#444444' }, '#444444'],
  ])('%s with %j', (x, vars, colour) => {
    expect(coloursOf(file(x, vars))['vars.x']).toBe(colour);
    expect(diagnosticsOf(file(x, vars))).toEqual([]);
  });

  it('follows the mode, in an alias and in a chart', () => {
    const { tokens } = setOf(`
vars: { which: a, bg: { a: [red], b: [blue] }, x: $(bg.$(which).1) }
modes: { dark: { vars: { which: b } } }
charts: { c: { type: divergent, colours: $(bg.$(which)) } }`);
    for (const id of ['vars.x', 'charts.c.1'])
      expect(tokens.find((token) => token.id === id).values).toEqual({
        light: { colour: '#ff0000', alias: 'vars.bg.a.1' },
        dark: { colour: '#0000ff', alias: 'vars.bg.b.1' },
      });
  });

  it('works in a font style and in the path of an import', () => {
    const theme = editorThemeOf({
      'a.yaml': 'config: { type: dark, files: { dark: b }, import: [$(files.$(type)).yaml] }',
      'b.yaml':
        'vars: { style: { dark: bold } }\ntheme:\n  tokenColors:\n    - settings.fontStyle: $(style.$(type))',
    });
    expect(theme.tokenColors).toEqual([{ settings: { fontStyle: 'bold' } }]);
  });

  it.each([
    ['$(bg.$(wich))', '3:11 unknown-reference'],
    ['$(gb.$(which))', '3:6 unknown-reference'],
    ['$(bg.$(x))', '3:6 reference-cycle'],
    ['$(bg.$(which)', '3:6 invalid-expression'],
    [`${'$(a.'.repeat(2000)}${')'.repeat(2000)}`.slice(0, 9000), '3:6 invalid-expression'],
  ])('names the one fault in case %#', (x, place) => {
    const errors = diagnosticsOf(`vars:\n  which: dark\n  x: ${x}`).filter(
      ({ severity }) => severity === 'error',
    );
    expect(places(errors)).toEqual([place]);
  });

  it('shows both steps in a trail', () => {
    const text = 'vars:\n  which: dark\n  bg.dark: red\n  x: $(bg.$(which))';
    const { trail } = resolveTheme(text, { color: 'x' }).resolution.settings[0];
    expect(trail.map(({ name }) => name)).toEqual(['vars.x', 'vars.which', 'vars.bg.dark']);
  });
});

describe("culori's own spaces", () => {
  const hexOf = (x) => editorThemeOf(json({ theme: { colors: { x } } })).colors.x;
  const RANGES = {
    'hsv hsi okhsl okhsv cubehelix': [360, 1, 1],
    'lab-d65 luv din99o-lab': [100, 40, 40],
    'lch-d65 lchuv din99o-lch': [100, 40, 360],
    'yiq xyb': [0.02, 0.5, 0.2],
    'jzazbz ictcp': [0.2, 0.05, 0.05],
    jzczhz: [0.2, 0.05, 360],
  };
  const spaces = Object.entries(RANGES).flatMap(([names, range]) =>
    names.split(' ').map((name) => [name, range]),
  );

  it.each(spaces)('color(--%s) gives what culori gives', (space, range) => {
    const share = fc.integer({ min: 1, max: 997 }).map((n) => n / 997);
    fc.assert(
      fc.property(fc.tuple(share, share, share), (shares) => {
        const text = `color(--${space} ${shares.map((each, i) => each * range[i]).join(' ')} / 40%)`;
        expect(hexOf(text)).toBe(formatHex8(parse(text)));
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  it.each(['color(--nope 1 1 1)', 'color(--hsv 1 1)', 'color(--hsv 1 x 1)'])('refuses %s', (x) => {
    expect(diagnosticsOf(json({ vars: { x } }))).toMatchObject([{ code: 'invalid-colour' }]);
  });
});

describe('a colour beyond sRGB', () => {
  const VIVID = 'oklch(0.7 0.3 150)';
  const files = {
    'a.json': {
      config: { import: ['b.json'] },
      palette: { vivid: '^', p3: 'color(display-p3 1 0 0 / 0.5)', plain: 'hsl(0 100% 50%)' },
      vars: {
        hue: 150,
        alias: '$$vivid',
        joined: 'oklch(0.7 0.3 $hue)',
        commas: 'oklch(0.7, 0.3, 150)',
        faded: 'alpha($alias, 0.5)',
        suffixed: '$(alias)80',
        culori: 'color(--lch-d65 70 120 140)',
      },
      background: '$alias',
      theme: { colors: { x: '$alias' }, tokenColors: [{ settings: { foreground: '$alias' } }] },
    },
    'b.json': { palette: { vivid: VIVID } },
  };

  it('keeps its space as a literal or an alias, and is hex as the result of a function', () => {
    expect(coloursOf(files)).toEqual({
      'palette.vivid': VIVID,
      'palette.p3': 'color(display-p3 1 0 0 / 0.5)',
      'palette.plain': '#ff0000',
      'vars.alias': VIVID,
      'vars.joined': VIVID,
      'vars.commas': VIVID,
      'vars.faded': '#00cb0080',
      'vars.suffixed': '#00cb0080',
      'vars.culori': expect.stringMatching(/^color\(srgb -/),
      'theme.colors.x': VIVID,
    });
    expect(setOf(files).backgrounds).toEqual({ light: VIVID });
  });

  it('is hex in VS Code', () => {
    const { colors, tokenColors } = editorThemeOf(files);
    expect([colors.x, tokenColors[0].settings.foreground]).toEqual(['#00cb00', '#00cb00']);
  });
});

describe('contrast in lint', () => {
  const findings = (theme, more = {}) =>
    lintTheme({ path: 'a.json', text: JSON.stringify({ theme, ...more }, null, 1) })
      .diagnostics.filter(({ code }) => code === 'low-contrast')
      .map(({ message }) => message);

  it('is reported once for two colours, over rules and modes, with the other places', () => {
    const tokenColors = [...'abcdefgh'].map((scope) => ({
      scope,
      settings: { foreground: '#333' },
    }));
    const colors = { 'editor.background': '#111', 'editor.foreground': '#333' };
    expect(findings({ colors, tokenColors }, { modes: { dark: { vars: {} } } })).toEqual([
      expect.stringMatching(
        /^"editor.foreground" on .* in light and dark: .* needs 4.5:1.* meet at a.json:\d+:\d+, .* and 2 more\.$/,
      ),
    ]);
  });

  it.each(['editorError', 'editorWarning', 'editorInfo', 'editorGhostText'])(
    'asks 3:1 of %s',
    (key) => {
      const on = (foreground) =>
        findings({ colors: { [key]: { foreground, background: '#fff' } } });
      expect([on('#888'), on('#ddd')]).toEqual([[], [expect.stringContaining('needs 3:1')]]);
    },
  );
});
