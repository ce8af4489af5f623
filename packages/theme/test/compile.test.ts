import { tint } from '@huewright/colour';
import { resolvePalettes } from '@huewright/tokens';
import { describe, expect, test } from 'vitest';
import { toVsCodeThemes } from '../src/index';
import { coloursOf, diagnosticsOf, editorThemeOf, places, setOf } from './support';

describe('names', () => {
  test('palette, vars and theme colours are the three layers, and a bare reference is an alias', () => {
    expect(setOf('theme.colors.a.b: $text\nvars.text: $$red\npalette.red: red').tokens).toEqual([
      { id: 'palette.red', path: ['red'], layer: 'raw', values: { light: { colour: '#ff0000' } } },
      {
        id: 'vars.text',
        path: ['text'],
        layer: 'semantic',
        values: { light: { colour: '#ff0000', alias: 'palette.red' } },
      },
      {
        id: 'theme.colors.a.b',
        path: ['a', 'b'],
        layer: 'component',
        values: { light: { colour: '#ff0000', alias: 'vars.text' } },
      },
    ]);
  });

  test('nested and dotted keys are the same, a name may also be a group, and lists count from 1', () => {
    const text =
      'vars:\n  bg: $level.2\n  bg.panel: $bg\n  level: [red, blue]\nvars.bg.deep: { er: $bg.panel }';
    expect(coloursOf(text)).toMatchObject({
      'vars.bg': '#0000ff',
      'vars.bg.deep.er': '#0000ff',
      'vars.level.1': '#ff0000',
    });
  });

  test('a var wins over a theme colour of its name, so one can be set from the other', () => {
    const { colors } = editorThemeOf(
      'vars.foreground: red\ntheme.colors: { a: $b, b: $foreground, foreground: tint($foreground) }',
    );
    expect(colors).toEqual({ a: '#ff0000', b: '#ff0000', foreground: tint('red') });
  });

  test('__proto__ and constructor are ordinary names', () => {
    const text =
      'palette.__proto__: red\nvars.constructor: $$__proto__\ntheme.colors.__proto__: $constructor';
    expect(JSON.stringify(editorThemeOf(text).colors)).toBe('{"__proto__":"#ff0000"}');
    expect(places(diagnosticsOf('vars.a: $toString'))).toEqual(['1:9 unknown-reference']);
  });

  test('the palette sees only itself', () => {
    expect(diagnosticsOf('palette.a: $b\nvars.b: red')[0].message).toContain('sees only itself');
  });

  test('a cycle is one error, with its whole path', () => {
    const diagnostics = diagnosticsOf('vars: { in: $a, a: $b, b: tint($c), c: $a }');
    expect(diagnostics).toHaveLength(1);
    expect(diagnostics[0].message).toContain('vars.a -> vars.b -> vars.c -> vars.a');
  });

  test('every mistake is reported in one run, and none twice for what depends on it', () => {
    const text = 'pallete: {}\nvars:\n  a: mix($x, $y)\n  b: $a\n  c: "#12"\nmodes.dark: {}';
    expect(places(diagnosticsOf(text))).toEqual([
      '1:1 unknown-key',
      '3:10 unknown-reference',
      '3:14 unknown-reference',
      '5:7 invalid-colour',
    ]);
  });

  test('text that nothing uses is not dropped in silence', () => {
    const diagnostics = diagnosticsOf('palette.a: tomatoe\nvars.b: 123456');
    expect(diagnostics.map(({ severity }) => severity)).toEqual(['error', 'warning']);
    expect(diagnostics[1].message).toContain('"#123456"');
  });
});

describe('the VS Code theme', () => {
  test('has the config, then the three sections, with scope lists joined', () => {
    const theme = editorThemeOf(`
      config: { name: Sea $(type), type: Dark, $schema: s, custom: { a.b: [red, $x, 1] } }
      theme.tokenColors:
        - { name: Red, scope: [a, b c], settings.foreground: red }`);
    expect(JSON.stringify(theme)).toBe(
      '{"$schema":"s","name":"Sea Dark","type":"dark","a.b":["red","$x",1],"colors":{},' +
        '"tokenColors":[{"name":"Red","scope":"a, b c","settings":{"foreground":"#ff0000"}}],"semanticTokenColors":{}}',
    );
  });

  test('passes text and booleans through, and fills in references to them', () => {
    const text = `
      vars: { style: bold italic, loud: true }
      theme:
        tokenColors:
          - { name: "PHP $this, calls like tint(x) and ^", scope: tan, settings: { fontStyle: $style } }
          - settings: { fontStyle: "", foreground: inherit }
        semanticTokenColors.variable: { bold: $loud, italic: false }`;
    expect(diagnosticsOf(text)).toEqual([]);
    expect(editorThemeOf(text)).toMatchObject({
      tokenColors: [
        {
          name: 'PHP $this, calls like tint(x) and ^',
          scope: 'tan',
          settings: { fontStyle: 'bold italic' },
        },
        { settings: { fontStyle: '', foreground: 'inherit' } },
      ],
      semanticTokenColors: { variable: { bold: true, italic: false } },
    });
  });

  test('reads semantic selectors nested or dotted, and lets them be referred to', () => {
    const text = `
      theme.semanticTokenColors:
        variable: { readonly: red, static: { foreground: $variable.readonly } }
        class.foreground: blue
        class.bold: true
        markup.bold: blue`;
    expect(editorThemeOf(text).semanticTokenColors).toEqual({
      'variable.readonly': '#ff0000',
      'variable.static': { foreground: '#ff0000' },
      class: { foreground: '#0000ff', bold: true },
      'markup.bold': '#0000ff',
    });
  });

  test('takes its colours from the tokens, so that a transform reaches it', () => {
    const set = setOf('theme.colors: { a: red, b: red, c: default }');
    const tokens = [{ ...set.tokens[0], values: { light: { colour: 'rgb(0 0 255)' } } }];
    expect(toVsCodeThemes({ ...set, tokens })[0].theme.colors).toEqual({
      a: '#0000ff',
      c: 'default',
    });
  });

  test('cannot be made from a file with no theme section', () => {
    expect(() => toVsCodeThemes(setOf('vars.a: red'))).toThrow('"theme" section');
  });
});

