import { adjustForContrast, blend, contrastRatio, parseCssColour, toHex } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import { indexTokens, valueIn, type Token, type TokenSet } from '@huewright/tokens';
import type { Pair } from '../../config/config';
import { nameOf, type TokenFinder } from '../../sets/find-token';
import type { PairResult } from './report';
import { REQUIRED_PAIRS, STRICT_PAIRS } from './standard-pairs';

const DEFAULT_RATIO = 4.5;
const LEVELS = { AA: 4.5, AAA: 7, 'AA Large': 3, 'AAA Large': 4.5, UI: 3 };

/** A pair, with its foreground and background tokens where the set has them. */
export interface PairToCheck extends Pick<
  PairResult,
  'foreground' | 'background' | 'required' | 'level'
> {
  tokens: [Token | undefined, Token | undefined];
}

export function standardPairs({ find }: TokenFinder, strict: boolean): PairToCheck[] {
  return [...REQUIRED_PAIRS, ...(strict ? STRICT_PAIRS : [])].map(
    ([foreground, background, required, level, layer]) => ({
      foreground,
      background,
      required,
      level,
      tokens: [find(foreground, layer), find(background, layer)],
    }),
  );
}

export function pairsOfSet(set: TokenSet): PairToCheck[] {
  const tokenById = indexTokens(set);
  return (set.pairs ?? []).map(({ foreground, background, ratio }) => ({
    foreground: nameOf(tokenById(foreground)),
    background: nameOf(tokenById(background)),
    required: ratio,
    tokens: [tokenById(foreground), tokenById(background)],
  }));
}

/** A name that the user wrote and the set lacks is an error: skipping it would hide a typo. */
export function namedPairs(
  pairs: readonly Pair[],
  { find, suggest }: TokenFinder,
  report: Report,
): PairToCheck[] {
  function lookUp(name: string): Token | undefined {
    const token = find(name);
    const message = `A contrast pair names "${name}", which is not a token here.`;
    if (!token)
      report({ severity: 'error', code: 'unknown-token', message: message + suggest(name) });
    return token;
  }
  return pairs.map(({ foreground, background, ratio = DEFAULT_RATIO }) => ({
    foreground,
    background,
    required: ratio,
    tokens: [lookUp(foreground), lookUp(background)],
  }));
}

/** Measures a pair in one mode. `page` is what shows through a translucent background. */
export function checkPair(
  { tokens, ...pair }: PairToCheck,
  mode: string,
  page: string,
): PairResult {
  // A standard pair is only looked for. Any other was asked for, and must not pass unmeasured.
  const status = pair.level ? 'skipped' : 'failed';
  const [top, under] = tokens.map((token) => token && valueIn(token, mode).colour);
  if (top === undefined || under === undefined) {
    const missing = [pair.foreground, pair.background].filter((_, i) => !tokens[i]);
    return { status, mode, ...pair, reason: `no ${missing.join(' or ')}` };
  }
  const unmeasurable = [top, under].find((colour) => !parseCssColour(colour));
  if (unmeasurable !== undefined)
    return { status, mode, ...pair, reason: `${unmeasurable} is not a fixed colour` };

  const background = blend(under, page);
  const ratio = contrastRatio(top, background);
  const colours = { foreground: toHex(blend(top, background)), background: toHex(background) };
  const passedLevels = Object.entries(LEVELS).flatMap(([level, least]) =>
    ratio >= least ? level : [],
  );
  const measured = { mode, ...pair, ratio, colours, passedLevels };
  if (ratio >= pair.required) return { status: 'passed', ...measured };
  const suggestion = adjustForContrast(top, background, pair.required);
  return { status: 'failed', ...measured, ...(suggestion && { suggestion }) };
}
