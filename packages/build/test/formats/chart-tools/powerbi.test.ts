import { expect, test } from 'vitest';
import { builtInColours, builtInJson } from './sets';

// The schema allows no key but its own. These are those of Power BI's base theme.
const COLOUR_KEYS = `foreground foregroundNeutralSecondary foregroundNeutralTertiary background
  backgroundLight backgroundNeutral tableAccent good neutral bad maximum center minimum null`.split(
  /\s+/,
);

test('a report theme has a name, the series colours, a gradient and the page', async () => {
  const { name, dataColors, visualStyles, ...colours } = await builtInJson('powerbi', 'dark');
  const ramp = builtInColours('sequential-blue', 'dark');

  expect(name).toBe('brand');
  expect(dataColors).toEqual(builtInColours('categorical', 'dark'));
  expect(colours).toMatchObject({
    background: '#141414',
    minimum: ramp[1],
    center: ramp[5],
    maximum: ramp[9],
  });
  expect(visualStyles.page['*'].background).toEqual([
    { color: { solid: { color: '#141414' } }, transparency: 0 },
  ]);
  expect(COLOUR_KEYS).toEqual(expect.arrayContaining(Object.keys(colours)));
  for (const colour of Object.values(colours)) expect(colour).toMatch(/^#[\da-f]{6}$/);
});
