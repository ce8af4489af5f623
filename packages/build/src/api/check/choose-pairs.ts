// Which pairs are measured: the standard ones, the file's own, those that names point to, and the user's.
import type { Report } from '@huewright/diagnostics';
import { indexTokens, type Token, type TokenSet } from '@huewright/tokens';
import type { Config, Pair } from '../../config/config';
import { createTokenFinder, nameOf, toWords, type TokenFinder } from '../../sets/find-token';
import { DISABLED } from '../../sets/roles/conventions';
import { readNames, type Names } from '../../sets/roles/names';
import {
  findBodyText,
  findLabels,
  findPairs,
  pageAsToken,
  type TokenPair,
} from '../../sets/roles/pairs';
import type { PairResult } from './report';
import { REQUIRED_PAIRS, STRICT_PAIRS } from './standard-pairs';

const TEXT_RATIO = 4.5;

/** A pair, with its foreground and background tokens where the set has them. */
export interface PairToCheck extends Pick<
  PairResult,
  'foreground' | 'background' | 'required' | 'level' | 'inferred'
> {
  tokens: [Token | undefined, Token | undefined];
}

const toPair = (tokens: TokenPair, required = TEXT_RATIO): PairToCheck => ({
  foreground: nameOf(tokens[0]),
  background: nameOf(tokens[1]),
  required,
  tokens,
});
const infer = (tokens: TokenPair): PairToCheck => ({ ...toPair(tokens), inferred: true });
const keyOf = ({ tokens }: PairToCheck): string => JSON.stringify(tokens.map((token) => token?.id));
const isDisabled = (token: Token): boolean => DISABLED.test(toWords(nameOf(token)));

function standardPairs({ find }: TokenFinder, { called }: Names, strict: boolean): PairToCheck[] {
  // A prefix is looked past only where the set plainly follows this scheme.
  const follows =
    called('text-primary', 'bg-primary').length === 2 && !called('bg', 'background')[0];
  return [...REQUIRED_PAIRS, ...(strict ? STRICT_PAIRS : [])].map(
    ([foreground, background, required, level, layer]) => {
      const lookUp = (name: string): Token | undefined =>
        find(name, layer) ?? (follows ? called(name)[0] : undefined);
      return {
        foreground,
        background,
        required,
        level,
        tokens: [lookUp(foreground), lookUp(background)],
      };
    },
  );
}

/** A name that the user wrote and the set lacks is an error: skipping it would hide a typo. */
function namedPairs(pair: Pair, { select }: TokenFinder, report: Report): PairToCheck[] {
  const [texts, backgrounds] = [pair.foreground, pair.background].map((name) => {
    const found = select(name, 'A contrast pair', report);
    const enabled = found.filter((token) => !isDisabled(token));
    if (found.length === 0 || !name.includes('*')) return [{ name, token: found[0] }];
    return (enabled.length > 0 ? enabled : found).map((token) => ({ name: nameOf(token), token }));
  });
  const all = texts!.flatMap((text) =>
    backgrounds!.map((under): PairToCheck => ({
      foreground: text.name,
      background: under.name,
      required: pair.ratio ?? TEXT_RATIO,
      tokens: [text.token, under.token],
    })),
  );
  // A pattern may take in the background itself.
  return all.length > 1 ? all.filter(({ tokens }) => tokens[0] !== tokens[1]) : all;
}

/** The set must have been given its roles. */
export function choosePairs(
  set: TokenSet,
  { pairs = [], background, strict }: Config & { strict: boolean },
  report: Report,
): PairToCheck[] {
  const [finder, names, tokenById] = [createTokenFinder(set), readNames(set), indexTokens(set)];
  const named = pairs.map((pair) => namedPairs(pair, finder, report));
  const rated = new Set(
    named
      .filter((_, i) => pairs[i]!.ratio)
      .flat()
      .map(keyOf),
  );
  const standard = standardPairs(finder, names, strict).filter(
    (pair) => pair.level?.startsWith('AAA') || !rated.has(keyOf(pair)),
  );

  const page = pageAsToken(set, [background ? finder.find(background) : undefined], names);
  const bodyText = findBodyText(set, names);
  const labels = set.palettes.flatMap((palette) =>
    findLabels(palette, palette.tokens.map(tokenById), page, names),
  );

  // A pair that the user gives says what its text stands on. The body's stands on the page as well.
  const namedKeys = new Set(named.flat().map(keyOf));
  const placed = new Set(named.flat().map(({ tokens }) => tokens[0]));
  const stands = (pair: PairToCheck): boolean =>
    !namedKeys.has(keyOf(pair)) && (pair.tokens[0] === bodyText || !placed.has(pair.tokens[0]));
  // The CSS reader lists each `x-foreground` itself, by its name alone.
  const own = (set.pairs ?? [])
    .map(({ foreground, background, ratio }) =>
      toPair([tokenById(foreground), tokenById(background)], ratio),
    )
    .filter(
      (pair) =>
        !/(?:^|[-.])foreground$/.test(pair.foreground) ||
        (stands(pair) && !isDisabled(pair.tokens[0]!)),
    );

  const listed = new Set([...standard, ...own].map(keyOf));
  const body: TokenPair[] = bodyText ? [[bodyText, page]] : [];
  const inferred = [...body, ...labels, ...findPairs(set, names)]
    .map(infer)
    .filter((pair) => stands(pair) && !listed.has(keyOf(pair)) && listed.add(keyOf(pair)));
  return [...standard, ...own, ...inferred, ...named.flat()];
}
