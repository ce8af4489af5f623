import { toPaletteJSON } from '@huewright/palettejson';
import { createTokenSet, getDefaultCategoricalPalette } from '@huewright/tokens';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FORMATS, setOf } from '../src/studio/output/downloads';
import { fromFragment, toFragment } from '../src/studio/state/link';
import { readColours } from '../src/studio/input/read-colours';
import { readPasted, withPasted } from '../src/studio/input/read-pasted';

const palettes = (first) => ({
  categorical: [first, '#222222', '#333333'],
  sequential: [first, '#444444'],
  diverging: [first, '#555555', '#666666'],
});
const draft = {
  name: 'Harbour',
  brand: 'teal',
  count: 3,
  seed: 1,
  palettes: { light: palettes('#111111'), dark: palettes('#eeeeee') },
  locked: { light: [0, 2], dark: [] },
};

describe('a pasted list', () => {
  test.for([
    '#ff0000, #00F',
    'FF0000\r\n0000ff\r\n',
    '["#f00", "#00f"]',
    "'red'; 'blue'",
    '\ufeffrgb(255, 0, 0)\thsl(240 100% 50%)',
  ])('may be written %j', (text) => {
    expect(readColours(text)).toEqual(['#ff0000', '#0000ff']);
  });

  test.for([
    ['#f00 #00g', '“#00g” is not a colour'],
    ['#f00 #00f8', '#00f8 is translucent'],
    ['#f00', 'takes 2 to 20 categorical colours, and this has 1'],
    ['#f00 '.repeat(21), 'this has 21'],
  ])('is refused: %j', ([text, message]) => {
    expect(() => readPasted(text, 'categorical').reduce(withPasted, draft)).toThrow(message);
  });
});

describe('pasted PaletteJSON', () => {
  test('brings back a download, in both modes', () => {
    const other = {
      ...draft,
      name: 'Other',
      palettes: { light: palettes('#ff0000'), dark: palettes('#00ff00') },
    };
    const found = readPasted(FORMATS.PaletteJSON.write(setOf(draft)), 'categorical');
    expect(found.reduce(withPasted, other)).toEqual({ ...draft, locked: { light: [], dark: [] } });
  });

  test('joins the light and dark palettes of one name', () => {
    const set = createTokenSet();
    const found = readPasted(JSON.stringify(toPaletteJSON(set)), 'categorical');
    expect(found).toHaveLength(set.palettes.length);
    expect(found[0].colours.dark).toEqual(getDefaultCategoricalPalette(8, 'dark'));
  });
});

describe('a link', () => {
  test('holds any state', () => {
    const text = fc.string({ unit: 'grapheme' });
    fc.assert(
      fc.property(text, text, fc.nat(), (name, theme, seed) => {
        const state = { tab: 'theme', draft: { ...draft, name, seed }, theme };
        const { hash } = new URL(toFragment(state), 'http://site/');
        expect(fromFragment(hash, { ...draft, name: 'Start' })).toEqual(state);
      }),
    );
  });

  test.for([
    ['#count=99', 'The count is a whole number from 2 to 20'],
    ['#light.categorical=111111-22', '“22” is not a colour'],
    ['#dark.sequential=111-222-333', 'as many colours in dark as in light'],
    ['#light.locked=3', 'The place of a lock is a whole number from 0 to 2'],
  ])('%s is refused', ([fragment, message]) => {
    expect(() => fromFragment(fragment, draft)).toThrow(message);
  });
});
