import { evaluateColour, needsBrowser } from '@huewright/colour';
import type { Diagnostic } from '@huewright/diagnostics';
import type { Token, TokenSet } from '@huewright/tokens';

/** Sass files and Tailwind configs know one set of colours, and say nothing of the page behind them. */
export const MODE = 'light';

/** Text that can stand where CSS takes a colour, worked out unless it needs a browser. */
export const readCssColour = (text: string): string | undefined =>
  evaluateColour(text) ?? (needsBrowser(text) ? text : undefined);

export const isCssColour = (text: string): boolean => readCssColour(text) !== undefined;

/** A value that was meant as a colour is an error. Any other is left out, with a warning. */
export function notAColour(name: string, value: string): Diagnostic {
  return /^#|^(?:rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(/i.test(value)
    ? {
        severity: 'error',
        code: 'invalid-colour',
        message: `"${name}" is ${value}, which is not a valid colour. Write one such as #0a52bf or rgb(10 82 191).`,
      }
    : {
        severity: 'warning',
        code: 'not-a-colour',
        message: `"${name}" is ${value || 'empty'}, which is not a colour, so it is left out.`,
      };
}

export const toToken = (id: string, path: string[], colour: string): Token => ({
  id,
  path,
  layer: 'raw',
  values: { [MODE]: { colour } },
});

export const toSet = (name: string, tokens: Token[]): TokenSet => ({
  metadata: { name },
  modes: [MODE],
  tokens,
  palettes: [],
});
