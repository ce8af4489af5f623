import { describeInBrowser } from '#support/browser';
import { scratch } from '#support/scratch';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createPictureCheck } from './samples/check-picture';
import { readFences, readPictures } from './samples/fences';
import { pagesIn, readPage, ROOT } from './samples/project';
import { isRun, listCommands } from './samples/run-commands';
import { runPage } from './samples/run-page';

const GUIDES = pagesIn('guides');
const PICTURES = join(ROOT, 'apps/docs/public/guides');

// `REDRAW=1` saves each picture as the guide's samples now draw it.
const redraw = process.env.REDRAW === '1';

describeInBrowser('the guides', (newPage) => {
  test.for(GUIDES)(
    '%s works as it says, and draws its pictures',
    { timeout: 600_000 },
    async (page) => {
      const checkPicture = createPictureCheck(newPage, PICTURES, { redraw });
      expect((await runPage(readPage(page), checkPicture)).join('\n\n')).toBe('');
    },
  );

  const square = (fill) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><path d="M0 0h40v40H0" fill="${fill}"/></svg>`;

  test.for([
    ['a picture that is out of date', square('blue'), /more rgb\(255 0 0\)/],
    ['a chart with most of its marks gone', square('red').replace('v40', 'v4'), /more rgb/],
    ['a page that throws', `${square('red')}<script>throw new Error('Oops')</script>`, /Oops/],
  ])('%s is reported', async ([, html, message]) => {
    const page = `\`\`\`html [index.html]\n${html}\n\`\`\`\n![Red](../public/guides/a.svg)`;
    const checkPicture = createPictureCheck(newPage, scratch({ 'a.svg': square('red') }));
    expect(await runPage(page, checkPicture)).toEqual([expect.stringMatching(message)]);
  });
});

test('the test runs every command of a guide, but those that install and serve', () => {
  const skipped = GUIDES.flatMap((page) => readFences(readPage(page)))
    .filter(({ language }) => language === 'sh')
    .flatMap(({ code }) => listCommands(code))
    .filter((command) => !isRun(command) && !/^(npm (init|install)|npx vite)\b/.test(command));
  expect(skipped).toEqual([]);
});

test('each saved picture stands in one guide', () => {
  const shown = GUIDES.flatMap((page) => readPictures(readPage(page)));
  expect(shown.map(({ picture }) => picture).sort()).toEqual(readdirSync(PICTURES).sort());
});
