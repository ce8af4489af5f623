import { distance } from '@huewright/colour';
import { createTokenSet, resolvePalettes } from '@huewright/tokens';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { parse, toPaletteJSON, validate } from '../src/index';
import { documentWith } from './documents';

const setOf = (colours, name = 'Brand') => ({
  metadata: { name, homepage: 'not an address' },
  modes: ['light'],
  palettes: [],
  tokens: colours.map((colour, i) => ({
    id: `t${i}`,
    path: ['$ é'],
    layer: 'raw',
    values: { light: { colour } },
  })),
});
const write = (colours, options?) => toPaletteJSON(setOf(colours), options).palettes[0];

describe('toPaletteJSON', () => {
  it('writes a set with no charts as one valid palette, whatever its names', () => {
    const document = toPaletteJSON(setOf(['red', '#00f8'], '色'));
    expect(validate(document).diagnostics).toEqual([]);
    expect(document.palettes[0].colors.map(({ hex }) => hex)).toEqual(['#ff0000', '#0000ff88']);
  });

  it('rounds contrast down, so that a near miss is no pass', () => {
    expect(write(['#777777', '#ffffff']).colors.map(({ legibility }) => legibility)).toEqual([
      { luminance: 0.1845, contrastVsWhite: 4.47, contrastVsBlack: 4.68, preferredText: 'dark' },
      { luminance: 1, contrastVsWhite: 1, contrastVsBlack: 21, preferredText: 'dark' },
    ]);
  });

  it('keeps the space that its colours share', () => {
    expect(write(['oklch(0.7 0.3 150 / 0.5)', '#000'])).toMatchObject({
      colorRepresentation: 'OKLCH',
      colors: [{ components: [0.7, 0.3, 150, 0.5] }, { hex: '#000000' }],
    });
  });

  it('keeps wide-gamut colours of mixed spaces in the unbounded representation', () => {
    const palette = write(['color(display-p3 1 0 0)', 'lch(50 40 20)']);
    expect(palette.colorRepresentation).toBe('sRGB-linear-extended');
    expect(palette.colors[0].components.map((n) => n.toFixed(3))).toEqual([
      '1.225',
      '-0.042',
      '-0.020',
    ]);
    expect(
      distance(parse({ palettes: [palette] }).tokens[1].values.light.colour, 'lch(50 40 20)'),
    ).toBeLessThan(1e-3);
  });

  it('never drops a value in silence', () => {
    const colours = ['red', 'var(--x)', 'blue'];
    const warnings = [];
    expect(() => write(colours)).toThrow('cannot hold "t1"');
    expect(write(colours, { report: (d) => warnings.push(d.code) }).colors).toHaveLength(2);
    expect(warnings).toEqual(['not-a-fixed-colour']);
    expect(() => write(['red'])).toThrow('needs 2 or more colours');
  });

  it('drops only what is no longer true of a colour that has changed', () => {
    const first = {
      id: 'a',
      name: 'Deep',
      groupId: 'g',
      references: [{ system: 'ral', code: '5005' }],
    };
    const set = parse(documentWith({ license: 'CC0-1.0', accessibility: { notes: 'old' } }, first));
    set.tokens[0].values.light.colour = '#000000';
    const [palette] = toPaletteJSON(set).palettes;
    expect(palette).toMatchObject({
      license: 'CC0-1.0',
      colors: [{ id: 'a', name: 'Deep', groupId: 'g', hex: '#000000' }, {}],
    });
    expect([palette.accessibility, palette.colors[0].references]).toEqual([undefined, undefined]);
  });
});

describe('huewright.palette.json', () => {
  it('holds every built-in palette in both modes, credited and measured', () => {
    const folder = scratch();
    const tsx = createRequire(import.meta.url).resolve('tsx/cli');
    execFileSync(process.execPath, [tsx, 'scripts/write-shipped-files.ts', folder], {
      cwd: fileURLToPath(new URL('..', import.meta.url)),
    });
    const document = JSON.parse(readFileSync(join(folder, 'huewright.palette.json'), 'utf8'));
    expect(validate(document).diagnostics).toEqual([]);

    const set = createTokenSet();
    for (const mode of set.modes)
      for (const { slug, colours } of resolvePalettes(set, mode))
        expect(
          document.palettes.find((palette) => palette.slug === `${slug}-${mode}`),
        ).toMatchObject({
          license: 'MIT',
          author: { name: set.metadata.author },
          tags: expect.arrayContaining([mode]),
          accessibility: { notes: expect.stringContaining(set.backgrounds[mode]) },
          colors: colours.map((hex, i) => ({
            hex,
            position: i + 1,
            id: expect.any(String),
            legibility: {},
          })),
        });
  });
});
