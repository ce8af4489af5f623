import { schemeNamed } from '@huewright/tokens';
import type { Parsed } from '../expression/parse';
import { textOf, type Keys, type Node, type Place, type Scalar } from '../syntax/node';

/** The sections whose values have names, which a mode can override. */
export const SECTIONS = ['palette', 'vars', 'colors'] as const;

export type Section = (typeof SECTIONS)[number];

/** The keys of `config` that go into a set's metadata as they are. */
export const METADATA_KEYS = ['description', 'author', 'licence', 'homepage', 'version'] as const;

/** The keys with which a chart sets its own targets for `check`. */
export const CHART_TARGETS = ['separation', 'contrast', 'unevenness', 'meanStep'] as const;

/** One value to evaluate. A colour of a rule or a chart has no section. */
export interface Entry {
  section?: Section;
  /** The dotted name within its section. */
  name: string;
  /** The keys as they were nested, with a number for an item of a list. */
  keys?: Keys;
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

type Scheme = 'light' | 'dark';

/** `config.type`, with `light` and `dark` in the lower case that VS Code needs. */
export const typeOf = ({ config }: ThemeDocument): string | undefined =>
  textOf(config.get('type'))
    ?.trim()
    .replace(/^(?:light|dark)$/i, (type) => type.toLowerCase());

/** The scheme that `config.type` names, in any of the spellings that VS Code has had. */
export function schemeOf(document: ThemeDocument): Scheme | undefined {
  const type = typeOf(document) ?? '';
  if (/^(?:(?:hc-?)?light|vs)$/i.test(type)) return 'light';
  if (/^(?:(?:hc-?|vs-)?dark|hc(?:-black)?)$/i.test(type)) return 'dark';
}

/** The mode that stands for a scheme, in the case that `modes` gives it, such as `Dark`. */
function findMode({ modes }: ThemeDocument, scheme: Scheme): string | undefined {
  if (modes.has(scheme)) return scheme;
  return [...modes.keys()].find((mode) => schemeNamed(mode) === scheme);
}

/** The modes, the default first. Values outside `modes` belong to the scheme that it leaves out. */
export function listModes(document: ThemeDocument): [string, ...string[]] {
  const hasLight = findMode(document, 'light') !== undefined;
  const hasDark = findMode(document, 'dark') !== undefined;
  let scheme = schemeOf(document) ?? 'light';
  if (hasLight !== hasDark) scheme = hasDark ? 'light' : 'dark';
  const first = findMode(document, scheme) ?? scheme;
  return [first, ...[...document.modes.keys()].filter((mode) => mode !== first)];
}

/** The mode that `config.type` names, else the default. */
export function mainMode(document: ThemeDocument): string {
  const scheme = schemeOf(document);
  return scheme ? (findMode(document, scheme) ?? scheme) : listModes(document)[0];
}

/** The named values as they stand in a mode. */
export function layersIn(document: ThemeDocument, mode: string): Layers {
  const overrides = document.modes.get(mode);
  const merge = (section: keyof Layers): Layers[keyof Layers] =>
    overrides?.[section].size
      ? new Map([...document[section], ...overrides[section]])
      : document[section];
  return { palette: merge('palette'), vars: merge('vars'), colors: merge('colors') };
}
