import { fromComponents } from '@huewright/colour';
import { createTokenSet, indexTokens, valueIn } from '@huewright/tokens';
import fc from 'fast-check';
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compile } from '../../src/index';
import { readFiles } from './read-files';

async function write(set, options = {}) {
  const { outputs, diagnostics } = await compile({ inputs: [set], outputs: ['dtcg'], options });
  const [{ path = '', contents = '{}' } = {}] = outputs;
  return {
    name: basename(path),
    contents,
    json: JSON.parse(contents),
    codes: diagnostics.map(({ code }) => code),
  };
}

async function roundTrip(set) {
  const { name, contents } = await write(set);
  const { set: back, problems } = await readFiles({ [name]: contents });
  expect(problems).toEqual([]);
  return back;
}

/** A set without its ids and its order, which grouping changes. */
function outline(set, modes) {
  const tokenById = indexTokens(set);
  const nameOf = (id) => id && JSON.stringify([tokenById(id).layer, tokenById(id).path]);
  const values = (token) =>
    modes.map((mode) => valueIn(token, mode)).map(({ colour, alias }) => [colour, nameOf(alias)]);
  return {
    ...set,
    modes,
    tokens: Object.fromEntries(
      set.tokens.map((token) => [nameOf(token.id), [token.description, values(token)]]),
    ),
    palettes: set.palettes.map((palette) => ({ ...palette, tokens: palette.tokens.map(nameOf) })),
  };
}

const setOf = (...tokens) => ({
  metadata: { name: 'Test' },
  modes: ['light'],
  palettes: [],
  tokens: tokens.map(([path, colour, layer = 'raw'], i) => ({
    id: `t${i}`,
    path,
    layer,
    values: { light: { colour } },
  })),
});

const unit = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
const anyColour = fc.oneof(
  fc.stringMatching(/^#[0-9a-f]{6}([0-9a-e]{2})?$/),
  fc
    .record({
      space: fc.constantFrom('srgb', 'oklch', 'hsl', 'lab', 'display-p3'),
      components: fc.tuple(unit, unit, fc.oneof(unit, fc.constant('none'))),
      alpha: unit,
    })
    .map(fromComponents),
);
const anyName = fc.oneof(
  fc.constantFrom('a', '500', '50', '__proto__', 'sources', ' "\\</script>'),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }).filter((name) => !/[.{}$]/.test(name)),
);
const anyToken = fc.record({
  path: fc.array(anyName, { minLength: 1, maxLength: 3 }),
  layer: fc.constantFrom('raw', 'semantic', 'component'),
  description: fc.option(fc.string({ unit: 'binary' }), { nil: undefined }),
  values: fc.array(fc.oneof(anyColour, fc.nat()), { minLength: 3, maxLength: 3 }),
});
const anySet = fc
  .tuple(
    fc.shuffledSubarray(['light', 'dark', '__proto__'], { minLength: 1 }),
    fc.uniqueArray(anyToken, {
      minLength: 1,
      maxLength: 6,
      selector: ({ layer, path }) => `${layer}.${path.join('.')}`,
    }),
  )
  .map(([modes, drafts]) => {
    const tokens = [];
    for (const [i, draft] of drafts.entries()) {
      const valueFor = (mode, choice) => {
        if (typeof choice === 'string') return { colour: choice };
        if (i === 0) return { colour: '#000000' };
        return { colour: valueIn(tokens[choice % i], mode).colour, alias: `t${choice % i}` };
      };
      tokens.push({
        ...draft,
        id: `t${i}`,
        values: Object.fromEntries(modes.map((mode, m) => [mode, valueFor(mode, draft.values[m])])),
      });
    }
    const palettes = [{ slug: 'all', type: 'sequential', tokens: tokens.map(({ id }) => id) }];
    return {
      metadata: { name: 'Any' },
      modes,
      tokens,
      palettes,
      prefixes: { raw: 'r', semantic: 's', component: 'c' },
    };
  });

describe('the dtcg writer', () => {
  it('writes any set so that it reads back the same', async () => {
    await fc.assert(
      fc.asyncProperty(anySet, async (set) => {
        expect(outline(await roundTrip(set), set.modes)).toEqual(outline(set, set.modes));
      }),
    );
  });

  it('carries the built-in set, with its modes and charts, through one resolver file', async () => {
    const set = createTokenSet();
    const back = await roundTrip(set);
    expect(outline(back, back.modes)).toEqual(outline(set, set.modes));
  });

  it('writes one mode as a token file, with numbered names in source order', async () => {
    const { name, contents, json } = await write(
      setOf([['a', '900'], 'oklch(0.5 0 0 / 0.5)'], [['a', '50'], 'red'], [['a'], 'blue']),
    );
    expect(name).toBe('tokens.tokens.json');
    expect(contents).toMatch(/"900"[^]*"50"[^]*"\$root"/);
    expect(json.a['900']).toEqual({
      $type: 'color',
      $value: { colorSpace: 'oklch', components: [0.5, 0, 0], alpha: 0.5, hex: '#636363' },
    });
  });

  it("keeps other tools' extensions, group descriptions and deprecations", async () => {
    const extras = {
      $description: 'Old',
      $deprecated: true,
      $extensions: { 'org.example': [1, { a: null }] },
    };
    const { set } = await readFiles({
      'a.tokens': { g: { ...extras, a: { $type: 'color', $value: '#000', ...extras } } },
    });
    expect((await write(set)).json.g).toMatchObject({ ...extras, a: extras });
  });

  it('takes the mode, layers, prefixes and references options', async () => {
    const { json } = await write(createTokenSet(), {
      mode: 'dark',
      layers: ['semantic'],
      prefixes: { semantic: 'x' },
      references: false,
    });
    expect([json.hw, json.x.categorical['1'].$value.colorSpace]).toEqual([undefined, 'srgb']);
  });

  it('tells of names that it changes, values that it cannot hold, and clashes', async () => {
    const { json, codes } = await write(setOf([['$a.b'], 'red'], [['c'], 'var(--x)']));
    expect([Object.keys(json).at(-1), codes]).toEqual(['-a-b', ['not-a-fixed-colour', 'renamed']]);
    expect((await write(setOf([['a'], 'red'], [['a'], 'red', 'semantic']))).codes).toEqual([
      'name-clash',
    ]);
  });

  it('still reads its own file after an edit removes or adds a token', async () => {
    const { json } = await write(createTokenSet(), { mode: 'light' });
    delete json.hw.gender;
    json.mine = { $type: 'color', $value: '#000' };
    const { set, problems } = await readFiles({ 'a.json': json });
    expect(problems).toEqual([expect.stringContaining('"palettes" of the huewright extension')]);
    expect([set.prefixes, set.tokens[0].path[0]]).toEqual([undefined, 'hw']);
  });
});
