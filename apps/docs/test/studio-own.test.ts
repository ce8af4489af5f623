import { auditPalette, generatePalettes } from '@huewright/design';
import { interpolateViridis, quantize, schemeBlues, schemeCategory10, schemeRdBu } from 'd3';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { firstOfEachType, withFound } from '../src/studio/input/found';
import { readList } from '../src/studio/input/read-colours';
import { readFile, readPasted } from '../src/studio/input/read-pasted';
import { FORMAT_GROUPS } from '../src/studio/output/formats';
import { setOf } from '../src/studio/output/set-of';
import { LANGUAGES, toSnippet } from '../src/studio/output/snippets';
import { NAMELESS, writeDraft } from '../src/studio/output/write-draft';
import { toGenerateOptions, withGenerated } from '../src/studio/palettes/brand';
import { findConfusions } from '../src/studio/palettes/confusions';
import { auditAll, fails } from '../src/studio/palettes/verdict';
import { withAnotherColour, withOrder, withType } from '../src/studio/state/arrange';
import { fromFragment, toFragment } from '../src/studio/state/link';
import { DRAFT } from './studio-fixtures';

const EXAMPLE = { ...DRAFT, own: [], locked: { light: [], dark: [] } };
const WISHES = { modes: ['light', 'dark'] };
const NAMES = ['Brick & Tile', 'Grüne', 'Navy'];
const COLOURS = ['#d62728', '#2ca02c', '#123456'];
const LIST = NAMES.map((name, i) => `${name}\t${COLOURS[i]}`).join('\n');
const ignore = () => {};

const load = (draft, found) =>
  firstOfEachType(found).reduce((next, one) => withFound(next, one, ignore), draft);
const paste = async (text, wishes, draft = EXAMPLE) =>
  load(draft, await readPasted({ path: 'Pasted', text }, { ...WISHES, ...wishes }, ignore));

async function filesOf(draft, format) {
  const { name, bytes, holds } = await writeDraft(draft, format);
  return holds.length > 0 ? Object.entries(unzipSync(bytes)) : [[name, bytes]];
}

