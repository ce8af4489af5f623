import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { check, compile } from '../../src/index';
import { coloursOf, readFiles } from './read-files';

const HEAD = '[palette]\nname = "Test"\nvariant = "dark"\n';
const read = (body, head = HEAD) => readFiles({ 'a.toml': head + body });

describe('TOML palettes', () => {
  it('looks a name up in raw, then semantic, then component colours', async () => {
    const { set, problems } = await read(`
      [palette.components]
      border = "border"
      button = "link"
      icon = "button"
      [palette.semantic]
      accent = "accent"
      border = "#222"
      link = "border"
      focus = "accent"
      [palette.colors]
      accent = " #F00 "
      border = "11111180"`);
    expect([problems, set.modes]).toEqual([[], ['dark']]);
    expect(
      set.tokens.map(({ id, values: { dark } }) => `${id} ${dark.alias} ${dark.colour}`),
    ).toEqual([
      'component.border raw.border #11111180',
      'component.button semantic.link #11111180',
      'component.icon component.button #11111180',
      'semantic.accent raw.accent #ff0000',
      'semantic.border undefined #222222',
      'semantic.link raw.border #11111180',
      'semantic.focus raw.accent #ff0000',
      'raw.accent undefined #ff0000',
      'raw.border undefined #11111180',
    ]);
  });

  it('keeps numbered, dotted, inline and odd keys in source order', async () => {
    const { set } = await read(`description = """
      1 = "not a key"
      """
      [palette.colors] # 1 = 2
      __proto__ = "#000"
      9 = "#000"
      "\\u0031" = '#000'
      grey.900 = "#000"
      grey.50 = "#000"
      red = { 900 = "#000", 50 = "#000" }`);
    expect(set.tokens.map(({ path }) => path.join('/'))).toEqual([
      '__proto__',
      '9',
      '1',
      'grey/900',
      'grey/50',
      'red/900',
      'red/50',
    ]);
  });

  it.each([
    ['[palette.colors]\na = "#12345"', '5:5 invalid-colour "#12345" is not a colour'],
    ['[palette.colors]\na = { b = 1 }', '5:11 invalid-value'],
    ['[palette.colors]\na = #fff', 'Put quotes around the colour'],
    ['[palette.colors]\na = "#000"\na = "#111"', '6:1 invalid-toml'],
    [
      '[palette.semantic]\nink = "#000"\na = "inc"\nb = "a"',
      '6:5 unknown-reference There is no colour "inc". Did you mean "ink"?',
    ],
    ['[palette.semantic]\na = "blue"', 'There is no colour "blue"'],
    ['[palette.semantic]\na = "constructor"', 'There is no colour "constructor"'],
    [
      '[palette.semantic]\nx = "a"\na = "b"\n[palette.components]\nb = "c"\nc = "a"',
      '6:5 circular-reference These refer to each other in a circle: a -> b -> c -> a.',
    ],
    ['[palette.semantic]\na = "a"', 'a -> a'],
    ['colors = "red"', 'must be a table'],
    ['', 'no-colours'],
    ['colors.a =\u00a0"#000"', 'no-break space'],
    [`[palette.colors]\n${'a.'.repeat(200)}a = "#000"`, 'limit of 100 levels'],
    [`x = ${'['.repeat(200)}${']'.repeat(200)}`, 'limit of 100 levels'],
  ])('names the one fault in case %#', async (body, problem) => {
    const { ok, problems } = await read(body);
    expect([ok, problems]).toEqual([false, [expect.stringContaining(problem)]]);
  });

  it('matches a name whether its accents are composed or not', async () => {
    const { set } = await read('colors."cre\u0300me" = "#fff"\nsemantic.a = "cr\u00e8me"');
    expect(coloursOf(set)['semantic.a']).toBe('#ffffff');
  });

  it('locates a problem after a very long string', async () => {
    const { problems } = await read(`description = """${'a'.repeat(1e7)}\\"""""\ncolors.a = "x"`);
    expect(problems).toEqual([expect.stringContaining('a.toml:5:12 invalid-colour')]);
  });

  it('reports every problem in one run', async () => {
    const { problems } = await read(
      '[palette.colours]\n[palette.semantic]\na = "x"\nb = "#x"',
      '[palette]\nvariant = "drak"\n',
    );
    expect(problems).toEqual(
      ['Did you mean "colors"?', 'Did you mean "dark"?', 'unknown-reference', 'invalid-colour'].map(
        (text) => expect.stringContaining(text),
      ),
    );
  });

  it('refuses more than 500,000 colours over all layers, before it looks at any', async () => {
    const rows = Array.from({ length: 250_000 }, (_, i) => `${i}=0\n`).join('');
    const { problems } = await read(`[palette.colors]\n${rows}[palette.semantic.a]\n${rows}b=0`);
    expect(problems).toEqual([expect.stringMatching(/^a.toml limit-exceeded .*500,000 tokens/)]);
  });

  it('resolves a chain of 50,000 references', async () => {
    const chain = Array.from({ length: 50_000 }, (_, i) => `t${i} = "t${i + 1}"\n`).join('');
    expect(
      coloursOf((await read(`[palette.semantic]\n${chain}t50000 = "#f00"`)).set)['semantic.t0'],
    ).toBe('#ff0000');
  });

  it.each([
    ['Catppuccin Frappé', 'dark', 'catppuccin-frappe'],
    ['Tokyo Night Storm', 'dark', 'tokyonight-storm'],
    ['Tokyo Night', 'light', 'tokyonight-day'],
    ['Gruvbox Dark', 'dark', 'gruvbox'],
    ['Rosé Pine', 'dark', 'rose-pine'],
    ['Rosé Pine', 'light', 'rose-pine-dawn'],
    ['Kanagawa', 'dark', 'kanagawa-wave'],
    ['Kanagawa Dragon', 'dark', 'kanagawa-dragon'],
    ['Kanagawa Lotus', 'light', 'kanagawa-lotus'],
    ['Monokai Pro Light', 'light', 'monokailight'],
    ['Atom One Dark', 'dark', 'onedark'],
    ['Base16 Gruvbox Hard', 'dark', 'gruvbox'],
    ['Tango Light', 'light', 'tango'],
    ['Friendly Fire', 'light', 'github'],
    ['Nord Light', 'light', 'github'],
    ['Rose Garden', 'dark', 'github-dark'],
    ['Doom and Gloom', 'dark', 'github-dark'],
  ])('matches %s (%s) with the code theme %s', async (name, variant, theme) => {
    const { set } = await read(
      'colors.a = "#000"',
      `[palette]\nname = "${name}"\nvariant = "${variant}"\n`,
    );
    expect(set.metadata.codeThemes).toEqual({ [variant]: theme });
  });

  it("matches the file's name where the palette's own has no family", async () => {
    const text = '[palette]\nname = "Storm"\nvariant = "dark"\ncolors.a = "#000"';
    const { set } = await readFiles({ 'tokyo-night-storm.toml': text });
    expect(set.metadata.codeThemes.dark).toBe('tokyonight-storm');
  });

  it('reads bare hex in every layer, unless a colour has that name', async () => {
    const { set, problems } = await read(
      'colors.facade = "1e1e2e"\nsemantic = { one = "CDD6F4", two = "facade" }\ncomponents = { three = "fff", four = "00000080" }',
    );
    expect([problems, Object.values(coloursOf(set))]).toEqual([
      [],
      ['#1e1e2e', '#cdd6f4', '#1e1e2e', '#ffffff', '#00000080'],
    ]);
  });

  it('warns of bare hex that looks like a slip in a name', async () => {
    const { problems } = await read('colors.400 = "#111"\nsemantic.a = "500"');
    expect(problems).toEqual([expect.stringMatching(/ambiguous-hex .*Did you mean "400"/)]);
  });

  it('lets a palette name its own code theme', async () => {
    expect((await read('code-theme = "vim"\ncolors.a = "#000"')).set.metadata.codeThemes.dark).toBe(
      'vim',
    );
  });
});

