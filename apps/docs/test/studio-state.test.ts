import { auditPalette, generatePalettes } from '@huewright/design';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { brandOf, currentBrandNotes, toGenerateOptions } from '../src/studio/palettes/brand';
import { withColours, withPage } from '../src/studio/state/draft';
import { createHistory } from '../src/studio/state/history';
import { fromFragment, toFragment } from '../src/studio/state/link';
import { fragmentFor } from '../src/studio/state/link-for';
import { palettesOf, withEdit } from '../src/studio/state/steps';
import { DRAFT } from './studio-fixtures';

const note = { mode: 'light', index: 0, from: '#008080', to: '#111111', message: 'It is - dark.' };

describe('a link', () => {
  test('holds any state', () => {
    const text = fc.string({ unit: 'grapheme' });
    const steps = fc.integer({ min: 2, max: 256 });
    fc.assert(
      fc.property(text, text, fc.nat(), steps, (name, theme, seed, diverging) => {
        const draft = {
          ...DRAFT,
          name,
          seed,
          steps: { diverging },
          brandNotes: [note],
          names: { categorical: [theme, '', name] },
          style: 'bright',
          modes: ['dark'],
          marks: 'fills',
          targets: { separation: 9.5, unevenness: 0.2 },
        };
        const state = { tab: 'theme', draft, theme };
        const { hash } = new URL(toFragment(state), 'http://site/');
        const start = { ...DRAFT, name: 'Start', pages: { light: '#fff', dark: '#000' } };
        expect(fromFragment(hash, start)).toEqual(state);
      }),
    );
  });

  test('from another page opens one palette as the user’s, and so does the link to that', () => {
    const [light, names] = [
      ['#112233', '#cc5500'],
      ['Sea & sky', 'Rust'],
    ];
    const state = fromFragment(fragmentFor({ type: 'categorical', light, names }), DRAFT);
    expect(state.draft).toMatchObject({
      own: ['categorical'],
      modes: ['light'],
      names: { categorical: names },
      palettes: { light: { categorical: light } },
    });
    expect(fromFragment(toFragment(state), DRAFT)).toEqual(state);
  });

  test.for([
    ['#marks=bars', '“marks” is one of: lines, dots, fills'],
    ['#contrast=22', 'is a number from 1 to 21'],
    ['#light.diverging=111-222-333&diverging.name=Low', 'as many names as colours'],
    ['#count=99', 'The count is a whole number from 2 to 20'],
    ['#light.categorical=111111-22', '“22” is not a colour'],
    ['#dark.page=creem', '“creem” is not a colour'],
    ['#sequential.steps=1', 'The number of steps is a whole number from 2 to 256'],
    ['#dark.sequential=111-222', 'as many colours in dark as in light'],
    ['#light.locked=3', 'The place of a lock is a whole number from 0 to 2'],
  ])('%s is refused', ([fragment, message]) => {
    expect(() => fromFragment(fragment, DRAFT)).toThrow(message);
  });
});

describe('the steps of a ramp', () => {
  const { light, dark } = generatePalettes({ brand: '#0a52bf', count: 2 });
  const cut = (count) => ({
    ...DRAFT,
    palettes: { light, dark },
    steps: { sequential: count, diverging: count },
  });

  test.for([3, 4, 5, 7, 9, 14, 21])('keep its ends and stay sound when there are %i', (count) => {
    for (const [mode, whole] of Object.entries({ light, dark }))
      for (const type of ['sequential', 'diverging']) {
        const ramp = palettesOf(cut(count))[mode][type];
        expect(ramp).toHaveLength(count);
        expect([ramp[0], ramp.at(-1)]).toEqual([whole[type][0], whole[type].at(-1)]);
        const { passed, advice } = auditPalette(ramp, { type, fixes: false });
        expect(passed || advice !== undefined, `${mode} ${type}`).toBe(true);
      }
  });

  test('keep a diverging ramp’s middle', () => {
    expect(palettesOf(cut(7)).light.diverging[3]).toBe(light.diverging[10]);
  });

  test('become the ramp in both modes when one is edited', () => {
    const shown = palettesOf(cut(4));
    const colours = shown.dark.sequential.with(1, '#123456');
    const { palettes } = withEdit(cut(4), 'dark', 'sequential', colours);
    expect(palettes.dark.sequential).toEqual(colours);
    expect(palettes.light.sequential).toEqual(shown.light.sequential);
    expect(palettes.light.diverging).toEqual(light.diverging);
  });
});

test('a note on a brand colour goes when the brand, its stand-in or the page changes', () => {
  const draft = { ...DRAFT, brandNotes: [note] };
  expect(currentBrandNotes(withPage(draft, 'dark', '#000000'))).toEqual([note]);
  expect(currentBrandNotes({ ...draft, brand: 'red' })).toEqual([]);
  expect(currentBrandNotes(withPage(draft, 'light', '#ffffff'))).toEqual([]);
  expect(currentBrandNotes(withColours(draft, 'light', 'categorical', ['#222222']))).toEqual([]);
});

test('history undoes a run of typing at once, and forgets its future after a change', () => {
  const history = createHistory('');
  for (const text of ['a', 'ab']) history.change(text, 'name');
  history.change('other');
  history.change('other');
  history.undo();
  expect(history.present.value).toBe('ab');
  history.undo();
  history.undo();
  expect([history.present.value, history.canUndo.value]).toEqual(['', false]);
  history.redo();
  history.change('abc', 'name');
  expect(history.canRedo.value).toBe(false);
  history.undo();
  expect(history.present.value).toBe('ab');
});

test('a long list in the brand field is neither drawn nor generated from', () => {
  const draftOf = (length) => ({ ...DRAFT, brand: Array(length).fill('#336699').join() });
  expect([brandOf(draftOf(20)).length, brandOf(draftOf(21)).length]).toEqual([20, 0]);
  expect(() => toGenerateOptions(draftOf(21), 1)).toThrow('up to 20 brand colours');
});