describe('a pasted palette', () => {
  const formats = Object.values(FORMAT_GROUPS).flatMap(Object.keys);

  test.for(formats)('is written as %s with its names, and none of the example', async (format) => {
    const draft = await paste(LIST);
    const files = await filesOf(draft, format);
    // Adobe's names are UTF-16.
    const text = files
      .map(([, bytes]) => Buffer.from(bytes))
      .join()
      .replaceAll('\0', '');
    expect(text).not.toMatch(/7aa7d9|08306b|67001f|c2410c|sequential-\d|label-cat/i);
    expect(/categorical-\d/.test(text)).toBe(['css', 'tailwind', 'tailwind3'].includes(format));
    expect(/navy/i.test(text)).toBe(!NAMELESS.includes(format));
    const { warnings } = await writeDraft(draft, format);
    expect(warnings.map(({ code }) => code)).toEqual(
      NAMELESS.includes(format) ? ['names-left-out'] : [],
    );
  });

  test('that is one ramp for one mode is written in every format', async () => {
    const draft = await paste(schemeBlues[5].join(), { modes: ['dark'] });
    for (const format of formats) {
      const text = (await filesOf(draft, format)).map(([, bytes]) => Buffer.from(bytes)).join();
      expect(text, format).not.toMatch(/c2410c|0a52bf|67001f/i);
      expect(text, format).toMatch({ ase: /RGB/, gpl: /107 174 214/ }[format] ?? /6baed6/i);
    }
  });

  test.for(['palettejson', 'ase', 'gpl'])('comes back from %s as it was named', async (format) => {
    let draft = EXAMPLE;
    for (const [path, bytes] of await filesOf(await paste(LIST), format))
      draft = load(draft, await readFile(new File([bytes], path), WISHES, ignore));
    expect(draft).toMatchObject({ own: ['categorical'], modes: ['light', 'dark'] });
    expect(draft.names).toEqual({ categorical: NAMES });
  });

  test.for(LANGUAGES)('is copied as %s with its names', async (language) => {
    const text = toSnippet(await paste(LIST), 'categorical', 'light', language);
    expect(text).toContain(
      {
        JavaScript: 'const categoricalLight = { "Brick & Tile": "#d62728", "Grüne": "#2ca02c",',
        Python: 'categorical_light = { "Brick & Tile": "#d62728",',
        R: 'categorical_light <- c("Brick & Tile" = "#d62728",',
        CSS: '--hw-categorical-brick-tile: #d62728',
        List: LIST,
      }[language],
    );
  });

  test('keeps every colour in its place, whatever the names', () => {
    const name = fc.oneof(fc.constantFrom('', '1', '2', 'Sea', 'sea', '&'), fc.string());
    fc.assert(
      fc.property(fc.tuple(name, name, name), (categorical) => {
        const draft = { ...DRAFT, own: ['categorical'], labels: false, names: { categorical } };
        const colours = DRAFT.palettes.light.categorical;
        const css = toSnippet({ ...draft, modes: ['light'] }, 'categorical', 'light', 'CSS');
        expect(css.match(/#[\da-f]{6}/g)).toEqual(colours);
        const script = toSnippet(draft, 'categorical', 'light', 'JavaScript');
        const value = new Function(`${script} return categoricalLight`)();
        expect(value instanceof Map ? [...value.values()] : Object.values(value)).toEqual(colours);
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  test.for([[NAMES], [['', '', 'Navy']], [['2024', '1', '']]])(
    'is whole and in order among the numbered variables of its CSS: %j',
    async ([categorical]) => {
      const draft = { ...(await paste(LIST, { modes: ['light'] })), names: { categorical } };
      const [[, bytes]] = await filesOf(draft, 'css');
      const declared = Buffer.from(bytes)
        .toString()
        .matchAll(/(--hw-[^:)]+): (?:var\()?([^;)]+)/g);
      const values = new Map([...declared].map(([, name, value]) => [name, value]));
      const run = [...values.keys()].filter((name) => /^--hw-categorical-\d+$/.test(name)).sort();
      expect(run.map((name) => values.get(values.get(name)) ?? values.get(name))).toEqual(COLOURS);
    },
  );

  test.for([[['Navy', '', 'Red']], [['2024', '25 to 34', '']]])(
    'is read back from a copied list of %j',
    ([names]) => {
      const draft = { ...DRAFT, names: { categorical: names } };
      expect(readList(toSnippet(draft, 'categorical', 'light', 'List'), ignore)).toEqual({
        colours: DRAFT.palettes.light.categorical,
        names,
      });
    },
  );

  test('for one mode is graded and written for that mode alone', async () => {
    const draft = await paste(LIST, { modes: ['dark'] });
    expect(auditAll(draft).map(({ mode, type }) => `${mode} ${type}`)).toEqual([
      'dark categorical',
    ]);
    expect(setOf(draft).modes).toEqual(['dark']);
    expect(draft.palettes.light.categorical).toEqual(COLOURS);
  });

  test.for([
    ['sequential', schemeBlues[5]],
    ['sequential', quantize(interpolateViridis, 30)],
    ['diverging', schemeRdBu[7]],
    ['categorical', schemeCategory10],
  ])('is recognised as %s', async ([type, colours]) => {
    expect((await paste(colours.join())).own).toEqual([type]);
  });

  test('is the type that the user says, before or after', async () => {
    const text = schemeBlues[5].join();
    const before = await paste(text, { type: 'categorical' });
    const after = withType(await paste(text), 'sequential', 'categorical', EXAMPLE);
    for (const { own, palettes } of [before, after])
      expect([own, palettes.dark.categorical]).toEqual([['categorical'], schemeBlues[5]]);
  });
});

describe('colours for one mode', () => {
  const [LIGHT, DARK] = [{ modes: ['light'] }, { modes: ['dark'] }];

  test('leave nothing of the palette that they replace', async () => {
    const others = ['#111111', '#555555', '#999999'];
    const draft = await paste(others.join(), LIGHT, await paste(LIST, LIGHT));
    expect([draft.names, draft.palettes.dark.categorical]).toEqual([{}, others]);
  });

  test('join the other mode’s by name, in whatever order they come', async () => {
    const dark = 'Navy\t#8899ff\nBrick & Tile\t#ff8888\nGrüne\t#88ff88';
    const { names, palettes } = await paste(dark, DARK, await paste(LIST, LIGHT));
    expect([names.categorical, palettes.light.categorical]).toEqual([NAMES, COLOURS]);
    expect(palettes.dark.categorical).toEqual(['#ff8888', '#88ff88', '#8899ff']);
  });

  test('do so within one file too', async () => {
    const entry = (mode, colors) => ({
      name: `Sea (${mode})`,
      slug: mode,
      type: 'categorical',
      colors,
    });
    const palettes = [
      entry('light', [
        { name: 'A', hex: '#aa0000' },
        { name: 'B', hex: '#0000aa' },
      ]),
      entry('dark', [
        { name: 'B', hex: '#8888ff' },
        { name: 'A', hex: '#ff8888' },
      ]),
    ];
    const draft = await paste(JSON.stringify({ palettes }));
    expect(draft.names.categorical).toEqual(['A', 'B']);
    expect(draft.palettes.dark.categorical).toEqual(['#ff8888', '#8888ff']);
  });

  test('warn when they rename the other mode’s', async () => {
    const found = { type: 'categorical', colours: { dark: COLOURS }, names: ['Rust', '', ''] };
    const warnings = [];
    const draft = withFound(await paste(LIST), found, ({ message }) => warnings.push(message));
    expect(draft.names.categorical).toEqual(['Rust', 'Grüne', 'Navy']);
    expect(warnings).toEqual([expect.stringMatching(/Brick & Tile. is now .Rust/)]);
  });
});

test('a mode that is not in use gains the same colour as the one that is', async () => {
  const { light, dark } = withAnotherColour(await paste(LIST, { modes: ['light'] })).palettes;
  expect(dark.categorical).toEqual(light.categorical);
});

test('names and locks go with their colours, in both modes and through a link', () => {
  const named = { ...DRAFT, names: { categorical: NAMES } };
  const draft = withAnotherColour(withOrder(named, 'categorical', [2, 1]));
  expect(draft.names.categorical).toEqual(['Navy', 'Grüne', '']);
  expect(draft.locked).toEqual({ light: [0], dark: [] });
  expect(draft.palettes.dark.categorical.slice(0, 2)).toEqual(['#0a52bf', '#c2410c']);
  for (const audit of auditAll({ ...draft, own: ['categorical'] }))
    expect(audit.failures.filter(({ indices }) => indices.includes(2))).toEqual([]);
  expect(fromFragment(toFragment({ tab: 'palettes', draft }), EXAMPLE).draft).toEqual(draft);
});

test('the pairs that are too close are the audit’s, in whatever order the colours come', () => {
  const pairsIn = (colours, vision) =>
    findConfusions(auditPalette(colours, { fixes: false }), [], vision);
  const visions = ['normal', 'protanopia', 'deuteranopia', 'tritanopia'];
  const all = visions.flatMap((vision) => pairsIn(schemeCategory10, vision));
  const { failures } = auditPalette(schemeCategory10, { fixes: false, contrast: 1 });
  expect(new Set(all.map(({ label }) => label))).toEqual(
    new Set(
      failures.map(({ indices }) =>
        indices
          .map((i) => schemeCategory10[i])
          .sort()
          .join(' and '),
      ),
    ),
  );
  fc.assert(
    fc.property(fc.shuffledSubarray(schemeCategory10, { minLength: 10 }), (shuffled) => {
      expect(pairsIn(shuffled, 'deuteranopia')).toEqual(pairsIn(schemeCategory10, 'deuteranopia'));
    }),
    { seed: 1, numRuns: 10 },
  );
});

test('marks and targets reach the verdict and the files, and come back from them', async () => {
  const pale = await paste('#ffdd00 #56b4e9 #d55e00', { modes: ['light'] });
  const draft = { ...pale, marks: 'fills', targets: { separation: 9 } };
  expect([pale, draft].map((each) => auditAll(each)[0].grade)).toEqual(['fair', 'good']);
  // Advice on pale fills does not excuse a pair that is too close.
  expect(fails(auditAll({ ...draft, targets: { separation: 60 } })[0])).toBe(true);
  const [[path, bytes]] = await filesOf(draft, 'palettejson');
  const back = load(EXAMPLE, await readFile(new File([bytes], path), WISHES, ignore));
  expect(back).toMatchObject({ marks: 'fills', targets: { separation: 9 } });
});

test('the bright style makes at most 8 colours, which are graded as the fills that they are', () => {
  const asked = {
    ...EXAMPLE,
    brand: '#0a52bf',
    count: 12,
    style: 'bright',
    pages: { light: '#ffffff', dark: '#141414' },
  };
  const draft = withGenerated(asked, 1, generatePalettes(toGenerateOptions(asked, 1)));
  expect([draft.palettes.light.categorical.length, draft.marks]).toEqual([8, 'fills']);
  expect(auditAll(draft).map(({ grade }) => grade)).toEqual(Array(6).fill('good'));
});
