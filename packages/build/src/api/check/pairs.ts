import { adjustForContrast, blend, contrastRatio, parseCssColour, toHex } from '@huewright/colour';
import { hasValueIn, valueIn } from '@huewright/tokens';
import { isTranslucent } from '../../sets/roles/page';
import type { PairToCheck } from './choose-pairs';
import type { PairResult } from './report';

const SAME_AS_PAGE = 1.2;
const LEVELS = { AA: 4.5, AAA: 7, 'AA Large': 3, 'AAA Large': 4.5, UI: 3 };

/** Measures a pair in one mode. `page` is what shows through a translucent background. */
export function checkPair(
  { tokens, ...pair }: PairToCheck,
  mode: string,
  page: string,
): PairResult {
  // A standard or inferred pair is only looked for. Any other was asked for, and must not pass unmeasured.
  const status = pair.level || pair.inferred ? 'skipped' : 'failed';
  const [top, under] = tokens.map((token) => token && valueIn(token, mode).colour);
  if (top === undefined || under === undefined) {
    const missing = [pair.foreground, pair.background].filter((_, i) => !tokens[i]);
    return { status, mode, ...pair, reason: `no ${missing.join(' or ')}` };
  }
  const unset = [pair.foreground, pair.background].filter((_, i) => !hasValueIn(tokens[i]!, mode));
  if (unset.length > 0)
    return { status: 'skipped', mode, ...pair, reason: `no ${unset.join(' or ')} in this mode` };
  const unmeasurable = [top, under].find((colour) => !parseCssColour(colour));
  if (unmeasurable !== undefined)
    return { status, mode, ...pair, reason: `${unmeasurable} is not a fixed colour` };

  const background = blend(under, page);
  const ratio = contrastRatio(top, background);
  // White text on a faint tint is for a button or a picture that we know nothing of.
  const isForElsewhere = isTranslucent(under) && contrastRatio(top, page) < SAME_AS_PAGE;
  if (pair.inferred && isForElsewhere && ratio < pair.required)
    return { status, mode, ...pair, reason: 'it is translucent, and not made for the page' };
  const colours = { foreground: toHex(blend(top, background)), background: toHex(background) };
  const passedLevels = Object.entries(LEVELS).flatMap(([level, least]) =>
    ratio >= least ? level : [],
  );
  const measured = { mode, ...pair, ratio, colours, passedLevels };
  if (ratio >= pair.required) return { status: 'passed', ...measured };
  const suggestion = adjustForContrast(top, background, pair.required);
  return { status: 'failed', ...measured, ...(suggestion && { suggestion }) };
}
