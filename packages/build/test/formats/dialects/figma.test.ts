import { toRgb } from '@huewright/colour';
import { readFileSync, realpathSync } from 'node:fs';
import { valueIn } from '@huewright/tokens';
import { describe, expect, it } from 'vitest';
import { coloursOf, readFiles } from '../read-files';
import { differences } from './compare';

/** A variable as Figma exports it: 32-bit floats, and for an alias a copy of its target's colour. */
function variable(colour, target?) {
  const { r, g, b, alpha = 1 } = toRgb(colour);
  const aliasData = target && { targetVariableName: target, targetVariableSetName: 'Primitives' };
  return {
    $type: 'color',
    $value: { colorSpace: 'srgb', components: [r, g, b].map(Math.fround), alpha },
    $extensions: { 'com.figma.scopes': ['ALL_SCOPES'], 'com.figma.aliasData': aliasData },
  };
}
const mode = (name, variables) => ({ ...variables, $extensions: { 'com.figma.modeName': name } });

const EXPORT = {
  'figma/Brand/Elm.tokens.json': mode('Elm', { Brand: { Main: variable('#8a2b12') } }),
  'figma/Brand/Oak.tokens.json': mode('Oak', { Brand: { Main: variable('#1b6b2f') } }),
  'figma/Primitives/Mode 1.tokens.json': mode('Mode 1', {
    Grey: { 0: variable('#ffffff'), 900: variable('#101010') },
  }),
  'figma/Roles/Dark.tokens.json': mode('Dark', {
    Page: variable('#101010', 'Grey/900'),
    Link: variable('#ffffff', 'Grey/0'),
  }),
  'figma/Roles/Light.tokens.json': mode('Light', {
    Page: variable('#ffffff', 'Grey/0'),
    Link: variable('#8a2b12', 'Brand/Main'),
  }),
  'figma/Tags/Dark mode.tokens.json': mode('Dark mode', { Tag: variable('#333333') }),
  'figma/Tags/Light mode.tokens.json': mode('Light mode', { Tag: variable('#cccccc') }),
};

describe("Figma's export", () => {
  it.each([
    ['a folder', 'figma'],
    ['merged files', { merge: Object.keys(EXPORT) }],
  ])('makes an axis of each collection with modes, from %s', async (_, input) => {
    const { set, problems } = await readFiles(EXPORT, { input });
    expect([problems, set.modes]).toEqual([[], ['light', 'dark', 'light-Oak', 'dark-Oak']]);
    expect(set.axes.map(({ name }) => name)).toEqual(['Brand', 'theme']);
    expect(coloursOf(set, 'dark-Oak')).toMatchObject({ Page: '#101010', Tag: '#333333' });
    const link = set.tokens.find(({ id }) => id === 'Link');
    expect(valueIn(link, 'light-Oak')).toEqual({ colour: '#1b6b2f', alias: 'Brand.Main' });
  });

  // Primer publishes its Figma variables and its CSS from one source.
  it("gives Primer's published colours from its published variables", async () => {
    const dist = realpathSync(
      new URL('../../../node_modules/@primer/primitives/dist', import.meta.url),
    );
    function exportMode(path, name) {
      const variables = JSON.parse(readFileSync(`${dist}/figma/${path}.json`, 'utf8'));
      const tree = {};
      for (const { name: full, type, value, reference } of variables) {
        if (type !== 'COLOR') continue;
        const steps = full.split('/');
        const group = steps.slice(0, -1).reduce((parent, step) => (parent[step] ??= {}), tree);
        const target = reference?.startsWith('base/') ? reference : undefined;
        group[steps.at(-1)] = variable(
          { mode: 'rgb', ...value, alpha: value.a },
          target?.replace(/^base\/color\/\w+\/(?=base)/, ''),
        );
      }
      return mode(name, tree);
    }
    const files = {
      'f/Light.tokens.json': exportMode('themes/light', 'Light'),
      'f/Dark.tokens.json': exportMode('themes/dark', 'Dark'),
      'f/base/light.tokens.json': exportMode('scales/light', 'Light'),
      'f/base/dark.tokens.json': exportMode('scales/dark', 'Dark'),
    };
    const { set } = await readFiles(files, { input: 'f' });
    for (const scheme of ['light', 'dark']) {
      const css = readFileSync(`${dist}/css/functional/themes/${scheme}.css`, 'utf8');
      const wanted = [...css.matchAll(/--((?:fg|bg)Color-[\w-]+): (#\w+);/g)].map(
        ([, name, hex]) => [name, hex],
      );
      const shared = wanted.filter(([name]) =>
        set.tokens.some(({ path }) => path.join('-') === name),
      );
      expect(shared.length).toBeGreaterThan(25);
      expect(differences(set, scheme, Object.fromEntries(shared))).toEqual([]);
    }
    expect(set.tokens.filter(({ values }) => values.dark?.alias).length).toBeGreaterThan(200);
  });

  it('uses the copy of an alias whose collection is not there, and says so', async () => {
    const { set, problems } = await readFiles(EXPORT, { input: 'figma/Roles/Dark.tokens.json' });
    expect([set.modes, coloursOf(set).Page]).toEqual([['dark'], '#101010']);
    expect(problems).toEqual([
      expect.stringMatching(/unlinked-alias.*"Grey.900".*"Primitives".*a Figma export/),
    ]);
  });

  it('follows an alias whose copy is out of date, and says so', async () => {
    const { set, problems } = await readFiles({
      'a.tokens.json': { A: variable('#111111'), B: variable('#222222', 'A') },
    });
    expect([coloursOf(set).B, problems]).toEqual([
      '#111111',
      [expect.stringContaining('stale-alias')],
    ]);
  });
});
