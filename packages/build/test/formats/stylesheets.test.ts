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

test("a colour that takes over one of Tailwind 4's text sizes is warned of", async () => {
  const { diagnostics } = await write({ base: colour, text: { base: colour } }, 'tailwind');
  expect(diagnostics).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('text-base') },
  ]);
});
