import { idOf, type Entry, type Fields, type ThemeDocument } from '../document/document';
import type { Evaluator } from '../expression/evaluator';
import { asNumber } from '../expression/value';
import type { Problems } from '../problems';
import type { Place } from '../syntax/node';

/** A contrast pair of the theme's own, by the references that it was written with. */
export interface DeclaredPair {
  foreground: Entry;
  background: Entry;
  ratio: number;
  place: Place;
}

const AA = 4.5;

function sideOf(
  pair: Fields,
  name: string,
  evaluators: Evaluator[],
  problems: Problems,
): Entry | undefined {
  const node = pair.fields.get(name);
  const entry = node?.kind === 'scalar' ? { name, node } : undefined;
  if (entry && /^\s*\$/.test(entry.node.text)) {
    if (evaluators.map((evaluator) => evaluator.colourOf(entry)).includes(undefined)) return;
    if (evaluators[0]!.aliasOf(entry)?.section) return entry;
  }
  const message = `The ${name} of a pair must be a reference to a named colour, such as $text.`;
  problems.error('invalid-pair', message, node ?? pair);
}

function ratioOf({ fields }: Fields, evaluator: Evaluator, problems: Problems): number | undefined {
  const node = fields.get('ratio');
  if (!node) return AA;
  const value = node.kind === 'scalar' ? evaluator.valueOf({ name: 'ratio', node }) : NaN;
  if (value === undefined) return;
  const ratio = asNumber(value) ?? NaN;
  if (ratio >= 1 && ratio <= 21) return ratio;
  problems.error(
    'invalid-pair',
    'The ratio of a pair must be a number from 1 to 21, such as 4.5.',
    node,
  );
}

export function readPairs(
  document: ThemeDocument,
  evaluators: Evaluator[],
  problems: Problems,
): DeclaredPair[] {
  return document.pairs.flatMap((place) => {
    const foreground = sideOf(place, 'foreground', evaluators, problems);
    const background = sideOf(place, 'background', evaluators, problems);
    const ratio = ratioOf(place, evaluators[0]!, problems);
    return foreground && background && ratio ? { foreground, background, ratio, place } : [];
  });
}

export const tokenIdOf = (side: Entry, evaluator: Evaluator): string =>
  idOf(evaluator.aliasOf(side)!);
