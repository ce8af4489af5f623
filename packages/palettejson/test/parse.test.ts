import { resolvePalettes } from '@huewright/tokens';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse, toPaletteJSON } from '../src/index';
import { anyDocument, documentWith } from './documents';

const coloursOf = (set) => resolvePalettes(set, 'light')[0].colours;

describe('parse', () => {
  it.each([
    ['sRGB', [1, 0, 0.2], '#ff0033'],
    ['sRGB', [0.5, 0, 0, 0.25], 'color(srgb 0.5 0 0 / 0.25)'],
    ['DisplayP3', [1, 0, 0, 0.5], 'color(display-p3 1 0 0 / 0.5)'],
    ['Lab', [50, -20, 30, 0.5], 'lab(50 -20 30 / 0.5)'],
    ['OKLCH', [0.7, 0.1, 200, 0], 'oklch(0.7 0.1 200 / 0)'],
    ['sRGB-linear-extended', [-0.1, 2, 0], 'color(srgb-linear -0.1 2 0)'],
    ['HSL', [11, 0.59, 0.07, 0.5], 'hsl(11 59% 7% / 0.5)'],
  ])('lets %s components %j rule over the hex', (colorRepresentation, components, colour) => {
    expect(coloursOf(parse(documentWith({ colorRepresentation }, { components })))).toEqual([
      colour,
      '#ffffff',
    ]);
  });

  it('orders a palette by position, and ties as they are listed', () => {
    const colors = [9, 2, 9].map((position, i) => ({ hex: `#00000${i}`, position }));
    expect(coloursOf(parse(documentWith({ colors })))).toEqual(['#000001', '#000000', '#000002']);
  });

  it('names a colour by its id, its name or its place', () => {
    const colors = [{ name: 'Sky' }, { id: 'sky' }, { name: 'Crème brûlée' }, {}, { name: '藍' }];
    const { tokens } = parse(
      documentWith({ colors: colors.map((c) => ({ ...c, hex: '#000000' })) }),
    );
    expect(tokens.map(({ path }) => path.join('/'))).toEqual([
      'sea/sky-2',
      'sea/sky',
      'sea/creme-brulee',
      'sea/4',
      'sea/藍',
    ]);
  });

  it('accepts colorSpace and short hex with a warning, and leaves its input alone', () => {
    const codes = [];
    const colors = [{ components: [0, 1, 0.5] }, { hex: ' #F008 ' }];
    const document = documentWith({ colorSpace: 'HSL', colors });
    const set = parse(document, {
      report: ({ severity, code }) => codes.push(`${severity} ${code}`),
    });
    expect(coloursOf(set)).toEqual(['hsl(0 100% 50%)', '#ff000088']);
    expect(codes).toEqual(['warning colour-space-key', 'warning loose-hex']);
    expect(document.palettes[0].colorSpace).toBe('HSL');
  });

  it('throws every error at once', () => {
    expect(() => parse(documentWith({ slug: '' }, { hex: 'blue' }))).toThrow(
      /slug must.*\n.*hex must/,
    );
  });

  it('loses nothing when the set is stored and written again', () => {
    fc.assert(
      fc.property(anyDocument, (text) => {
        const stored = JSON.parse(JSON.stringify(parse(text)));
        expect(JSON.stringify(toPaletteJSON(stored))).toBe(text);
      }),
    );
  });
});
