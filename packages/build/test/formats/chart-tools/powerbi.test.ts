import { contrastRatio } from '@huewright/colour';
import { expect, test } from 'vitest';
import { builtInColours, builtInJson, compileAs, setOf } from './sets';

// The schema allows no key but its own. These are those of Power BI's base theme.
const COLOUR_KEYS = `foreground foregroundNeutralSecondary foregroundNeutralTertiary background
  backgroundLight backgroundNeutral tableAccent good neutral bad maximum center minimum null hyperlink
  visitedHyperlink`.split(/\s+/);

test('a report theme has a name, the series colours, a gradient and the page', async () => {
  const { name, dataColors, visualStyles, textClasses, ...colours } = await builtInJson(
    'powerbi',
    'dark',
  );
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
  expect(Object.keys(textClasses)).toEqual(['callout', 'title', 'header', 'label']);
  expect(COLOUR_KEYS).toEqual(expect.arrayContaining(Object.keys(colours)));
  for (const colour of Object.values(colours)) expect(colour).toMatch(/^#[\da-f]{6}$/);
});

// Which colour stands on which is from Microsoft's page "Use report themes in Power BI Desktop".
test.for(['#ffffff', '#141414', '#fdf6e3', '#2e3440', '#0a52bf'])(
  'text can be read on a page of %s',
  async (page) => {
    const set = { ...setOf({ a: '#d6451b' }), backgrounds: { light: page } };
    const theme = JSON.parse((await compileAs('powerbi', set)).outputs[0].contents);
    const { outspacePane, filterCard } = theme.visualStyles['*']['*'];
    const onPage = [
      ...Object.values(theme.textClasses).map(({ color }) => color),
      theme.foreground,
      theme.foregroundNeutralSecondary,
      theme.hyperlink,
      theme.visitedHyperlink,
    ];
    const inFilters = [...outspacePane, ...filterCard].flatMap((card) =>
      [card.backgroundColor, card.inputBoxColor].map(({ solid }) => [
        card.foregroundColor.solid.color,
        solid.color,
      ]),
    );
    const pairs = [...onPage.map((text) => [text, page]), ...inFilters];

    expect(filterCard.map(({ $id }) => $id)).toEqual(['Applied', 'Available']);
    expect(pairs.filter((pair) => contrastRatio(...pair) < 4.5)).toEqual([]);
    const disabledButton = page === '#ffffff' ? theme.backgroundLight : theme.backgroundNeutral;
    expect(contrastRatio(theme.foregroundNeutralTertiary, disabledButton)).toBeGreaterThan(1.5);
  },
);
