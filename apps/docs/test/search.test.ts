import { expect, test } from 'vitest';
import { describeSite } from './site';

async function openSearch(page) {
  await page.getByRole('button', { name: 'Search' }).press('Enter');
  const results = page.locator('.result');
  return async (query) => {
    await page.getByRole('searchbox').fill('');
    await results.first().waitFor({ state: 'detached' });
    await page.getByRole('searchbox').fill(query);
    await results.first().waitFor();
    return results.evaluateAll((links) => links.map((link) => link.getAttribute('href')));
  };
}

describeSite('search', (visit) => {
  test('finds the page for a subject or a tool among its first five', async () => {
    const page = await visit('compare.html');
    const find = await openSearch(page);
    for (const [query, path] of [
      ['colorblind', /manual\/measures|guides\//],
      ['matplotlib', /guides\/python-and-r/],
      ['Figma', /guides\/from-design-tools/],
      ['getting started', /manual\/getting-started/],
    ])
      expect
        .soft((await find(query)).slice(0, 5), query)
        .toContainEqual(expect.stringMatching(path));

    await page.locator('.result[href*="manual/getting-started"]').first().click();
    await page.getByRole('heading', { name: 'Getting started', level: 1 }).waitFor();
  });

  test('gives the same results for each spelling', async () => {
    const find = await openSearch(await visit('compare.html'));
    for (const [ours, ...others] of [
      ['colour-blind', 'colorblind', 'color blind', 'Colour blindness', 'CVD'],
      ['createColourScale', 'createColorScale'],
      ['greyscale', 'grayscale'],
      ['divergent', 'diverging'],
    ]) {
      const wanted = await find(ours);
      for (const other of others) expect.soft(await find(other), other).toEqual(wanted);
    }
  });
});
