import fc from 'fast-check';
import { expect, test } from 'vitest';
import { locate, locateLine } from '../src/index';

test.each(['\n', '\r\n', '\r'])('lines end at %j', (end) => {
  const source = { path: 'a.yaml', text: ['one', 'two: x', ''].join(end) };
  expect(locate(source, source.text.indexOf('x'))).toMatchObject({
    file: 'a.yaml',
    line: 2,
    column: 6,
    excerpt: 'two: x',
  });
});

test('the excerpt holds the character at the place, however long the line', () => {
  const filler = fc.string({ unit: fc.constantFrom('a', 'bbbbbbbbbb'.repeat(9), '\n', '\r\n') });
  fc.assert(
    fc.property(filler, filler, (before, after) => {
      const source = { path: 'a', text: `${before}X${after}` };
      const place = locate(source, before.length);
      expect(place.excerpt[place.column - place.excerptColumn]).toBe('X');
      expect(place.excerpt.length).toBeLessThanOrEqual(240);
      expect(locateLine(source, place.line, place.column)).toEqual(place);
    }),
  );
});