describe('modes', () => {
  const text = `
    palette: { sea: navy }
    vars: { link: $$sea, hover: tint($link), still: red }
    modes.dark: { palette: { sea: "tint(^, 60)" } }
    theme.tokenColors: [{ scope: a, settings: { foreground: $link } }]`;

  test('override values, and all that is derived follows', () => {
    expect(setOf(text).modes).toEqual(['light', 'dark']);
    expect(coloursOf(text, 'light')['vars.hover']).toBe(tint('navy'));
    expect(coloursOf(text, 'dark')).toMatchObject({
      'vars.hover': tint(tint('navy', 60)),
      'vars.still': '#ff0000',
    });
  });

  test('each give a VS Code theme, with the one that config.type names first', () => {
    const themes = toVsCodeThemes(setOf(`${text}\n    config: { name: Sea, type: dark }`));
    expect(
      themes.map(({ theme }) => [theme.name, theme.type, theme.tokenColors[0].settings.foreground]),
    ).toEqual([
      ['Sea', 'dark', tint('navy', 60)],
      ['Sea (light)', 'light', '#000080'],
    ]);
  });

  test.each([
    ['config.type: dark', ['dark']],
    ['modes.light: {}', ['dark', 'light']],
    ['modes: { dark: {}, light: {} }', ['light', 'dark']],
    ['config.type: hcDark\nmodes.dim: {}', ['dark', 'dim']],
  ])('%j has the modes %j', (head, modes) => {
    expect(setOf(`${head}\nvars.a: red`).modes).toEqual(modes);
  });

  test('a misspelt override is reported, but a helper for one mode is not', () => {
    const diagnostics = diagnosticsOf(
      'vars.text: red\nmodes.dark: { palette.night: navy, vars: { text: $$night, txet: red } }',
    );
    expect(diagnostics.map(({ message }) => message)).toEqual([
      '"vars.txet" overrides nothing in "dark". Did you mean "text"?',
    ]);
  });

  test('a name cannot steer an output path', () => {
    expect(places(diagnosticsOf('vars.a: red\nmodes: { a/b: {} }'))).toEqual(['2:10 invalid-mode']);
  });
});

describe('charts and pairs', () => {
  const head = 'palette: { a: red, ramp: [white, black] }\nmodes.dark.palette.a: pink\n';

  test('a chart is a palette of numbered tokens, in every mode', () => {
    const set = setOf(
      `${head}charts.sales: { type: categorical, name: Sales, colors: [$$a, tint($$a)] }`,
    );
    expect(set.tokens.slice(-2).map(({ path }) => path)).toEqual([
      ['sales', '1'],
      ['sales', '2'],
    ]);
    expect(resolvePalettes(set, 'dark')).toMatchObject([
      { slug: 'sales', name: 'Sales', type: 'categorical', colours: ['#ffc0cb', tint('pink')] },
    ]);
  });

  test('a chart can refer to a list, and uses the vars that have its names already', () => {
    const set = setOf(
      `${head}vars.b: [red, blue]\ncharts:\n  a: { type: sequential, colours: $$ramp }\n  b: { type: diverging, colours: $b }`,
    );
    expect(set.palettes.map(({ tokens }) => tokens)).toEqual([
      ['charts.a.1', 'charts.a.2'],
      ['vars.b.1', 'vars.b.2'],
    ]);
  });

  test('pairs and the background reach the set', () => {
    const set = setOf(`${head}background: $$a\npairs: [{ foreground: $$ramp.2, background: $$a }]`);
    expect(set.pairs).toEqual([
      { foreground: 'palette.ramp.2', background: 'palette.a', ratio: 4.5 },
    ]);
    expect(set.backgrounds).toEqual({ light: '#ff0000', dark: '#ffc0cb' });
  });

  test.each([
    ['charts.c: { type: divergin, colours: [red] }', 'Did you mean "diverging"?'],
    ['charts.c: { type: diverging }', 'has no colours'],
    ['charts.c: { type: diverging, colours: $$a }', 'is no list'],
    ['charts.c: [red]', 'must be a map'],
    ['pairs: [{ foreground: red, background: $$a }]', 'must be a reference'],
    ['pairs: [{ foreground: $$a, background: $$a, ratio: 45 }]', 'from 1 to 21'],
  ])('%s is an error', (line, message) => {
    expect(diagnosticsOf(head + line)).toMatchObject([
      { severity: 'error', line: 3, message: expect.stringContaining(message) },
    ]);
  });
});
