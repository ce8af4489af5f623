import fc from 'fast-check';

export const documentWith = (palette = {}, first = {}) => ({
  palettes: [
    {
      name: 'Sea',
      slug: 'sea',
      type: 'categorical',
      colors: [{ hex: '#0A52BF', ...first }, { hex: '#ffffff' }],
      ...palette,
    },
  ],
});

const between = (min, max) => fc.double({ min, max, noNaN: true }).map((n) => n + 0);
const unit = between(0, 1);
const wide = between(-200, 200);
const hue = between(0, 359.99);
const COMPONENTS = {
  sRGB: [unit, unit, unit],
  DisplayP3: [unit, unit, unit],
  Lab: [between(0, 100), wide, wide],
  OKLCH: [unit, unit, hue],
  'sRGB-linear-extended': [wide, wide, wide],
  HSL: [hue, unit, unit],
};
const representation = fc.constantFrom(...Object.keys(COMPONENTS));
const components = (name) =>
  fc.oneof(fc.tuple(...COMPONENTS[name]), fc.tuple(...COMPONENTS[name], unit));
const text = fc.string({ unit: fc.constantFrom(...'aB1 -é藍"\\\n'), maxLength: 4 });
const id = fc.constantFrom('a', 'A', '1', '2', 'a-2', 'x.y_z', 'constructor');

const colour = (name, positioned) =>
  fc.record(
    {
      id,
      name: fc.oneof(id, text),
      hex: fc.constantFrom('#0A52BF', '#0a52bf80', '#ffffffFF'),
      components: components(name),
      ...(positioned && { position: fc.integer({ min: 1, max: 4 }) }),
      groupId: id,
      referenceInGroup: fc.constant(false),
      notes: text,
      altRepresentations: fc.array(
        representation.chain((other) =>
          fc.record({ colorRepresentation: fc.constant(other), components: components(other) }),
        ),
        { maxLength: 2 },
      ),
      references: fc.array(fc.record({ system: fc.constant('ral'), code: text, note: text }), {
        maxLength: 1,
      }),
      legibility: fc.record({ luminance: unit }),
    },
    { requiredKeys: positioned ? ['hex', 'position'] : ['components'] },
  );

const palette = fc.tuple(representation, fc.boolean()).chain(([name, positioned]) =>
  fc.record(
    {
      name: text,
      slug: fc.constantFrom('a', 'a-2', 'b'),
      type: fc.constantFrom('categorical', 'sequential', 'diverging'),
      colorRepresentation: fc.constant(name),
      colors: fc.array(colour(name, positioned), { minLength: 2, maxLength: 4 }),
      description: text,
      version: text,
      license: text,
      author: fc.record({ name: text, url: fc.constant('https://example.org/a?b=%20') }),
      tags: fc.array(text, { maxLength: 2 }),
      aliases: fc.dictionary(text, fc.array(text, { maxLength: 2 }), { maxKeys: 2 }),
      accessibility: fc.constant({
        cvdTestedFor: ['tritanopia'],
        cvdMaxDistinctClasses: { tritanopia: 2 },
      }),
    },
    { requiredKeys: ['name', 'slug', 'type', 'colorRepresentation', 'colors'] },
  ),
);

/** Valid documents as JSON text, with every feature of the format. */
export const anyDocument = fc
  .record(
    {
      specVersion: fc.constant('0.1.2'),
      palettes: fc.array(palette, { minLength: 1, maxLength: 3 }),
    },
    { requiredKeys: ['palettes'] },
  )
  .map((document) => JSON.stringify(document));
