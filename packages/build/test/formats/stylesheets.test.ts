import StyleDictionary from 'style-dictionary';
import { expect, test } from 'vitest';
import { scratch } from '#support/scratch';
import { compile } from '../../src';

const colour = { $type: 'color', $value: '#204080' };

async function write(tokens, format, options = {}) {
  const cwd = scratch({ 'a.tokens.json': JSON.stringify(tokens) });
  return compile({ cwd, inputs: ['a.tokens.json'], outputs: [format], options });
}

test.each(['css', 'scss', 'tailwind', 'tailwind3', 'json', 'wordpress'])(
  "kebab case gives Style Dictionary's names in %s",
  async (format) => {
    const tokens = {
      'Brand Blue': { onHover: colour, _: colour, HTMLLink2Dark: colour },
      grey_scale: { '@': colour, 100: colour, '1/2': colour, ÉtéChaud: colour, x2y: colour },
      '--sun': { $root: colour, 'A&B': colour },
    };
    const platforms = { css: { transforms: ['name/kebab'] } };
    const { allTokens } = await new StyleDictionary({ tokens, platforms }).getPlatformTokens('css');
    const { outputs } = await write(tokens, format, { nameCase: 'kebab' });
    expect(allTokens).toHaveLength(10);
    for (const { name } of allTokens)
      expect(outputs[0].contents).toMatch(new RegExp(`(?:--|--color-|[$"])${name}[:"]`));
  },
);

test.each(['tailwind', 'tailwind3'])(
  'a colour named as a text size is warned of in %s',
  async (format) => {
    const { diagnostics } = await write({ base: colour, text: { base: colour } }, format);
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('text-base') },
    ]);
  },
);

test.each(['var(--ink, #123)', 'rgb(var(--ink) / 0.5)'])(
  '%s cannot be --ink, and its aliases keep it whole',
  async ($value) => {
    const tokens = { $type: 'color', ink: { $value }, link: { $value: '{ink}' } };
    const { outputs, diagnostics } = await write(tokens, 'css');
    expect(outputs[0].contents).toContain(`--link: ${$value};`);
    expect(outputs[0].contents).not.toMatch(/^ *--ink:/m);
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'self-reference' }]);
    expect((await write(tokens, 'css', { prefixes: { raw: 'x' } })).diagnostics).toEqual([]);
  },
);

test('SCSS names the tokens for which it cannot follow an option', async () => {
  const wide = { $value: 'oklch(0.7 0.3 150)' };
  const tokens = { $type: 'color', plain: colour, wide, link: { $value: '{plain}' } };
  const messages = async (options) =>
    (await write(tokens, 'scss', options)).diagnostics.map(({ message }) => message);
  expect(await messages({ srgbFallback: true })).toEqual([expect.stringMatching(/for "wide"\.$/)]);
  expect(await messages({ keepReferences: true })).toEqual([]);
  expect(await messages({ keepReferences: true, layers: ['semantic'] })).toEqual([
    expect.stringMatching(/for "link"\.$/),
  ]);
});

test('--srgb-fallback writes the nearest sRGB colour first, and leaves the others alone', async () => {
  const colours = { wide: 'oklch(0.7 0.3 150)', plain: 'hsl(0 0% 50%)', host: 'var(--page)' };
  const tokens = Object.entries(colours).map(([id, colour]) => ({
    id,
    path: [id],
    layer: 'raw',
    values: { light: { colour } },
  }));
  const set = { metadata: { name: 'Set' }, modes: ['light'], tokens, palettes: [] };
  const { outputs } = await compile({
    inputs: [set],
    options: { srgbFallback: true, minify: true },
  });
  expect(outputs[0].contents).toMatch(
    /^:root{--wide:#00c248;--plain:hsl\(0 0% 50%\);--host:var\(--page\)}@supports .*{:root{--wide:oklch\(0.7 0.3 150\)}}\n$/,
  );
});

test.each([false, true])('SCSS warns of the names that Sass keeps private', async (minify) => {
  const { diagnostics } = await write({ a_b: colour, _ink: colour, '-x': colour }, 'scss', {
    minify,
  });
  expect(diagnostics).toMatchObject([
    { code: 'private-name', message: expect.stringContaining('reach $_ink, $-x.') },
  ]);
});
