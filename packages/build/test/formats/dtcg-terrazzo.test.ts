import { fromComponents, toHex } from '@huewright/colour';
import { valueIn } from '@huewright/tokens';
import { defineConfig, parse } from '@terrazzo/parser';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { compile } from '../../src/index';

const EXAMPLES = pathToFileURL(
  createRequire(import.meta.url).resolve('dtcg-examples/package.json'),
);

/** Returns a function from a theme to Terrazzo's colours, as hex by hyphenated name. */
async function askTerrazzo(filename, src) {
  const config = defineConfig({}, { cwd: new URL('.', EXAMPLES) });
  const { resolver } = await parse([{ filename, src }], { config, skipLint: true });
  return (theme) => {
    const input = resolver
      .listPermutations()
      .find((contexts) => (contexts.theme ?? theme) === theme);
    const colours = Object.values(resolver.apply(input)).filter(({ $type }) => $type === 'color');
    return Object.fromEntries(
      colours.map(({ id, $value }) => [
        id.replaceAll('.', '-'),
        toHex(fromComponents({ ...$value, space: $value.colorSpace })),
      ]),
    );
  };
}

const hexOf = (set, mode) =>
  Object.fromEntries(
    set.tokens
      .filter(({ values }) => values[mode])
      .map(({ path, values }) => [path.join('-'), toHex(values[mode].colour)]),
  );

/** Terrazzo stops at Apple's type styles, whose font is left out of the order, and skips its untyped colours. */
function mendApple(text) {
  const resolver = JSON.parse(text);
  const sets = { typed: { sources: [{ color: { $type: 'color' } }] }, ...resolver.sets };
  const first = Object.keys(sets).map((name) => ({ $ref: `#/sets/${name}` }));
  return JSON.stringify({
    ...resolver,
    sets,
    resolutionOrder: [...first, ...resolver.resolutionOrder],
  });
}

describe('DTCG against Terrazzo', () => {
  // Terrazzo ignores Primer's alphas and overrides, so that example is held to Primer's own CSS.
  it.each([
    ['adobe-spectrum', ['light', 'dark']],
    ['apple-hig', ['light', 'light_ax', 'dark', 'dark_ax']],
    ['figma-sds', ['light', 'dark']],
    ['ibm-carbon', ['light']],
    ['microsoft-fluent', ['default', 'inverted']],
    ['shopify-polaris', ['light']],
  ])('builds %s with the same colours in every theme', async (name, modes) => {
    const url = new URL(`${name}.resolver.json`, EXAMPLES);
    const { ok, sets } = await compile({ inputs: [fileURLToPath(url)] });
    expect([ok, sets[0].modes]).toEqual([true, modes]);
    const text = readFileSync(url, 'utf8');
    const terrazzo = await askTerrazzo(url, name === 'apple-hig' ? mendApple(text) : text);
    for (const mode of modes) expect(hexOf(sets[0], mode)).toEqual(terrazzo(mode));
  });

  it('writes a resolver from which Terrazzo gets the built-in colours', async () => {
    const { sets, outputs } = await compile({ outputs: ['dtcg'] });
    const terrazzo = await askTerrazzo(
      new URL('ours.resolver.json', EXAMPLES),
      outputs[0].contents,
    );
    for (const mode of ['light', 'dark']) {
      const ours = sets[0].tokens.map((token) => [
        `hw-${token.path.join('-')}`,
        valueIn(token, mode).colour,
      ]);
      expect(terrazzo(mode)).toEqual(Object.fromEntries(ours));
    }
  });
});
