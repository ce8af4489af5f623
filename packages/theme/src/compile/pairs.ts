import type { Entry, Fields } from '../document/document';
import type { Evaluator } from '../expression/evaluator';
import { asNumber } from '../expression/value';
import type { Place } from '../syntax/node';

/** A contrast pair of the theme's own, by the references that it was written with. */
export interface DeclaredPair {
  foreground: Entry;
  background: Entry;
  ratio: number;
  place: Place;
}

const AA = 4.5;

function sideOf(pair: Fields, name: string, evaluators: Evaluator[]): Entry | undefined {
  const node = pair.fields.get(name);
  const entry = node?.kind === 'scalar' ? { name, node } : undefined;
  if (entry && /^\s*\$/.test(entry.node.text)) {
    if (evaluators.map((evaluator) => evaluator.colourOf(entry)).includes(undefined)) return;
    if (evaluators[0]!.aliasOf(entry)?.section) return entry;
  }
  const message = `The ${name} of a pair must be a reference to a named colour, such as $text.`;
  evaluators[0]!.problems.error('invalid-pair', message, node ?? pair);
}

function ratioOf({ fields }: Fields, evaluator: Evaluator): number | undefined {
  const node = fields.get('ratio');
  if (!node) return AA;
  const value = node.kind === 'scalar' ? evaluator.valueOf({ name: 'ratio', node }) : NaN;
  if (value === undefined) return;
  const ratio = asNumber(value) ?? NaN;
  if (ratio >= 1 && ratio <= 21) return ratio;
  evaluator.problems.error(
    'invalid-pair',
    'The ratio of a pair must be a number from 1 to 21, such as 4.5.',
    node,
  );
}

export function readPairs(evaluators: Evaluator[]): DeclaredPair[] {
  return evaluators[0]!.document.pairs.flatMap((place) => {
    const foreground = sideOf(place, 'foreground', evaluators);
    const background = sideOf(place, 'background', evaluators);
    const ratio = ratioOf(place, evaluators[0]!);
    return foreground && background && ratio ? { foreground, background, ratio, place } : [];
  });
}
