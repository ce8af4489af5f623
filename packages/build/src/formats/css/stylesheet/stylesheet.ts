import type { Location, Source } from '@huewright/diagnostics';
import type { Selector } from 'css-what';
import type { ThemeDeclaration } from '../../tailwind/stylesheet';
import type { When } from './nesting';

/** One declaration of a variable. */
export interface Declared {
  /** Without `--`. */
  name: string;
  value: string;
  isImportant?: boolean;
  /** Set for a variable of a Tailwind theme. An `inline` one is worked out where it is used. */
  theme?: 'root' | 'inline';
  locate(): Location | undefined;
}

/** Declarations that apply to the same elements, under the same conditions. */
export interface Block {
  selectors: Selector[][];
  when: When;
  /** The position of each layer that it is in, outermost first. */
  layer: number[];
  /** Its selector and at-rules as they were written, for messages. */
  label: string;
  declarations: Declared[];
}

/** What a stylesheet and its imports say about variables. */
export interface Stylesheet {
  /** In source order. */
  blocks: Block[];
  /** The same for `color` and `background`, which choose no mode. */
  paints: Block[];
  /** The colour function that each variable's bare numbers are put into: `hsl` for `hsl(var(--ring))`. */
  wrappers: Map<string, string>;
  /** The one that the user names for the rest. */
  otherWrapper?: string;
  theme: ThemeDeclaration[];
  /** The JavaScript configs that `@config` names. */
  configs: Source[];
  /** Whether anything marks it as Tailwind 4's. */
  isTailwind: boolean;
  /** Whether a plugin has a theme here, whose colours Tailwind's classes follow too. */
  hasPluginTheme?: boolean;
  /** From `@import "tailwindcss" prefix(tw)`. */
  prefix?: string;
  /** Whether it imports Tailwind, which is not installed. */
  lacksDefaults: boolean;
}
