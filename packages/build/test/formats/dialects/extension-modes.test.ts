import { fromComponents } from '@huewright/colour';
import { defineConfig, parse } from '@terrazzo/parser';
import { describe, expect, it } from 'vitest';
import { coloursOf, readFiles } from '../read-files';
import { differences } from './compare';

const token = ($value, mode?) => ({
  $type: 'color',
  $value,
  ...(mode && { $extensions: { mode } }),
});
const read = (tokens) => readFiles({ 'a.tokens.json': tokens });

describe('$extensions.mode', () => {
  it('gives the colours that Terrazzo does in every mode', async () => {
    const tokens = {
      blue: token('#0969da', { light: '#0969da', dark: '#4493f8', 'dark-high': '#74b9ff' }),
      grey: token('#59636e'),
      text: token('#111111', { dark: { colorSpace: 'oklch', components: [0.9, 0.02, 250] } }),
      link: token('{blue}'),
      edge: token('{grey}', { light: '{grey}', dark: '{blue}', 'dark-high': '{blue}' }),
    };
    const filename = new URL('a.tokens.json', import.meta.url);
    const config = defineConfig({}, { cwd: new URL('.', import.meta.url) });
    const parsed = await parse([{ filename, src: JSON.stringify(tokens) }], {
      config,
      skipLint: true,
    });
    const { set, problems } = await read(tokens);
    expect([problems, set.modes]).toEqual([[], ['light', 'dark', 'dark-high']]);
    for (const mode of set.modes) {
      const wanted = Object.values(parsed.tokens).map(({ id, mode: modes }) => {
        const { $value } = modes[mode] ?? modes['.'];
        return [id, fromComponents({ ...$value, space: $value.colorSpace })];
      });
      expect(differences(set, mode, Object.fromEntries(wanted))).toEqual([]);
    }
  });

  it.each([
    [{ dark: '#222' }, ['light', 'dark']],
    [{ Light: '#222', Dark: '#111' }, ['dark', 'light']],
    [{ light: '#222', dark: '#333' }, ['default', 'light', 'dark']],
    [{ oak: '#111', elm: '#333' }, ['oak', 'elm']],
  ])('starts with the mode of $value, given %j', async (mode, modes) => {
    const size = { $type: 'dimension', $value: '1px', $extensions: { mode: { mobile: '2px' } } };
    const { set } = await read({ a: token('#111', mode), size });
    expect([set.modes, coloursOf(set).a]).toEqual([modes, '#111111']);
  });

  it("follows Cobalt's aliases to one mode", async () => {
    const { set } = await read({
      a: token('#111', { light: '#111', dark: '#eee' }),
      b: token('{a#dark}', { dark: '{a#light}' }),
    });
    expect(set.modes.map((mode) => coloursOf(set, mode).b)).toEqual(['#eeeeee', '#111111']);
  });

  it("takes a resolver's contexts for its modes, and names those that are left over", async () => {
    const sources = [{ a: token('#111', { dark: '#eee', sepia: '#432' }) }];
    const { set, problems } = await read({
      version: '2025.10',
      resolutionOrder: [
        { type: 'set', name: 'base', sources },
        { type: 'modifier', name: 'Scheme', contexts: { Light: [], Dark: [] } },
      ],
    });
    expect([coloursOf(set, 'Dark').a, problems]).toEqual([
      '#eeeeee',
      [expect.stringMatching(/unknown-mode.*"sepia"/)],
    ]);
  });
});
