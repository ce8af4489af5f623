import { flavorEntries } from '@catppuccin/palette';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { check, readTokens } from '../../src/index';
import { coloursOf } from './read-files';

function toModule() {
  const main = createRequire(import.meta.url).resolve('@catppuccin/palette');
  const licence = readFileSync(join(dirname(main), '../LICENSE'), 'utf8').trim();
  const flavours = flavorEntries.map(([id, { name, dark, colorEntries }]) => {
    const colours = colorEntries.map(([key, { hex }]) => `${key}: '${hex}'`).join(', ');
    const wrapped = colours.match(/\S.{0,90}(?:,|$)/g).join('\n      ');
    return `  ${id}: {\n    name: '${name}',\n    variant: '${dark ? 'dark' : 'light'}',\n    colours: {\n      ${wrapped}\n    },\n  },\n`;
  });
  return `// Made from @catppuccin/palette by test/formats/catppuccin.test.ts. Run that with -u to renew it.

/*! Catppuccin, https://catppuccin.com

${licence}
*/
// prettier-ignore
export const FLAVOURS = {
${flavours.join('')}};
`;
}

it('ships the colours of @catppuccin/palette, with its licence', async () => {
  await expect(toModule()).toMatchFileSnapshot('../../src/formats/toml/catppuccin-colours.ts');
});

it.each(flavorEntries)('catppuccin-%s loads by name, and passes check', async (id, flavour) => {
  const name = `catppuccin-${id}`;
  const { set } = await readTokens(name);
  const mode = flavour.dark ? 'dark' : 'light';
  expect(set.metadata).toMatchObject({ author: 'Catppuccin', codeThemes: { [mode]: name } });
  expect(coloursOf(set)['semantic.text-primary']).toBe(flavour.colors.text.hex);
  const { reports } = await check({ inputs: [name] });
  // The 16 standard pairs, and by their names `text` on the page and `nav-text` on `nav-bg`.
  expect(reports).toMatchObject([{ passed: 18, failed: 0, skipped: 0 }]);
});
