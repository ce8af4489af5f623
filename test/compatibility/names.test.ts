import { builtInPlugins } from '@huewright/build';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listNames } from '../../scripts/guard/names';
import { RELEASED_NAMES } from '../../scripts/guard/paths';

const released = readFileSync(RELEASED_NAMES, 'utf8').trim().split('\n');

async function lostWith(plugins) {
  const now = new Set(await listNames(plugins));
  return released.filter((name) => !now.has(name));
}

test('every released subpath, format, flag, diagnostic code, variable and selector is still here', async () => {
  expect(await lostWith(builtInPlugins)).toEqual([]);
});

test('the guard catches formats that have gone, and lets a new one through', async () => {
  const others = builtInPlugins.filter(({ name }) => name !== 'wordpress');
  expect(await lostWith([...others, { name: 'extra', formats: ['extra'] }])).toEqual([
    'format theme-json',
    'format wordpress',
  ]);
});
