import { describeInLanguage } from '#support/programs';
import { scratch } from '#support/scratch';
import { toHex } from '@huewright/colour';
import { resolvePalettes } from '@huewright/tokens';
import AnyPalette from 'anypalette';
import fc from 'fast-check';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readAse } from '../../../src/formats/ase/read';
import { readTokens } from '../../../src/index';
import { coloursOf, readFiles } from '../read-files';
import { AWKWARD, buildInFolder, BUILT_IN, builtInColours, compileAs, setOf } from './sets';

const ON_ONE_LINE = AWKWARD.replace('\n', ' ');
const dataOf = ({ bytes, contents }) => bytes ?? contents;
const palettesOf = (set) =>
  resolvePalettes(set, 'light').map(({ type, colours }) => [type, colours]);

const read = (name, data) => readTokens(name, { cwd: scratch({ [name]: data }) });

function readWithAnyPalette(file) {
  const data = Uint8Array.from(Buffer.from(dataOf(file))).buffer;
  return new Promise((resolve, reject) =>
    AnyPalette.loadPalette({ data, fileName: basename(file.path) }, (error, palette) =>
      error
        ? reject(error)
        : resolve([...palette].map((colour) => [colour.name, toHex(String(colour))])),
    ),
  );
}

describe.for(['ase', 'gpl'])('%s', (format) => {
  test('AnyPalette reads the names and colours that we write', async () => {
    const set = setOf({ Sea: '#0a52bf', 'Café 色': '#ff0180', Loose: '#010203' });
    set.palettes[0].tokens.pop();
    const { outputs } = await compileAs(format, set);
    const swatches = await readWithAnyPalette(outputs[0]);
    expect(swatches.map(([, colour]) => colour)).toEqual(['#0a52bf', '#ff0180', '#010203']);
    expect(swatches[0][0]).toBe('Sea');
  });

  test('we read what AnyPalette writes', async () => {
    const palette = new AnyPalette.Palette();
    palette.add({ red: 1, green: 0.2, blue: 0, name: 'Flame' });
    palette.add({ red: 0, green: 0.4, blue: 0.8, name: 'Sea' });
    const kind = format === 'ase' ? 'ADOBE_SWATCH_EXCHANGE_PALETTE' : 'GIMP_PALETTE';
    const data = AnyPalette.writePalette(palette, AnyPalette.formats[kind]);
    const { set } = await read(`Brand.${format.toUpperCase()}`, Buffer.from(data));
    expect(coloursOf(set)).toEqual({ Flame: '#ff3300', Sea: '#0066cc' });
  });

  test('a name stays one name', async () => {
    const { outputs } = await compileAs(
      format,
      setOf({ '<é> # 🎨': '#0a52bf' }, { slug: AWKWARD }),
    );
    const { set } = await read(`brand.${format}`, dataOf(outputs[0]));
    expect(set.tokens.map(({ path }) => path)).toEqual([['<é>-#-🎨']]);
    expect(set.palettes.map(({ name }) => name)).toEqual([ON_ONE_LINE]);
  });
});

test.for(['ase', 'gpl', 'tableau'])('the built-in palettes come back from %s', async (format) => {
  const { outputs } = await compileAs(format, BUILT_IN, { mode: 'light' });
  const { set, diagnostics } = await read(basename(outputs[0].path), dataOf(outputs[0]));
  expect(diagnostics).toEqual([]);
  expect(palettesOf(set).slice(0, BUILT_IN.palettes.length)).toEqual(palettesOf(BUILT_IN));
});

describeInLanguage('python', 'Tableau preferences', (run) => {
  test("are read by Python's XML parser, with names as text", async () => {
    const script = `import json, xml.etree.ElementTree as xml
found = xml.parse("brand.tps").findall("./preferences/color-palette")
print(json.dumps({one.get("name"): [one.get("type"), *[colour.text for colour in one]] for one in found}))`;
    const palettes = [{ ...BUILT_IN.palettes[0], slug: AWKWARD }, ...BUILT_IN.palettes];
    const folder = await buildInFolder('tableau', { ...BUILT_IN, palettes }, 'brand', {
      'read.py': script,
    });
    expect(JSON.parse(run(folder, 'read.py'))).toMatchObject({
      [`brand-light ${ON_ONE_LINE}`]: ['regular', ...builtInColours('categorical', 'light')],
      'brand-dark sequential-red': [
        'ordered-sequential',
        ...builtInColours('sequential-red', 'dark'),
      ],
      'brand-dark divergent-red-blue': [
        'ordered-diverging',
        ...builtInColours('divergent-red-blue', 'dark'),
      ],
    });
  });
});

describe('reading a GIMP palette', () => {
  test('names that repeat or are missing are numbered', async () => {
    const text =
      'GIMP Palette\r\nName: Old Map\r\n#\r\n  1 2 3\tRed\r\n4 5 6 Red\r\n7 8 9\tUntitled\r\n10 11 12';
    expect(coloursOf((await readFiles({ 'a.gpl': text })).set)).toEqual({
      Red: '#010203',
      'Red-2': '#040506',
      'old-map-3': '#070809',
      'old-map-4': '#0a0b0c',
    });
  });

  test('a fourth number is alpha only where the file says so', async () => {
    const read = async (head) =>
      coloursOf((await readFiles({ 'a.gpl': `GIMP Palette\n${head}\n0 0 0 128 Ink` })).set);
    expect(await read('Channels: RGBA')).toEqual({ Ink: '#00000080' });
    expect(await read('')).toEqual({ '128-Ink': '#000000' });
  });

  test('every bad line is an error', async () => {
    const { problems } = await readFiles({
      'a.gpl': 'GIMP Palette\n0 0 256 a\n1 2 3\n0.5 0.5 0.5\n1 2',
    });
    expect(problems.map((problem) => problem.split(' ', 2).join(' '))).toEqual(
      [2, 4, 5].map((line) => `a.gpl:${line}:1 invalid-gpl`),
    );
  });
});

