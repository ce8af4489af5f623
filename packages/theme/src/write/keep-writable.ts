import { parseCssColour } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import { schemeNamed, type Token, type TokenSet } from '@huewright/tokens';
import { quote } from '../problems';

/** The set without what a theme file cannot hold, each part of which is reported. */
export function keepWritable(set: TokenSet, report?: Report): TokenSet {
  const warn = (code: string, message: string): void =>
    report?.({ severity: 'warning', code, message });
  const coloursOf = ({ values }: Token): string[] =>
    Object.values(values).map(({ colour }) => colour);
  const tokens = set.tokens.filter((token) => {
    const odd = coloursOf(token).find((colour) => !parseCssColour(colour));
    if (odd)
      warn(
        'not-a-fixed-colour',
        `A theme holds only fixed colours, so it cannot hold ${quote(token.id)}, which is ${odd}.`,
      );
    return !odd;
  });
  if (set.extensions?.vscode)
    warn(
      'rules-left-out',
      'The syntax rules are not tokens, and are left out. To have all of a theme in one file, use "huewright proof".',
    );
  const [first, second] = set.modes;
  if (second && !schemeNamed(first ?? ''))
    warn(
      'mode-renamed',
      `The first mode of a theme is light or dark, so ${quote(first)} loses its name.`,
    );
  const { axes = [] } = set;
  if (axes.length > 1)
    warn(
      'axes-left-out',
      `A theme has one list of modes, so ${axes.map(({ name }) => quote(name)).join(' and ')} are no longer chosen apart. Every combination is kept as a mode.`,
    );

  const ids = new Set(tokens.map(({ id }) => id));
  return {
    ...set,
    tokens,
    palettes: set.palettes
      .map((palette) => ({ ...palette, tokens: palette.tokens.filter((id) => ids.has(id)) }))
      .filter(({ tokens }) => tokens.length > 0),
    pairs: set.pairs?.filter(
      ({ foreground, background }) => ids.has(foreground) && ids.has(background),
    ),
  };
}
