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
import { ANY, listRepresentations, REPRESENTATIONS, UNIT, type Range } from './colour-value';
import type { Representation } from './document';
import { isUri } from './uri';

export const STRICT_HEX = /^#(?:[\da-f]{2}){3,4}$/i;
export const ID = /^[A-Za-z\d][\w.-]*$/;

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

/** The objects that `parent` lists under `key`, with their paths. The rules flag anything else there. */
export function childrenOf(parent: unknown, key: string, path: JsonPath): [JsonObject, JsonPath][] {
  const list = isJsonObject(parent) ? parent[key] : undefined;
  if (!Array.isArray(list)) return [];
  return list.flatMap((child, i) => (isJsonObject(child) ? [[child, [...path, key, i]]] : []));
}

/** Warns of repeats, which the schema lets through but which give two things one name. */
function warnOfRepeats(children: [JsonObject, JsonPath][], key: string, flag: Flag): void {
  const firsts = new Map<string, string>();
  for (const [{ [key]: value }, path] of children) {
    if (typeof value !== 'string') continue;
    if (!firsts.has(value)) firsts.set(value, `${path.at(-2)}[${path.at(-1)}]`);
    else
      flag({
        severity: 'warning',
        code: `duplicate-${key}`,
        message: `repeats "${value}" from ${firsts.get(value)}. Rename one.`,
        path: [...path, key],
      });
  }
}

function checkColoursTogether(palette: JsonObject, path: JsonPath, flag: Flag): void {
  const colours = childrenOf(palette, 'colors', path);
  const some = (key: string): boolean => colours.some(([colour]) => colour[key] !== undefined);
  const representation = palette.colorRepresentation ?? palette.colorSpace;
  if (some('components') && representation === undefined)
    flag(missing(path, '"colorRepresentation", since its colours have components'));

  const positioned = some('position');
  const references = new Map<string, unknown>();
  for (const [{ components, position, groupId, referenceInGroup }, at] of colours) {
    checkComponents(components, representation, [...at, 'components'], flag);
    if (positioned && position === undefined)
      flag(missing(at, '"position", since another colour of the palette has one'));
    if (referenceInGroup !== true || typeof groupId !== 'string') continue;
    if (!references.has(groupId)) references.set(groupId, at.at(-1));
    else
      flag({
        code: 'duplicate-group-reference',
        message: `makes a second reference in the group "${groupId}", after colors[${references.get(groupId)}]. Keep one.`,
        path: [...at, 'referenceInGroup'],
      });
  }
  warnOfRepeats(colours, 'id', flag);
}

/** Every rule of PaletteJSON v0.1. */
export function createDocumentRule(): Rule {
  const text = must('a string', (value) => typeof value === 'string');
  const uri = must('a whole address, such as https://example.org', isUri);
  const id = matching('a letter or digit, then letters, digits, ".", "_" or "-"', ID);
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
      hex: matching('#RRGGBB or #RRGGBBAA', STRICT_HEX),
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
      whole: (document, path, flag) =>
        warnOfRepeats(childrenOf(document, 'palettes', path), 'slug', flag),
    },
  );
}
