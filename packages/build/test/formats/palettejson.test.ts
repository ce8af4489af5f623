import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { compile } from '../../src/index';
import { readFiles } from './read-files';

const colors = [
  { id: 'deep', hex: '#0A52BF', position: 2, groupId: 'g', referenceInGroup: true },
  { name: 'Foam', components: [0.9, 0.05, 200, 0.5], position: 1, notes: '</script>' },
];
const palette = {
  slug: 'sea',
  name: 'Sea',
  type: 'categorical',
  colors,
  aliases: { d3: ['ocean'] },
};
const document = { palettes: [{ ...palette, colorRepresentation: 'OKLCH' }] };

describe('PaletteJSON in the build', () => {
  it('reads any JSON file with palettes, and writes it again with nothing lost', async () => {
    const cwd = scratch({ 'sea.JSON': JSON.stringify(document) });
    const { outputs, diagnostics } = await compile({
      cwd,
      inputs: ['sea.JSON'],
      outputs: ['palettejson', 'css'],
    });
    expect([JSON.parse(outputs[0].contents), diagnostics]).toEqual([document, []]);
    expect(outputs[1].contents).toContain('--sea-foam: oklch(0.9 0.05 200 / 0.5);');
  });

  it('accepts colorSpace with a located warning', async () => {
    const { ok, problems } = await readFiles({
      'a.palette.json': { palettes: [{ colorSpace: 'OKLCH', ...palette }] },
    });
    expect([ok, problems]).toEqual([
      true,
      [expect.stringMatching(/^a.palette.json:4:7 colour-space-key/)],
    ]);
  });

  it('leaves DTCG with a group called palettes to the DTCG reader', async () => {
    const { set } = await readFiles({
      'a.json': { palettes: { a: { $type: 'color', $value: '#000' } } },
    });
    expect(set.tokens[0].id).toBe('palettes.a');
  });

  it('audits chart palettes, and tells of the tokens that are in none', async () => {
    const { outputs, diagnostics } = await compile({
      outputs: ['palettejson'],
      options: { mode: 'dark' },
    });
    expect(JSON.parse(outputs[0].contents).palettes[0]).toMatchObject({
      slug: 'categorical',
      tags: ['categorical', 'dark', 'huewright:separation=15'],
      accessibility: { tools: ['Huewright'] },
    });
    expect(diagnostics).toMatchObject([{ severity: 'info', code: 'not-in-a-palette' }]);
  });

  it('writes the chosen layers of a set that has no charts', async () => {
    const { outputs } = await compile({
      inputs: ['huewright-dark'],
      outputs: ['palettejson'],
      options: { layers: ['semantic'] },
    });
    expect(JSON.parse(outputs[0].contents).palettes[0].colors[0].id).toBe('text-primary');
  });
});
