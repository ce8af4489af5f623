import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { validate } from '../src/index';
import { anyDocument, documentWith } from './documents';

const messages = (document) => validate(document).diagnostics.map(({ message }) => message);
const inSpace = (colorRepresentation, components) =>
  documentWith({ colorRepresentation }, { components });

describe('validate', () => {
  it('passes every feature of the format', () => {
    fc.assert(fc.property(anyDocument, (text) => validate(text).valid));
  });

  it('refuses other JSON without throwing', () => {
    fc.assert(
      fc.property(
        fc.jsonValue(),
        (value) => !validate({ palettes: [value, { colors: [value] }] }).valid,
      ),
    );
  });

  it.each([
    [[], 'The document must be an object, not a list.'],
    [{}, 'The document needs "palettes".'],
    [{ palettes: [] }, 'palettes must list 1 or more, not 0.'],
    [{ ...documentWith(), specVersion: '0.2' }, 'specVersion must be "0.1" or "0.1.x"'],
    [documentWith({ slug: 'a--b' }), 'slug must be lower-case letters'],
    [documentWith({ type: 'divergent' }), 'Did you mean "diverging"?'],
    [documentWith({ licence: 'MIT' }), 'Did you mean "license"?'],
    [documentWith({ constructor: 1 }), 'constructor is not part of PaletteJSON'],
    [documentWith({ author: { url: 'example.org' } }), 'author.url must be a whole address'],
    [documentWith({ aliases: { a: 'b' } }), 'aliases.a must be a list'],
    [documentWith({ accessibility: { cvdMaxDistinctClasses: { a: 0 } } }), 'from 1 up, not 0'],
    [documentWith({ colors: [{ hex: '#000000' }] }), 'colors must list 2 or more'],
    [documentWith({}, { hex: '#fff' }), 'hex must be #RRGGBB or #RRGGBBAA, not "#fff".'],
    [documentWith({}, { hex: undefined }), 'colors[0] needs "hex" or "components".'],
    [documentWith({}, { id: '-a' }), 'id must be a letter or digit'],
    [documentWith({}, { position: 1 }), 'colors[1] needs "position"'],
    [documentWith({}, { components: [0, 0, 0] }), 'needs "colorRepresentation"'],
    [documentWith({}, { references: [{ system: 'ral' }] }), 'references[0] needs "code"'],
    [documentWith({}, { legibility: { contrastVsWhite: 22 } }), 'a ratio from 1 to 21'],
    [
      documentWith(
        {},
        { altRepresentations: [{ colorRepresentation: 'HSL', components: [0, 50, 1] }] },
      ),
      'altRepresentations[0].components[1] must be a number from 0 to 1',
    ],
    [inSpace('sRGB', [0, 0]), 'must be 3 numbers, or 4 with alpha, not 2.'],
    [inSpace('DisplayP3', [0, 1.1, 0]), 'components[1] must be a number from 0 to 1'],
    [inSpace('Lab', [101, -500, 500]), 'components[0] must be a number from 0 to 100'],
    [inSpace('OKLCH', [1, 0, 360]), 'components[2] must be a hue from 0 to below 360'],
    [inSpace('sRGB-linear-extended', [-1, 2, 0, 2]), 'components[3] must be a number from 0 to 1'],
  ])('names the one fault in case %#', (document, message) => {
    expect(messages(document)).toEqual([expect.stringContaining(message)]);
    expect(validate(document).valid).toBe(false);
  });

  it('refuses colorSpace and names the fix', () => {
    expect(messages(documentWith({ colorSpace: 'sRGB' }, { components: [0, 0, 0] }))).toEqual([
      expect.stringContaining('Rename it to "colorRepresentation"'),
    ]);
  });

  it('allows one reference in each group', () => {
    const colors = (...groups) =>
      groups.map((groupId) => ({ hex: '#000000', groupId, referenceInGroup: true }));
    expect(messages(documentWith({ colors: colors('a', 'b', undefined, undefined) }))).toEqual([]);
    expect(validate(documentWith({ colors: colors('a', 'a') }))).toMatchObject({
      valid: false,
      diagnostics: [{ code: 'duplicate-group-reference' }],
    });
  });

  it('only warns of a repeated slug, which the schema allows', () => {
    const [palette] = documentWith().palettes;
    expect(validate({ palettes: [palette, palette] })).toMatchObject({
      valid: true,
      diagnostics: [{ severity: 'warning', code: 'duplicate-slug' }],
    });
  });

  it('locates every problem of a text, in order', () => {
    const text = JSON.stringify(documentWith({ slug: 'A' }, { hex: 'x' }), null, 2);
    expect(validate(text, { file: 'a.json' }).diagnostics).toMatchObject([
      { file: 'a.json', line: 5, column: 15 },
      { file: 'a.json', line: 9, column: 18 },
    ]);
    expect(validate('{"palettes": [').diagnostics).toMatchObject([{ code: 'invalid-json' }]);
  });

  it('refuses more colours than the limit', () => {
    const colors = Array(500_001).fill({ hex: '#000000' });
    expect(messages(documentWith({ colors }))).toEqual([expect.stringContaining('500,000')]);
  });
});