describe('reading Tableau preferences', () => {
  const file = (inner) => ({
    'Preferences.tps': `\n<?xml version='1.0'?>\n<workbook><preferences>\n${inner}\n</preferences></workbook>`,
  });

  test('a colour may have spaces round it, and a comment is no colour', async () => {
    const inner = `<color-palette name="R&amp;D" type="ordered-diverging"><color> #AA0000 </color><!-- <color>#000000</color> --><color>#00f</color></color-palette>`;
    const { set, problems } = await readFiles(file(inner));
    expect(problems).toEqual([]);
    expect(resolvePalettes(set, 'light')).toMatchObject([
      { name: 'R&D', type: 'diverging', colours: ['#aa0000', '#0000ff'] },
    ]);
  });

  test.for([
    ['<color-palette name=“A”></color-palette>', /:4:\d+ invalid-tps .*straight quotes/],
    ['<color-palette><color>#12345</color></color-palette>', /:4:16 invalid-colour/],
    [
      '<color-palette type="ordered-sequental"><color>#123456</color></color-palette>',
      /unknown-type .*"ordered-sequential"/,
    ],
    [
      '<color-palette><color>#123456</color><colour>#000000</colour></color-palette>',
      /unknown-key <colour>/,
    ],
    ['', /no-colours/],
  ])('%s is reported', async ([inner, message]) => {
    expect((await readFiles(file(inner))).problems).toEqual([expect.stringMatching(message)]);
  });
});

describe('reading Adobe swatches', () => {
  function ase(...swatches) {
    const blocks = swatches.map(([name, model, ...values]) => {
      const channels = Buffer.from(Float32Array.from(values).buffer).swap32();
      const title = Buffer.from(`${name}\0`, 'utf16le').swap16();
      const body = [0, name.length + 1, ...title, ...Buffer.from(model), ...channels, 0, 2];
      return [0, 1, 0, 0, 0, body.length, ...body];
    });
    return Buffer.from([
      ...Buffer.from('ASEF'),
      0,
      1,
      0,
      0,
      0,
      0,
      0,
      blocks.length,
      ...blocks.flat(),
    ]);
  }

  test('Lab and grey are read, and CMYK is named and left out', async () => {
    const file = ase(
      ['Spot', 'LAB ', 0.54, 81, 70],
      ['Fog', 'Gray', 0.6],
      ['Ink', 'CMYK', 1, 0, 0, 0],
    );
    const { set, diagnostics } = await read('a.ase', file);
    expect(coloursOf(set)).toEqual({ Spot: 'lab(54 81 70)', Fog: '#999999' });
    expect(diagnostics).toMatchObject([
      { code: 'cmyk-left-out', message: expect.stringContaining('"Ink"') },
    ]);
  });

  test('a channel out of range is an error', async () => {
    const { diagnostics } = await read('a.ase', ase(['Red', 'RGB ', 255, 0, 0]));
    expect(diagnostics).toMatchObject([
      { code: 'invalid-ase', message: expect.stringContaining('255') },
    ]);
  });

  test('a file that is cut short anywhere is refused, and a damaged one never crashes', () => {
    const whole = ase(['A', 'RGB ', 1, 0, 0], ['B', 'LAB ', 0.5, 1, 1]);
    const readBytes = (bytes) => readAse({ path: 'a.ase', bytes }, () => {});
    for (let length = 0; length < whole.length; length++)
      expect(() => readBytes(whole.subarray(0, length))).toThrow(/cut short|not an Adobe/);
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.nat(255), (place, value) => {
        try {
          expect(readBytes(Buffer.from(whole).fill(value, place, place + 1)).tokens).not.toEqual(
            [],
          );
        } catch (error) {
          expect(error.diagnostics).toMatchObject([{ code: 'invalid-ase' }]);
        }
      }),
    );
  });
});

describe('a designer’s names', () => {
  const GPL =
    'GIMP Palette\nName: Sea\n# Group: Main Blues\n0 51 160\tDeep Sea 286 C\n1 2 3\tA/B\n';

  test.each(['ase', 'gpl'])('are kept in %s', async (format) => {
    const { outputs } = await compileAs(format, (await read('a.gpl', GPL)).set);
    const names = (await readWithAnyPalette(outputs[0])).map(([name]) => name);
    expect(names).toEqual(['Deep Sea 286 C', 'A/B']);
    const { set } = await read(`a.${format}`, dataOf(outputs[0]));
    expect(set.palettes[0].name).toBe('Main Blues');
  });

  test('are kept for palettes in Tableau', async () => {
    const { outputs } = await compileAs('tableau', (await read('a.gpl', GPL)).set);
    expect(outputs[0].contents).toContain('name="Main Blues"');
  });
});

test('one bad colour in a .tps loses only its palette', async () => {
  const palette = (name, last) =>
    `<color-palette name="${name}"><color>#112233</color><color>${last}</color></color-palette>`;
  const text = `<preferences>${palette('Bad', '#12345')}${palette('Good', '#445566')}</preferences>`;
  const { set, diagnostics } = await read('a.tps', text);
  expect(palettesOf(set)).toEqual([['categorical', ['#112233', '#445566']]]);
  expect(diagnostics).toMatchObject([
    { severity: 'warning', code: 'invalid-colour', message: expect.stringContaining('"Bad"') },
  ]);
});