describe('the built-in UI palettes', () => {
  const inputs = [{ light: 'huewright-light', dark: 'huewright-dark' }];

  it('join as modes, and are named by layer', async () => {
    const { diagnostics, outputs } = await compile({ inputs });
    expect(diagnostics).toEqual([]);
    expect(outputs[0].contents).toMatch(
      /--palette-blue: #[^]*--color-accent: var\(--palette-blue\)[^]*--code-bg: var\(--color-[^]*prefers-color-scheme: dark/,
    );
  });

  it('pass every strict check, with none skipped', async () => {
    const { ok, reports } = await check({ inputs }, { strict: true });
    expect(ok).toBe(true);
    // In each mode, the 21 standard pairs and `nav-text` on `nav-bg`.
    expect(reports.flatMap(({ pairs }) => pairs.map(({ status }) => status))).toEqual(
      Array(44).fill('passed'),
    );
  });
});

describe('finding a palette by name', () => {
  const palette = (colour) => `${HEAD}colors.a = "${colour}"`;
  const cwd = () =>
    scratch({
      'palettes/sea.toml': palette('#111'),
      'a/sea.toml': palette('#222'),
      'b/sea.toml': palette('#333'),
    });
  const find = (name, paletteDirs?) =>
    compile({ cwd: cwd(), inputs: [name], options: { paletteDirs } });

  it.each([
    [undefined, '#111111'],
    [['a'], '#222222'],
    [['a', 'b'], '#333333'],
  ])('with the extra folders %j gives %s', async (paletteDirs, colour) => {
    expect(coloursOf((await find('sea', paletteDirs)).sets[0])).toEqual({ 'raw.a': colour });
  });

  it('fails where an extra folder is missing', async () => {
    expect(await find('sea', ['c'])).toMatchObject({
      ok: false,
      diagnostics: [{ code: 'unreadable-file' }],
    });
  });

  it.each(['nord-dark', 'dracula', 'ayu-light'])('says where to put %s', async (name) => {
    const { diagnostics } = await find(name);
    expect(diagnostics[0].message).toMatch(new RegExp(`palettes.${name}\\.toml.*--palette-dir`));
  });
});
