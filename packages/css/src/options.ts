import { DiagnosticError, didYouMean } from '@huewright/diagnostics';
import {
  MODE_NAMES,
  schemeNamed,
  type Layer,
  type ModeName,
  type TokenSet,
} from '@huewright/tokens';

export const DARK_MODES = ['auto', 'media', 'attribute', 'class', 'light-dark'] as const;

/** How a page picks its mode. `auto` is `media`, overridden by `attribute` (`data-theme`). */
export type DarkMode = (typeof DARK_MODES)[number];

export const NAME_CASES = ['keep', 'kebab'] as const;

/** `kebab` gives Style Dictionary's names: `Brand Blue.onHover` is `brand-blue-on-hover`. */
export type NameCase = (typeof NAME_CASES)[number];

export interface NameOptions {
  /** What names start with, by layer, in place of the set's own. `''` gives no prefix. */
  prefixes?: Partial<Record<Layer, string>>;
  /** The layers to write. Default: all. */
  layers?: readonly Layer[];
  /** Default: `keep`. */
  nameCase?: NameCase;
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
  /** Whether an alias stays a `var()` when its token's layer is left out, to be written elsewhere. */
  keepReferences?: boolean;
  /** Gives the colour for browsers that lack `oklch()`, `lab()` and `color()`, to be written as well. */
  fallback?: (colour: string) => string;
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

/**
 * The modes to write, the default first. Throws a `DiagnosticError` for one that the set lacks.
 * @internal
 */
export function selectModes(set: TokenSet, { mode }: ScssOptions): [string, ...string[]] {
  if (mode === undefined) return set.modes as [string, ...string[]];
  const chosen = findScheme(mode, set.modes) ?? mode;
  assertOneOf('mode', chosen, set.modes);
  return [chosen];
}

/** The one of `names` that stands for a colour scheme: `dark`, or failing that `Dark` or `DARK`. */
export function findScheme(scheme: string, names: readonly string[]): string | undefined {
  return names.includes(scheme) ? scheme : names.find((name) => schemeNamed(name) === scheme);
}

/** The colour scheme that one of `names` stands for, if any. */
export function schemeOf(name: string, names: readonly string[]): ModeName | undefined {
  return MODE_NAMES.find((scheme) => findScheme(scheme, names) === name);
}

/** The names for light and for dark, where both are there. */
export function findBothSchemes(names: readonly string[]): [string, string] | undefined {
  const [light, dark] = MODE_NAMES.map((scheme) => findScheme(scheme, names));
  return light === undefined || dark === undefined ? undefined : [light, dark];
}
