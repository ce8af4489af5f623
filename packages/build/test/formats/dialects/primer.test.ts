import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { readTokens } from '../../../src/index';
import { coloursOf, readFiles } from '../read-files';
import { hexByName } from './compare';

const PRIMER = realpathSync(new URL('../../../node_modules/@primer/primitives', import.meta.url));
const sources = (...paths) => paths.map((path) => ({ $ref: `${PRIMER}/src/tokens/${path}` }));
const base = (scheme, ...more) =>
  sources(
    ...[scheme, `display-${scheme}`, ...more].map((name) => `base/color/${scheme}/${name}.json5`),
  );

/** The colours of a published theme, with each `var()` followed. */
function published(theme) {
  const css = readFileSync(`${PRIMER}/dist/css/functional/themes/${theme}.css`, 'utf8');
  const values = new Map(
    [...css.matchAll(/^\s*--([\w-]+): ([^;]+);/gm)].map(([, name, value]) => [name, value]),
  );
  const follow = (value) =>
    /^var\(--[\w-]+\)$/.test(value) ? follow(values.get(value.slice(6, -1))) : value;
  return Object.fromEntries(
    [...values]
      .map(([name, value]) => [name, follow(value)])
      .filter(([, value]) => /^#\w+$/.test(value)),
  );
}

function expectPublished(set, theme) {
  const ours = Object.entries(hexByName(set, theme)).filter(([name]) => !name.startsWith('base-'));
  expect(ours.length).toBeGreaterThan(900);
  expect(Object.fromEntries(ours), theme).toEqual(published(theme));
}

describe('Primer', () => {
  it("gives exactly the colours of its published CSS from the manual's resolver", async () => {
    const page = readFileSync(
      new URL('../../../../../apps/docs/manual/token-files.md', import.meta.url),
      'utf8',
    );
    const cwd = scratch({
      'primer.resolver.json': /\[primer.resolver.json\]\n([^`]+)/.exec(page)[1],
    });
    mkdirSync(`${cwd}/node_modules/@primer`, { recursive: true });
    symlinkSync(PRIMER, `${cwd}/node_modules/@primer/primitives`, 'junction');
    const { set } = await readTokens('primer.resolver.json', { cwd });
    expect(set.modes).toEqual(['light', 'dark']);
    for (const theme of set.modes) expectPublished(set, theme);
  });

  it('gives its other themes too, and names those that are left out', async () => {
    const contexts = {
      'dark-dimmed': base('dark', 'dark.dimmed'),
      'light-high-contrast': base('light', 'light.high-contrast'),
      'dark-high-contrast': base('dark', 'dark.high-contrast'),
      'dark-tritanopia': base('dark'),
    };
    const { set, problems } = await readFiles({
      'primer.resolver.json': {
        version: '2025.10',
        resolutionOrder: [
          { type: 'modifier', name: 'theme', contexts },
          { type: 'set', name: 'roles', sources: sources('functional', 'component') },
        ],
      },
    });
    expect(problems).toContainEqual(expect.stringMatching(/unknown-mode.*"light-tritanopia"/));
    for (const theme of set.modes) expectPublished(set, theme);
  });

  it('makes modes of the overrides in a lone file, each with its own alpha', async () => {
    const { set, problems } = await readFiles({
      'tokens.json5': `{ ink: { $type: 'color', $value: '#102030' },
        veil: { $type: 'color', $value: '{ink}', alpha: 0.2, $extensions: { 'org.primer.overrides': {
          dark: '#ffffff', 'dark-dimmed': { alpha: 0.4 }, 'light-high': { $value: '#000000', alpha: 1 } } } } }`,
    });
    expect(problems).toEqual([]);
    expect(set.modes.map((mode) => `${mode} ${coloursOf(set, mode).veil}`)).toEqual([
      'light #10203033',
      'dark #ffffff33',
      'dark-dimmed #10203066',
      'light-high #000000',
    ]);
  });

  it('refuses an alpha past 1, and names the dialect', async () => {
    const { problems } = await readFiles({
      'a.json5': `{ a: { $type: 'color', $value: '#000', alpha: 50 } }`,
    });
    expect(problems).toEqual([
      expect.stringMatching(/1:47 invalid-colour.*0 to 1.*Read as Primer/),
    ]);
  });
});
