import type { Parsed } from '../expression/parse';
import type { Node, Place, Scalar } from '../syntax/node';

/** The sections whose values have names, which a mode can override. */
export const SECTIONS = ['palette', 'vars', 'colors'] as const;

export type Section = (typeof SECTIONS)[number];

/** The keys with which a chart sets its own targets for `check`. */
export const CHART_TARGETS = ['separation', 'contrast', 'unevenness', 'meanStep'] as const;

/** One value to evaluate. A colour of a rule or a chart has no section. */
export interface Entry {
  section?: Section;
  /** The dotted name within its section. */
  name: string;
  /** The keys as they were nested, with a number for an item of a list. */
  keys?: (string | number)[];
  node: Scalar;
  /** What `^` stands for. */
  prior?: Entry;
  parsed?: Parsed;
}

export type Layers = Record<Section, Map<string, Entry>>;

/** A map whose dotted keys are unfolded and whose empty keys are gone. */
export interface Fields extends Place {
  fields: Map<string, Node>;
}

/** The settings of a semantic selector. `short` is the form that is a colour and nothing else. */
export interface Style extends Fields {
  short: boolean;
}

/** A theme with its imports merged, and nothing evaluated. */
export interface ThemeDocument extends Layers, Place {
  config: Map<string, Node>;
  modes: Map<string, Layers>;
  /** Whether some file has a `theme` section. */
  hasEditorTheme?: true;
  rules: Fields[];
  semantic: Map<string, Style>;
  charts: Map<string, Fields>;
  pairs: Fields[];
  background?: Scalar;
}

export const createLayers = (): Layers => ({
  palette: new Map(),
  vars: new Map(),
  colors: new Map(),
});

/** The entry's whole path in the document, which is also the id of its token. */
export function idOf({ section, name }: Entry): string {
  if (!section) return name;
  return section === 'colors' ? `theme.colors.${name}` : `${section}.${name}`;
}

export function textOf(node: Node | undefined): string | undefined {
  return node?.kind === 'scalar' ? node.text : undefined;
}
