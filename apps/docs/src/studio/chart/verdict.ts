import { FAIR_SEPARATION } from '#packages/design/src/audit/grade';
import type { Vision } from '@huewright/colour';
import { describeGrade, worstGrade, type Audit, type Grade } from '@huewright/design';
import { auditFound, type FoundPalette, type Place } from '@huewright/picture';
import { describeError } from '../shared/messages';
import { isSeries } from './corrections';

export interface Judged extends FoundPalette {
  audit?: Audit;
  /** Why there is no audit. */
  problem?: string;
}

export interface Verdict {
  /** Absent where something was not measured, which is not a pass. */
  grade?: Grade;
  words: string;
}

/** A place in the picture, with the number that its colour has in the list. */
export interface Pin extends Place {
  label: string;
  isConfused: boolean;
}

export function judge(palette: FoundPalette, page: string): Judged {
  try {
    return { ...palette, audit: auditFound(palette, page, { fixes: false }) };
  } catch (error) {
    return { ...palette, problem: describeError(error) };
  }
}

/** `missing` says what could not be drawn, and `reason` why no colours were found. */
export function verdictOf(
  palettes: Pick<Judged, 'audit' | 'problem'>[],
  { missing, reason }: { missing?: string; reason?: string },
): Verdict {
  const grades = palettes.map(({ audit }) => audit?.grade);
  const grade = worstGrade(missing ? [...grades, undefined] : grades);
  const worst = grade && palettes.find(({ audit }) => audit?.grade === grade)?.audit;
  if (worst) return { grade, words: describeGrade(worst) };
  const problem = palettes.find((palette) => palette.problem)?.problem;
  return { words: missing ?? problem ?? reason ?? 'There are no colours in the list.' };
}

/** Series have numbers and a ramp's steps have letters, since one picture may hold both. */
export const labelOf = (palette: FoundPalette, index: number): string =>
  isSeries(palette) ? `${index + 1}` : (index + 10).toString(36).toUpperCase();

/** The colours that are too alike: in any view, or those that are most alike in `vision`. */
function confusedIn({ audit }: Judged, vision?: Vision): number[] {
  const all = audit?.failures.filter(({ measure }) => /separation|reversals/i.test(measure)) ?? [];
  // With a ring on every pair that only misses the target, the worst would not stand out.
  const worst = all.filter(({ value }) => value < FAIR_SEPARATION);
  return (worst.length > 0 ? worst : all)
    .filter((failure) => !vision || (failure.vision ?? 'normal') === vision)
    .flatMap(({ indices }) => indices);
}

export const pinsOf = (palettes: Judged[], vision?: Vision): Pin[] =>
  palettes.flatMap((palette) => {
    const confused = confusedIn(palette, vision);
    return palette.places
      .map((place, i) => ({
        ...place,
        label: labelOf(palette, i),
        isConfused: confused.includes(i),
      }))
      .filter(({ isConfused }) => isConfused || (!vision && isSeries(palette)));
  });
