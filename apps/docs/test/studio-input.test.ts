import { toPaletteJSON } from '@huewright/palettejson';
import { createTokenSet, getDefaultCategoricalPalette } from '@huewright/tokens';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { firstOfEachType, withFound } from '../src/studio/input/found';
import { readColours } from '../src/studio/input/read-colours';
import { readFile, readPasted } from '../src/studio/input/read-pasted';
import { setOf } from '../src/studio/output/set-of';
import { writeFormat } from '../src/studio/output/write-format';
import { DRAFT, palettesFrom } from './studio-fixtures';

const WISHES = { type: 'categorical', modes: ['light', 'dark'] };
const OTHER = {
  ...DRAFT,
  name: 'Other',
  pages: { light: '#ffffff', dark: '#000000' },
  palettes: { light: palettesFrom('#ff0000'), dark: palettesFrom('#00ff00') },
};
const ignore = () => {};

const loadInto = (draft, found, report = ignore) =>
  firstOfEachType(found).reduce((next, one) => withFound(next, one, report), draft);
const paste = async (text, wishes, report = ignore) =>
  loadInto(DRAFT, await readPasted({ path: 'Pasted', text }, { ...WISHES, ...wishes }, report));

describe('a pasted list', () => {
  test.for([
    '#ff0000, #00F',
    'FF0000\r\n0000ff\r\n',
    'c("#f00", "#00f")',
    'Name\tR\tG\tB\nFire\t255\t0\t0\nSea\t0\t0\t255',
    '\ufeffrgb(255, 0, 0)\thsl(240 100% 50%)',
  ])('may be written %j', (text) => {
    expect(readColours(text)).toEqual(['#ff0000', '#0000ff']);
  });

  test('may be an object that is not PaletteJSON', async () => {
    const { palettes } = await paste('{ "fire": "#f00", "sea": "#00f" }');
    expect(palettes.dark.categorical).toEqual(['#ff0000', '#0000ff']);
  });

  test.for([
    ['#f00 #00g', '#00g'],
    ['#f00 #00f8', '#00f8 is translucent'],
    ['#f00', 'takes 2 to 20 categorical colours, and this has 1'],
    ['#f00 '.repeat(21), 'this has 21'],
  ])('is refused: %j', async ([text, message]) => {
    await expect(paste(text)).rejects.toThrow(message);
  });

  test('warns of a colour that hex cannot hold', () => {
    const warnings = [];
    readColours('color(display-p3 0 1 0), red', ({ message }) => warnings.push(message));
    expect(warnings).toEqual([expect.stringContaining('is outside sRGB')]);
  });

  test('goes into one mode if asked, unless the modes would differ in length', async () => {
    const one = await paste('#f00 #0f0 #00f', { modes: ['dark'] });
    expect(one.palettes.dark.categorical).toEqual(['#ff0000', '#00ff00', '#0000ff']);
    expect(one.palettes.light).toEqual(DRAFT.palettes.light);
    expect(one.locked.light).toEqual([0, 2]);
    const both = await paste('#f00 #0f0', { modes: ['dark'] });
    expect(both.palettes.light.categorical).toEqual(['#ff0000', '#00ff00']);
    expect(both.locked.light).toEqual([]);
  });
});

describe('a file', () => {
  async function reopen(format) {
    const { name, bytes, holds } = await writeFormat(setOf(DRAFT), format);
    let draft = OTHER;
    for (const [path, contents] of holds.length
      ? Object.entries(unzipSync(bytes))
      : [[name, bytes]])
      draft = loadInto(draft, await readFile(new File([contents], path), WISHES, ignore));
    return draft;
  }

  test.for(['palettejson', 'tableau', 'ase', 'gpl'])(
    'that was downloaded as %s brings back both modes',
    async (format) => {
      expect(await reopen(format)).toMatchObject({ name: 'harbour', palettes: DRAFT.palettes });
    },
  );

  test('of PaletteJSON brings back the pages too', async () => {
    expect((await reopen('palettejson')).pages).toEqual(DRAFT.pages);
  });

  test('of swatches is the type that the user says', async () => {
    const file = new File(['GIMP Palette\nName: Sea\n255 255 255\n0 0 128 Navy\n'], 'SEA.GPL');
    const found = await readFile(file, { ...WISHES, type: 'sequential' }, ignore);
    expect(loadInto(DRAFT, found).palettes.dark.sequential).toEqual(['#ffffff', '#000080']);
  });

  test('has the light and dark palettes of one name joined', async () => {
    const set = createTokenSet();
    const text = JSON.stringify(toPaletteJSON(set));
    const found = await readPasted({ path: 'all.palette.json', text }, WISHES, ignore);
    expect(found).toHaveLength(set.palettes.length);
    expect(found[0].colours.dark).toEqual(getDefaultCategoricalPalette(8, 'dark'));
  });
});
