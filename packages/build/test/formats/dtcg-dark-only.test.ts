import { hasValueIn } from '@huewright/tokens';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src';
import { readFiles } from './read-files';

const colour = ($value) => ({ $type: 'color', $value });
const modifier = (name, contexts) => ({ type: 'modifier', name, contexts });
const resolver = (...resolutionOrder) => ({
  'a.resolver.json': { version: '2025.10', resolutionOrder },
});

const theme = modifier('theme', {
  light: [{ ink: colour('#111111') }],
  dark: [{ ink: colour('#eeeeee'), glow: colour('rgba({brand}, 0.5)') }],
});
const oak = [{ brand: colour('#00ff00') }];

const INPUTS = {
  'a resolver': resolver({ type: 'set', name: 'base', sources: oak }, theme),
  'a resolver with brands': resolver(
    theme,
    modifier('tree', { oak, elm: [{ brand: colour('#0000ff') }] }),
  ),
  'modes inside $value': {
    'a.json': { ink: colour({ default: '#111', dark: '#eee' }), glow: colour({ dark: '#0f08' }) },
  },
};

const glowOf = ({ tokens, modes }) => {
  const glow = tokens.find(({ id }) => id === 'glow');
  return modes.map((mode) => [mode, hasValueIn(glow, mode) && glow.values[mode].colour]);
};

describe.each(Object.entries(INPUTS))('a colour that only dark has in %s', (_, files) => {
  const write = async (format, options) => {
    const { cwd } = await readFiles(files);
    const inputs = Object.keys(files);
    return (await compile({ cwd, inputs, outputs: [format], options })).outputs[0].contents;
  };

  test.each(['css', 'dtcg', 'json'])('is not in the light %s', async (format) => {
    expect(await write(format, { mode: 'light' })).not.toContain('glow');
    expect(await write(format, { mode: 'dark' })).toContain('glow');
  });

  test('is still only in dark when our resolver is read back', async () => {
    const { set, problems } = await readFiles(files);
    expect(problems).toEqual([expect.stringMatching(/missing-in-mode .*"glow" in light.*without/)]);
    const again = await readFiles({ 'b.resolver.json': await write('dtcg') });
    expect(glowOf(again.set)).toEqual(glowOf(set));
    expect(glowOf(set)[0]).toEqual(['light', false]);
  });
});

test('a dark token file lends the light one nothing', async () => {
  const { cwd } = await readFiles({
    'day.json': { ink: colour('#111111') },
    'night.json': { ink: colour('#eeeeee'), glow: colour('#00ff00') },
  });
  const { sets } = await compile({ cwd, inputs: [{ light: 'day.json', dark: 'night.json' }] });
  expect(glowOf(sets[0])).toEqual([
    ['light', false],
    ['dark', '#00ff00'],
  ]);
});
