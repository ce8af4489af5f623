import { blend, toHex } from '@huewright/colour';
import type { Evaluation } from '../compile/compile';
import type { VsCodeTheme } from '../compile/editor-theme';
import { settingsOf } from '../compile/rules';
import type { ThemeDocument } from '../document/document';
import type { Evaluator } from '../expression/evaluator';
import { isColour } from '../expression/value';
import { quote } from '../problems';
import type { Place } from '../syntax/node';
import { labelOf } from './token-colours';

export interface Pairing {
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
export function listPairings(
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
