import {
  anything,
  fields,
  invalid,
  isJsonObject,
  listOf,
  mapOf,
  matching,
  missing,
  must,
  oneOf,
} from '@huewright/diagnostics';
import type { Flag, JsonObject, JsonPath, Rule } from '@huewright/diagnostics';
import { PALETTE_TYPES } from '@huewright/tokens';
import type { Representation } from './document';
import { ANY, listRepresentations, REPRESENTATIONS, UNIT, type Range } from './representations';
import { isUri } from './uri';

const RATIO: Range = { wanted: 'a ratio from 1 to 21', holds: (n) => n >= 1 && n <= 21 };
const COUNT: Range = {
  wanted: 'a whole number from 1 up',
  holds: (n) => Number.isInteger(n) && n >= 1,
};

const within = ({ wanted, holds }: Range): Rule =>
  must(wanted, (value) => Number.isFinite(value) && holds(value as number));

function checkComponents(value: unknown, name: unknown, path: JsonPath, flag: Flag): void {
  if (value === undefined) return;
  if (!Array.isArray(value)) return flag(invalid(path, 'a list of numbers', value));
  if (value.length < 3 || value.length > 4)
    return flag(invalid(path, '3 numbers, or 4 with alpha', value.length));
  const known = listRepresentations().includes(name as Representation);
  const ranges = known ? REPRESENTATIONS[name as Representation].ranges : [];
  for (const [i, component] of value.entries())
    within(ranges[i] ?? ANY)(component, [...path, i], flag);
}

/** The objects in a list, with their indexes. Anything else in it has been flagged already. */
const objectsIn = (list: unknown): [number, JsonObject][] =>
  Array.isArray(list) ? [...list.entries()].filter(([, item]) => isJsonObject(item)) : [];

/** Warns of repeats, which the schema lets through but which give two things one name. */
function warnOfRepeats(list: unknown, key: string, path: JsonPath, flag: Flag): void {
  const firsts = new Map<unknown, number>();
  for (const [i, { [key]: value }] of objectsIn(list)) {
    if (typeof value !== 'string') continue;
    if (!firsts.has(value)) firsts.set(value, i);
    else
      flag({
        severity: 'warning',
        code: `duplicate-${key}`,
        message: `repeats "${value}" from ${path.at(-1)}[${firsts.get(value)}]. Rename one.`,
        path: [...path, i, key],
      });
  }
}

function checkColoursTogether(palette: JsonObject, path: JsonPath, flag: Flag): void {
  const colours = objectsIn(palette.colors);
  const some = (key: string): boolean => colours.some(([, colour]) => colour[key] !== undefined);
  const representation = palette.colorRepresentation ?? palette.colorSpace;
  if (some('components') && representation === undefined)
    flag(missing(path, '"colorRepresentation", since its colours have components'));

  const positioned = some('position');
  const references = new Map<string, number>();
  for (const [i, { components, position, groupId, referenceInGroup }] of colours) {
    const at = [...path, 'colors', i];
    checkComponents(components, representation, [...at, 'components'], flag);
    if (positioned && position === undefined)
      flag(missing(at, '"position", since another colour of the palette has one'));
    if (referenceInGroup !== true || typeof groupId !== 'string') continue;
    if (!references.has(groupId)) references.set(groupId, i);
    else
      flag({
        code: 'duplicate-group-reference',
        message: `makes a second reference in the group "${groupId}", after colors[${references.get(groupId)}]. Keep one.`,
        path: [...at, 'referenceInGroup'],
      });
  }
  warnOfRepeats(palette.colors, 'id', [...path, 'colors'], flag);
}

/** Every rule of PaletteJSON v0.1. */
export function createDocumentRule(): Rule {
  const text = must('a string', (value) => typeof value === 'string');
  const uri = must('a whole address, such as https://example.org', isUri);
  const id = matching(
    'a letter or digit, then letters, digits, ".", "_" or "-"',
    /^[A-Za-z\d][\w.-]*$/,
  );
  const colorRepresentation = oneOf(listRepresentations());
  const checkedWithItsRepresentation = anything;

  const alternative = fields(
    { colorRepresentation, components: checkedWithItsRepresentation },
    {
      required: ['colorRepresentation', 'components'],
      whole: (entry, path, flag) =>
        checkComponents(entry.components, entry.colorRepresentation, [...path, 'components'], flag),
    },
  );

  const reference = fields(
    {
      system: oneOf(['pantone', 'ral', 'ncs', 'other']),
      code: text,
      library: text,
      collection: text,
      note: text,
    },
    { required: ['system', 'code'] },
  );

  const colour = fields(
    {
      id,
      name: text,
      hex: matching('#RRGGBB or #RRGGBBAA', /^#(?:[\da-f]{2}){3,4}$/i),
      components: checkedWithItsRepresentation,
      altRepresentations: listOf(alternative),
      references: listOf(reference),
      position: within(COUNT),
      groupId: id,
      referenceInGroup: must('true or false', (value) => typeof value === 'boolean'),
      notes: text,
      legibility: fields({
        luminance: within(UNIT),
        contrastVsWhite: within(RATIO),
        contrastVsBlack: within(RATIO),
        preferredText: oneOf(['light', 'dark']),
      }),
    },
    {
      whole({ hex, components }, path, flag) {
        if (hex === undefined && components === undefined)
          flag(missing(path, '"hex" or "components"'));
      },
    },
  );

  const palette = fields(
    {
      name: text,
      slug: matching(
        'lower-case letters and digits with single hyphens between',
        /^(?!-|.*--|.*-$)[a-z\d-]+$/,
      ),
      type: oneOf(PALETTE_TYPES),
      description: text,
      version: text,
      author: fields({ name: text, url: uri }),
      license: text,
      tags: listOf(text),
      colorRepresentation,
      colors: listOf(colour, 2),
      accessibility: fields({
        cvdTestedFor: listOf(oneOf(['protanopia', 'deuteranopia', 'tritanopia', 'achromatopsia'])),
        cvdMaxDistinctClasses: mapOf(within(COUNT)),
        tools: listOf(text),
        notes: text,
      }),
      aliases: mapOf(listOf(text)),
    },
    { required: ['name', 'slug', 'type', 'colors'], whole: checkColoursTogether },
  );

  return fields(
    {
      $schema: uri,
      specVersion: matching('"0.1" or "0.1.x"', /^0\.1(?:\..*)?$/),
      palettes: listOf(palette, 1),
    },
    {
      required: ['palettes'],
      whole: ({ palettes }, path, flag) =>
        warnOfRepeats(palettes, 'slug', [...path, 'palettes'], flag),
    },
  );
}
