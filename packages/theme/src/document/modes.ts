import { schemeNamed } from '@huewright/tokens';
import { textOf, type Layers, type ThemeDocument } from './document';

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
