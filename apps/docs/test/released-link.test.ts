import { ROOT } from '#support/workspace';
import { BACKGROUNDS } from '@huewright/tokens';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromFragment } from '../src/studio/state/link';

const link = readFileSync(join(ROOT, 'test/fixtures/released/studio-link.txt'), 'utf8').trim();

test('a studio link of format version 1 opens whole', () => {
  const ends = ['#000000', '#ffffff'];
  const palettes = { categorical: ends, sequential: ends, diverging: ends };
  const start = { palettes: { light: palettes, dark: palettes }, pages: BACKGROUNDS };
  const { tab, draft, theme } = fromFragment(link, start);

  expect({ tab, theme }).toEqual({ tab: 'palettes', theme: "palette:\n  kelp: '#0b7a5c'\n" });
  expect(draft).toMatchObject({ name: 'Kelp & Co', brand: '#0b7a5c', count: 4, seed: 3 });
  expect(draft.locked).toEqual({ light: [0, 2], dark: [1] });
  expect(draft.pages).toEqual(BACKGROUNDS);
  expect(draft.palettes.dark.categorical).toEqual(['#0b7a5c', '#976ab6', '#e2aa3e', '#7fc6f7']);
  expect(draft.palettes.light.sequential).toHaveLength(11);
  expect(draft.palettes.light.diverging).toHaveLength(21);
});
