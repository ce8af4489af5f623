import { didYouMean, type Source } from '@huewright/diagnostics';
import type { ReadContext } from '../../plugins/plugin';
import { listConfigColours, loadTailwindConfig } from './config';
import { nameOf, unknownThemePath, type ThemeColour } from './theme-colour';
import { applyTheme, type ThemeDeclaration } from './theme-variables';

/** An entry of a Tailwind 4 theme, with the variable that holds it. */
export interface ThemeEntry extends ThemeColour {
  variable: string;
  isTailwinds: boolean;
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

function listEntries(variables: ThemeDeclaration[], themePath: string): ThemeEntry[] {
  const namespace = toNamespace(themePath);
  return variables.flatMap(({ name: variable, value, isTailwinds, locate }) => {
    if (!`${variable}-`.startsWith(`${namespace}-`)) return [];
    const tail = variable.replace(/-DEFAULT$/, '').slice(namespace.length + 1);
    const name = tail || themePath.slice(themePath.lastIndexOf('.') + 1);
    const [, family = name, shade] = /^(.+)-(\d+)$/.exec(name) ?? [];
    return { path: shade ? [family, shade] : [name], shade, value, variable, isTailwinds, locate };
  });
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
  let defaults = listEntries(
    wanted.filter(({ isDefault }) => isDefault),
    themePath,
  );
  const own = listEntries(
    wanted.filter(({ isDefault }) => !isDefault),
    themePath,
  );

  const ownVariables = new Set(own.map(({ variable }) => variable));
  const configured: ThemeEntry[] = [];
  for (const file of configs) {
    const config = await loadTailwindConfig(file, context);
    if (config.theme?.colors) defaults = [];
    const colours = listConfigColours(config, file, themePath, false, context);
    for (const colour of Array.isArray(colours) ? colours : []) {
      const { value, locate } = colour;
      const name = `${namespace}-${nameOf(colour)}`;
      configured.push({ ...colour, variable: name, isTailwinds: false });
      if (!ownVariables.has(name))
        variables.set(name, {
          name,
          value,
          isDefault: false,
          isInline: true,
          isTailwinds: false,
          locate,
        });
    }
  }

  const byName = new Map([...defaults, ...configured, ...own].map((one) => [nameOf(one), one]));
  if (byName.size > 0 || themePath === 'colors')
    return { variables, entries: [...byName.values()] };
  const families = [...variables.keys()].map((name) => name.replace(/-\d+$/, ''));
  throw unknownThemePath(themePath, didYouMean(namespace, families));
}
