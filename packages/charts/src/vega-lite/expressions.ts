import type { CategoricalDescription } from '@huewright/d3';
import { asKey, placeOfOther, spellingsOf } from '../shared/categories';
import { endsOf, isCyclic, logSideOf } from '../shared/quantities';
import type { Quantitative } from '../shared/read-scale';

// JSON allows these two line breaks inside a string, and Vega's expressions do not.
export const literal = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\u2028\u2029]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16)}`,
  );

/** Reads a field as Vega-Lite names it: dots and brackets go deeper, and a backslash escapes them. */
export function accessField(field: string): string {
  const steps = field.match(/(?:\\.|[^.[\]\\])+/gs) ?? [];
  const names = steps.map((step) => step.replace(/^(['"])(.*)\1$/, '$2').replace(/\\(.)/gs, '$1'));
  return names.reduce((outer, name) => `(${outer} || {})[${literal(name)}]`, 'datum');
}

const isBlank = (cell: string): string => `(!isValid(${cell}) || trim('' + ${cell}) === '')`;

const matches = (text: string, pattern: RegExp): string =>
  `test(regexp(${literal(pattern.source)}), ${text})`;

/** The scale reads text with no zone as UTC, where a browser would take its own zone. */
function readDate(cell: string): string {
  const text = `trim(${cell})`;
  const isDateText = `isString(${cell}) && ${matches(text, /(^|\D)\d{4}(\D|$)/)}`;
  const isUnambiguous = matches(text, /^\d{4}(-\d\d){0,2}$|(Z|UTC|:[\d.]+ ?[-+][\d:]+)$/);
  const inUtc = `replace(${text}, regexp('([0-9])T'), '$1 ') + ' UTC'`;
  return `${isDateText} ? toDate(${isUnambiguous} ? ${text} : ${inUtc}) : toNumber(${cell})`;
}

/** Steps that each work on the result of the last, to give the number that the scale would colour. */
export function readQuantity(description: Quantitative, cell: string, result: string): string[] {
  const number = description.dates ? readDate(cell) : `toNumber(${cell})`;
  const steps = [`${isBlank(cell)} ? null : ${number}`];

  const side = logSideOf(description);
  if (side !== 0) steps.push(`${result} * ${side} >= 0 ? ${result} : null`);
  if (isCyclic(description)) {
    const [least, most] = endsOf(description);
    const turn = most - least;
    const wrapped = `${least} + ((${result} - (${least})) % ${turn} + ${turn}) % ${turn}`;
    steps.push(`isValid(${result}) ? ${wrapped} : null`);
  }
  return steps;
}

/** Steps that give a cell's key: its own, "Other", or null. */
export function readKey(
  description: CategoricalDescription,
  cell: string,
  result: string,
): string[] {
  const keys = description.domain.map((key) => asKey('Vega-Lite', key));
  const spellings = spellingsOf('Vega-Lite', description);
  const texts = literal([...spellings.keys()]);
  const found = literal([...spellings.values()].map((place) => keys[place]));
  const other = literal(keys[placeOfOther(description) ?? -1] ?? null);
  return [
    `isValid(${cell}) ? indexof(${texts}, '' + ${cell}) : -1`,
    `${result} >= 0 ? ${found}[${result}] : ${isBlank(cell)} ? null : ${other}`,
  ];
}
