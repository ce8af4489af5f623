import { adjustForContrast, blend, contrastRatio, formatRatio, toHex } from '@huewright/colour';
import type { Evaluation } from '../compile/compile';
import { settingsOf, type VsCodeTheme } from '../compile/editor-theme';
import type { ThemeDocument } from '../document/document';
import type { Evaluator } from '../expression/evaluator';
import { isColour } from '../expression/value';
import { describePlace, quote } from '../problems';
import type { Place } from '../syntax/node';
import { labelOf } from './rules';

interface Pairing {
  /** Such as `"tab.foreground" on "tab.background"`. */
  label: string;
  foreground: unknown;
  background: unknown;
  ratio: number;
  place: Place;
}

const TEXT = 4.5;
const QUIET_TEXT = 3;
const MEANT_TO_RECEDE = /inactive|unfocused|disabled|placeholder|secondary|ghostText/i;
/** Squiggles and cursors are graphics, of which WCAG asks 3:1. */
const NOT_TEXT = /^editor(?:Error|Warning|Info|Hint)\.|Cursor\./;

/** A background as it shows over the editor's, or nothing where that cannot be known. */
function seenOnPage(colour: unknown, { colors }: VsCodeTheme): string | undefined {
  if (!isColour(colour)) return;
  const page = colors['editor.background'];
  const seen = toHex(isColour(page) ? blend(colour, page) : colour);
  return seen.length === 7 ? seen : undefined;
}

function workbenchPairings({ scope }: Evaluator, theme: VsCodeTheme): Pairing[] {
  return [...scope.colors].flatMap(([key, { node }]) => {
    const twin = key.replace(/foreground$/, 'background').replace(/Foreground$/, 'Background');
    if (twin === key || !scope.colors.has(twin)) return [];
    return {
      label: `${quote(key)} on ${quote(twin)}`,
      foreground: theme.colors[key],
      background: seenOnPage(theme.colors[twin], theme),
      ratio: MEANT_TO_RECEDE.test(key) || NOT_TEXT.test(key) ? QUIET_TEXT : TEXT,
      place: node,
    };
  });
}

function syntaxPairings({ rules, semantic }: ThemeDocument, theme: VsCodeTheme): Pairing[] {
  const page = theme.colors['editor.background'];
  const pairing = (subject: string, foreground: unknown, place: Place, own?: unknown): Pairing => ({
    label: `The foreground of ${subject} on ${own ? 'its background' : '"editor.background"'}`,
    foreground,
    background: seenOnPage(own ?? page, theme),
    ratio: QUIET_TEXT,
    place,
  });
  return [
    ...theme.tokenColors.map((rule, i) =>
      pairing(
        labelOf(rule, i),
        rule.settings?.foreground,
        settingsOf(rules[i]!)?.get('foreground') ?? rules[i]!,
        rule.settings?.background,
      ),
    ),
    ...[...semantic].map(([selector, style]) => {
      const value = theme.semanticTokenColors[selector];
      return pairing(
        quote(selector),
        typeof value === 'object' ? value.foreground : value,
        style.fields.get('foreground') ?? style,
      );
    }),
  ];
}

/** Every foreground of one mode, with what it stands on. */
function listPairings(
  { document, editorThemes, pairs }: Evaluation,
  evaluator: Evaluator,
): Pairing[] {
  const theme = editorThemes.find(({ mode }) => mode === evaluator.mode)?.theme;
  const declared = pairs.map(({ foreground, background, ratio, place }) => ({
    label: `${quote(foreground.node.text)} on ${quote(background.node.text)}`,
    foreground: evaluator.valueOf(foreground),
    background: evaluator.valueOf(background),
    ratio,
    place,
  }));
  if (!theme) return declared;
  return [...declared, ...workbenchPairings(evaluator, theme), ...syntaxPairings(document, theme)];
}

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
export function lintContrast(evaluation: Evaluation): void {
  for (const cause of findCauses(evaluation)) {
    const { foreground, background, modes } = cause;
    const { label, ratio, place } = cause.strictest;
    const reached = formatRatio(contrastRatio(foreground, background));
    const where = evaluation.evaluators.length > 1 ? ` in ${[...modes].join(' and ')}` : '';
    const passing = adjustForContrast(foreground, background, ratio);
    const advice = passing
      ? `${passing} would pass, and readable() finds such a colour.`
      : 'Change the background.';
    evaluation.problems.warning(
      'low-contrast',
      `${label} has low contrast${where}: ${reached}, where it needs ${ratio}:1. ${advice}${describeOthers(cause)}`,
      place,
    );
  }
}
