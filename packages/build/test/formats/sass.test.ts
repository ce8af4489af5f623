import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src';
import { project, readProject } from './stylesheet-project';

describe.each(['sass1', 'sass'])('with %s', (sass) => {
  const read = (files, options?) =>
    readProject(typeof files === 'string' ? { 'a.scss': files } : files, { sass }, options);

  test('evaluates variables, functions, @use and nested maps', async () => {
    const { colours, diagnostics, files, cwd } = await read({
      'thème dir/a.scss': `@use "sass:color"; @use "sass:map"; @use "lib";
        $colors: map.merge((brand: (DEFAULT: lib.$blue, 100: lib.soften(#f00))), (gone: null, v: var(--x)));`,
      'thème dir/lib/_index.scss':
        '@use "sass:color"; @forward "blue"; @function soften($c) { @return color.adjust($c, $lightness: 10%) }',
      'thème dir/lib/_blue.sass': '$blue: #00F',
    });
    expect(diagnostics).toEqual([]);
    expect(colours).toEqual({ brand: '#00F', 'brand-100': '#ff3333', v: 'var(--x)' });
    expect(files).toContain(join(cwd, 'thème dir/lib/_blue.sass'));
  });

  test('keeps the spelling of literals, and gives computed colours as hex', async () => {
    const literals = [
      '#ABC',
      'RebeccaPurple',
      '#f008',
      'rgb(0 0 0 / 50%)',
      'hsl(.5turn 50% 40%)',
      'oklch(0.7 0.3 150)',
    ];
    const { colours } = await read(
      `@use "sass:color"; $colors: (${literals.map((text, i) => `k${i}: ${text}`)}, quoted: ' #111 ', mixed: color.mix(red, blue), faded: rgba(#123456, .3));`,
    );
    expect(Object.values(colours)).toEqual([
      ...literals,
      '#111',
      '#800080',
      'rgba(18, 52, 86, 0.3)',
    ]);
  });

  test('reads the variables that are named, as maps, lists or single colours', async () => {
    const { colours } = await read(
      '$colors: (no: red); $my_map: (a: #111, "__proto__": #222); $also: (a: #111); $ink: #333; $ramp: #444, #555;',
      { variables: ['$my_map', 'also', 'ink', 'ramp'] },
    );
    expect(Object.keys(colours)).toEqual(['a', '__proto__', 'ink', 'ramp-1', 'ramp-2']);
  });

  test('with no $colors, reads every variable that holds a colour', async () => {
    const { colours, diagnostics } = await read(
      '$ink: #111; $gap: 4px; $font: Tan, serif; $grey: (1: #eee);',
    );
    expect([colours, diagnostics]).toEqual([{ ink: '#111', 'grey-1': '#eee' }, []]);
  });

  test('a later file sees the earlier ones, and adds to their maps', async () => {
    const { colours } = await read(
      {
        'a.scss': '$base: #111; $colors: (a: $base, both: #222);',
        'b.scss': '$base: #999 !default; $colors: (b: $base, both: #333);',
      },
      { sassFiles: ['b.scss'] },
    );
    expect(colours).toEqual({ a: '#111', both: '#333', b: '#111' });
  });

  test.each(['kit/colours', '~kit/colours', 'pkg:kit/colours'])(
    'finds the package %s',
    async (url) => {
      const { colours } = await read({
        'a.scss': `@use "${url}" as kit; $colors: (a: kit.$a);`,
        'node_modules/kit/package.json': '{}',
        'node_modules/kit/_colours.scss': '@forward "more";',
        'node_modules/kit/_more.scss': '$a: #111;',
      });
      expect(colours).toEqual({ a: '#111' });
    },
  );

  test('decodes an imported file as it does any other', async () => {
    const { colours } = await read({
      'A.SCSS': '@import "b";',
      'b.scss': Buffer.from('\ufeff$colors: (\r\n"café": #111);', 'utf16le'),
    });
    expect(colours).toEqual({ café: '#111' });
  });

  test('places a Sass error in its own file, and still watches every file', async () => {
    const { diagnostics, files, cwd } = await read({
      'a.scss': '@use "b";',
      '_b.scss': '\n$x: 1;\n@use "later";',
    });
    expect(diagnostics).toMatchObject([
      { code: 'invalid-sass', file: join(cwd, '_b.scss'), line: 3, column: 1 },
    ]);
    expect(files).toContain(join(cwd, '_later.scss'));
  });

  test('reports every value that is no colour, where it stands', async () => {
    const { diagnostics } = await read('$colors: (\n  gap: 4px,\n  bad: "#12345",\n);');
    expect(diagnostics).toMatchObject([
      { severity: 'warning', code: 'not-a-colour', line: 2, column: 3 },
      { severity: 'error', code: 'invalid-colour', line: 3, column: 3 },
    ]);
  });

  test.each([
    ['$colors: (a: red);', { variables: ['colrs'] }, 'Did you mean "colors"?'],
    ['$gap: 4px;', {}, 'No Sass variable here holds a colour'],
    [
      '$colors: red; @for $i from 1 through 200 { $colors: (a: $colors) !global; }',
      {},
      '100 levels',
    ],
  ])('refuses %s', async (text, options, message) => {
    const { ok, diagnostics } = await read(text, options);
    expect([ok, diagnostics[0].message]).toEqual([false, expect.stringContaining(message)]);
  });

  test('two maps that disagree on a name are an error that names both', async () => {
    const cwd = project({ 'a.scss': '$a: (ink: red); $b: (ink: blue);' }, { sass });
    const { diagnostics } = await compile({
      cwd,
      inputs: ['a.scss'],
      options: { variables: ['a', 'b'] },
    });
    expect(diagnostics[0].message).toMatch(/\$a\.ink.*\$b\.ink/);
  });
});

test('lighten() works in Sass 1, and is an error that names the fix in Sass 2', async () => {
  const files = { 'a.scss': '$pale: lighten(#f00, 10%);\n$ink: #111;' };
  expect((await readProject(files, { sass: 'sass1' })).colours.pale).toBe('#ff3333');
  expect((await readProject(files, { sass: 'sass' })).diagnostics).toMatchObject([
    { severity: 'error', line: 1, message: expect.stringContaining('color.adjust()') },
  ]);
});
