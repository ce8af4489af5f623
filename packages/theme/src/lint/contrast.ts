import { adjustForContrast, contrastRatio, formatRatio } from '@huewright/colour';
import type { Evaluation } from '../compile/compile';
import { isColour } from '../expression/value';
import { describePlace, type Problems } from '../problems';
import { listPairings, type Pairing } from './pairings';

/** Two colours that are too close, and every place where they meet. */
interface Cause {
  foreground: string;
  background: string;
  /** The pairing that asks the most of them, and the first of those. */
  strictest: Pairing;
  modes: Set<string>;
  byLabel: Map<string, Pairing>;
}

const MOST_PLACES_SHOWN = 6;

function findCauses(evaluation: Evaluation): Cause[] {
  const causes = new Map<string, Cause>();
  for (const evaluator of evaluation.evaluators)
    for (const pairing of listPairings(evaluation, evaluator)) {
      const { foreground, background, ratio } = pairing;
      // A foreground with no opacity at all is hidden on purpose.
      if (!isColour(foreground) || !isColour(background) || foreground.slice(7) === '00') continue;
      if (contrastRatio(foreground, background) >= ratio) continue;
      const key = `${foreground} ${background}`;
      const cause: Cause = causes.get(key) ?? {
        foreground,
        background,
        strictest: pairing,
        modes: new Set(),
        byLabel: new Map(),
      };
      causes.set(key, cause);
      if (ratio > cause.strictest.ratio) cause.strictest = pairing;
      cause.modes.add(evaluator.mode);
      cause.byLabel.set(pairing.label, pairing);
    }
  return [...causes.values()];
}

function describeOthers({ byLabel, strictest }: Cause): string {
  const others = [...byLabel.values()].filter(({ label }) => label !== strictest.label);
  if (others.length === 0) return '';
  const shown = others.slice(0, MOST_PLACES_SHOWN).map(({ place }) => describePlace(place));
  const more = others.length - shown.length;
  return ` The same two colours meet at ${shown.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`;
}

/** Reports each pair of colours once, however many settings and modes it stands in. */
export function lintContrast(evaluation: Evaluation, problems: Problems): void {
  for (const cause of findCauses(evaluation)) {
    const { foreground, background, modes } = cause;
    const { label, ratio, place } = cause.strictest;
    const reached = formatRatio(contrastRatio(foreground, background));
    const where = evaluation.evaluators.length > 1 ? ` in ${[...modes].join(' and ')}` : '';
    const passing = adjustForContrast(foreground, background, ratio);
    const advice = passing
      ? `${passing} would pass, and readable() finds such a colour.`
      : 'Change the background.';
    problems.warning(
      'low-contrast',
      `${label} has low contrast${where}: ${reached}, where it needs ${ratio}:1. ${advice}${describeOthers(cause)}`,
      place,
    );
  }
}
