import { didYouMean, type Location, type Source } from '@huewright/diagnostics';
import type { ReadContext } from '../../plugins/plugin';
import { nameOf, unknownThemePath, type ThemeColour } from './colours';
import { listConfigColours, loadTailwindConfig } from './config';

/** One declaration in a `@theme` rule. */
export interface ThemeDeclaration {
  /** Without `--`. */
  name: string;
  value: string;
  /** From `@theme default`, which yields to every other kind. */
  isDefault?: boolean;
  isInline: boolean;
  /** From Tailwind's own theme. */
  isTailwinds?: boolean;
  locate(): Location | undefined;
}

const clears = ({ name, value }: ThemeDeclaration): boolean =>
  name.endsWith('*') && value === 'initial';

/** Whether a theme clears all of Tailwind's own colours. */
export const clearsColours = (declarations: ThemeDeclaration[]): boolean =>
  declarations.some((one) => clears(one) && (one.name === '*' || one.name === 'color-*'));

/** The variables that `@theme` rules leave in force, by name. */
function applyTheme(declarations: ThemeDeclaration[]): Map<string, ThemeDeclaration> {
  const variables = new Map<string, ThemeDeclaration>();
  for (const declaration of declarations) {
    const { name, value, isDefault } = declaration;
    if (clears(declaration)) {
      for (const key of variables.keys())
        if (`${key}-`.startsWith(name.slice(0, -1))) variables.delete(key);
    } else if (value === 'initial') variables.delete(name);
    else if (!isDefault || !variables.has(name) || variables.get(name)?.isDefault)
      variables.set(name, declaration);
  }
  return variables;
}

/** An entry of a Tailwind 4 theme, with the variable that holds it. */
interface ThemeEntry extends ThemeColour {
  variable: string;
  isTailwinds?: boolean;
}

export interface StylesheetTheme {
  /** Every variable, whether or not it is asked for, since those that are may refer to it. */
  variables: Map<string, ThemeDeclaration>;
  /** The entries under the option `themePath`. */
  entries: ThemeEntry[];
}

/** `colors.brand` is `color-brand`, and `textColor` is `text-color`. */
function toNamespace(themePath: string): string {
  const [section = '', ...rest] = themePath.split('.');
  const hyphenated = section.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return [section === 'colors' ? 'color' : hyphenated, ...rest].join('-');
}

/** The entry that a variable makes, or none where it is not under `themePath`. */
function toEntry(declaration: ThemeDeclaration, themePath: string): ThemeEntry | [] {
  const { name: variable, value, isTailwinds, locate } = declaration;
  const namespace = toNamespace(themePath);
  if (!`${variable}-`.startsWith(`${namespace}-`)) return [];
  const tail = variable.replace(/-DEFAULT$/, '').slice(namespace.length + 1);
  const name = tail || themePath.slice(themePath.lastIndexOf('.') + 1);
  const [, family = name, shade] = /^(.+)-(\d+)$/.exec(name) ?? [];
  return { path: shade ? [family, shade] : [name], shade, value, variable, isTailwinds, locate };
}

/** Joins a stylesheet's `@theme` rules and the configs that it names. A config beats only defaults. */
export async function resolveStylesheetTheme(
  declarations: ThemeDeclaration[],
  configs: Source[],
  context: ReadContext,
): Promise<StylesheetTheme> {
  const { themePath = 'colors', tailwindDefaults = true } = context.options;
  const namespace = toNamespace(themePath);
  const variables = applyTheme(declarations);
  const wanted = [...variables.values()].filter((one) => tailwindDefaults || !one.isTailwinds);
  let defaults = wanted.flatMap((one) => (one.isDefault ? toEntry(one, themePath) : []));
  const own = wanted.flatMap((one) => (one.isDefault ? [] : toEntry(one, themePath)));

  const ownVariables = new Set(own.map(({ variable }) => variable));
  const configured: ThemeEntry[] = [];
  for (const file of configs) {
    const config = await loadTailwindConfig(file, context);
    if (config.theme?.colors) defaults = [];
    const colours = listConfigColours(config, file, themePath, false, context);
    for (const colour of Array.isArray(colours) ? colours : []) {
      const { value, locate } = colour;
      const name = `${namespace}-${nameOf(colour)}`;
      configured.push({ ...colour, variable: name });
      if (!ownVariables.has(name)) variables.set(name, { name, value, isInline: true, locate });
    }
  }

  const byName = new Map([...defaults, ...configured, ...own].map((one) => [nameOf(one), one]));
  if (byName.size > 0 || themePath === 'colors')
    return { variables, entries: [...byName.values()] };
  const families = [...variables.keys()].map((name) => name.replace(/-\d+$/, ''));
  throw unknownThemePath(themePath, didYouMean(namespace, families));
}

const THEME_CALL =
  /(?<![\w-])(?:--)?theme\(\s*(["']?)([\w.\\-]+)\s*(?:\/\s*([\d.]+%))?\1\s*([,)])/g;
const ALPHA_CALL = /--alpha\((.+?)\s*\/\s*([\d.]+)(%?)\s*\)/g;

const withOpacity = (colour: string, percentage: string): string =>
  `color-mix(in oklab, ${colour} ${percentage}, transparent)`;

/** `colors.blue.500` is the older way to say `--color-blue-500`. */
const toVariable = (path: string): string =>
  path.startsWith('--')
    ? path.slice(2)
    : path
        .replace(/^colors\./, 'color.')
        .replace(/\.DEFAULT$/, '')
        .replaceAll('.', '-');

/** Writes Tailwind's `theme()`, `--theme()` and `--alpha()` as the CSS that they compile to. */
export function toPlainCss(value: string, isInTheme: (name: string) => boolean): string {
  return value
    .replaceAll('<alpha-value>', '1')
    .replace(THEME_CALL, (call, _, path: string, opacity: string | undefined, end: string) => {
      const reference = `var(--${toVariable(path)}${end}`;
      if (!isInTheme(toVariable(path)) && end !== ',') return call;
      return opacity && end === ')' ? withOpacity(reference, opacity) : reference;
    })
    .replace(ALPHA_CALL, (_, colour: string, amount: string, unit: string) =>
      withOpacity(colour, `${Number(amount) * (unit ? 1 : 100)}%`),
    );
}
