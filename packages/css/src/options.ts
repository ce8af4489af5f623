import { DiagnosticError, didYouMean } from '@huewright/diagnostics';
import type { Layer, TokenSet } from '@huewright/tokens';

export const LAYERS: readonly Layer[] = ['raw', 'semantic', 'component'];
export const DARK_MODES = ['auto', 'media', 'attribute', 'class', 'light-dark'] as const;

/** How a page picks its mode. `auto` is `media`, overridden by `attribute` (`data-theme`). */
export type DarkMode = (typeof DARK_MODES)[number];

export interface NameOptions {
  /** What names start with, by layer, in place of the set's own. `''` gives no prefix. */
  prefixes?: Partial<Record<Layer, string>>;
  /** The layers to write. Default: all. */
  layers?: readonly Layer[];
}

export interface ScssOptions extends NameOptions {
  /** Whether an alias points at its token (the default) or repeats the colour. */
  references?: boolean;
  /** Writes this mode alone. */
  mode?: string;
  /** Leaves out comments and white space. */
  minify?: boolean;
}

export interface CssOptions extends ScssOptions {
  /** Where the variables are declared. Default: `:root`. */
  selector?: string;
  /** Default: `auto`. */
  darkMode?: DarkMode;
}

export function invalidOption(message: string): DiagnosticError {
  return new DiagnosticError([{ severity: 'error', code: 'invalid-option', message }]);
}

export function assertOneOf(kind: string, value: string, allowed: readonly string[]): void {
  if (allowed.includes(value)) return;
  throw invalidOption(
    `There is no ${kind} "${value}". Use one of: ${allowed.join(', ')}.${didYouMean(String(value), allowed)}`,
  );
}

/** The modes to write, the default first. Throws a `DiagnosticError` for one that the set lacks. */
export function selectModes(set: TokenSet, { mode }: ScssOptions): [string, ...string[]] {
  if (mode === undefined) return set.modes as [string, ...string[]];
  assertOneOf('mode', mode, set.modes);
  return [mode];
}
