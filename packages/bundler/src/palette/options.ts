import type { FormatOptions } from '@huewright/build';
import { didYouMean, isJsonObject, type Diagnostic } from '@huewright/diagnostics';

type OneOrMore = string | readonly string[];

export interface TailwindOptions {
  /** A version 3 config, or a version 4 stylesheet. Default: `./tailwind.config.js` (or `.cjs`, `.mjs`, `.ts`), and in Vite also `resources/css/app.css`. */
  config?: string;
  /** One shade a colour (`false`, the default), all, a list, or labels by shade. */
  shades?: FormatOptions['shades'];
  /** The part of the theme to read, with dots. Default: `colors`. */
  path?: string;
  /** Whether Tailwind's own colours are read, where the theme keeps them. Default: true. */
  defaults?: boolean;
}

export interface SassOptions {
  /** The folder of `files`. Default: `resources/assets/styles/config`. */
  path?: string;
  /** Default: `['variables.scss']`. */
  files?: OneOrMore;
  /** With or without `$`. Default: `['colors']`. */
  variables?: OneOrMore;
}

export interface PaletteOptions {
  /** Relative to the bundler's output folder. Default: `palette.json`. */
  output?: string;
  /** Put before `output`: `../` leaves the output folder. */
  output_prepend?: string;
  /** Whether `output` is a theme.json, of which only the palette is replaced. */
  wp_theme_json?: boolean;
  /**
   * A theme.json whose own entries are kept, after those of Tailwind and Sass. It may be the output.
   * Where it is not, it is left as it is, and the output starts as a copy of it.
   */
  base?: string;
  /** Globs of the colours to leave out. Default: `transparent` and `inherit`. */
  blacklist?: OneOrMore;
  /** Which source wins a slug that both have. Default: `tailwind`. */
  priority?: 'tailwind' | 'sass';
  /** Indents a plain list. A theme.json keeps its own indentation. */
  pretty?: boolean;
  /** `false` turns this source off. */
  tailwind?: TailwindOptions | false;
  /** `false` turns this source off. */
  sass?: SassOptions | false;
}

type Kind = [description: string, test: (value: unknown) => boolean];
type Shape = Record<string, Kind | { fields: Shape }>;

const isText = (value: unknown): boolean => typeof value === 'string';
const TEXT: Kind = ['text', isText];
const FLAG: Kind = ['true or false', (value) => typeof value === 'boolean'];
const LIST: Kind = ['text, or a list of text', (value) => [value].flat().every(isText)];
const SHADES: Kind = [
  'true, false, a list, or labels by shade',
  (value) => typeof value === 'boolean' || typeof value === 'object',
];

const SHAPE: Record<keyof PaletteOptions, Shape[string]> = {
  output: TEXT,
  output_prepend: TEXT,
  wp_theme_json: FLAG,
  base: TEXT,
  blacklist: LIST,
  priority: ['"tailwind" or "sass"', (value) => value === 'tailwind' || value === 'sass'],
  pretty: FLAG,
  tailwind: { fields: { config: TEXT, shades: SHADES, path: TEXT, defaults: FLAG } },
  sass: { fields: { path: TEXT, files: LIST, variables: LIST } },
};

export function checkOptions(options: object, shape: Shape = SHAPE, within = ''): Diagnostic[] {
  return Object.entries(options).flatMap(([key, value]): Diagnostic[] => {
    const kind = Object.hasOwn(shape, key) ? shape[key] : undefined;
    const mustBe = (what: string): Diagnostic[] => [
      { severity: 'error', code: 'invalid-option', message: `"${within}${key}" must be ${what}.` },
    ];
    if (value === undefined) return [];
    if (!kind) {
      const message = `PalettePlugin has no option "${within}${key}".${didYouMean(key, Object.keys(shape))}`;
      return [{ severity: 'warning', code: 'unknown-option', message }];
    }
    if (Array.isArray(kind)) return kind[1](value) ? [] : mustBe(kind[0]);
    if (isJsonObject(value)) return checkOptions(value, kind.fields, `${key}.`);
    return value === false ? [] : mustBe('an object, or false');
  });
}
