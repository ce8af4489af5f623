import type { ReadContext } from '../../../plugins/plugin';
import { chooseShades } from '../../tailwind/colours';
import type { StylesheetTheme } from '../../tailwind/stylesheet';
import type { View } from '../cascade/view';
import type { Stylesheet } from '../stylesheet/stylesheet';
import { listNamesWithRoles } from './roles';

/** A variable that becomes a token. */
export interface Chosen {
  id: string;
  path: string[];
  variable: string;
  /** Only a colour of a Tailwind theme has one. */
  title?: string;
}

export interface Selection {
  chosen: Chosen[];
  /** The id of the token that stands for each variable. */
  ids: Map<string, string>;
  /** Whether every colour variable is wanted, or only those of a Tailwind theme. */
  takesAll: boolean;
  /** The colour variables that were passed over, since they are not in the theme. */
  passedOver: string[];
}

/** Without a theme, every colour is a token. With one, those that a check would miss are added. */
export function chooseVariables(
  { variables, entries }: StylesheetTheme,
  views: View[],
  trace: (names: string[]) => Set<string>,
  { hasPluginTheme }: Stylesheet,
  { options }: ReadContext,
): Selection {
  const colourNames = new Set(views.flatMap(({ colours }) => [...colours.keys()]));
  const themed = chooseShades(
    entries.filter(({ variable }) => colourNames.has(variable)),
    options.shades,
  );
  const ids = new Map(themed.map(({ variable, id }) => [variable, id]));
  // `--color-primary: var(--primary)` makes one token, not two.
  for (const { variable, id } of themed)
    if (!ids.has(id) && trace([variable]).has(id)) ids.set(id, id);

  const isInTheme = (name: string): boolean =>
    variables.has(name) || views.some(({ values }) => values.get(name)?.declared.theme);
  const taken = new Set(ids.values());
  const outside = [...colourNames].filter((name) => !isInTheme(name) && !ids.has(name));
  const withRole = listNamesWithRoles([...taken, ...outside]);
  const drawnOn = trace(entries.map(({ variable }) => variable));
  const changes = (name: string): boolean =>
    new Set(views.map(({ colours }) => colours.get(name))).size > 1;

  const isThemeAskedFor = options.themePath !== undefined || options.shades !== undefined;
  const takesAll =
    options.allVariables ??
    (!isThemeAskedFor && (hasPluginTheme || entries.every(({ isTailwinds }) => isTailwinds)));
  const isNeeded = (name: string): boolean =>
    !isThemeAskedFor && (withRole.has(name) || (changes(name) && !drawnOn.has(name)));
  const added = outside.filter((name) => !taken.has(name) && (takesAll || isNeeded(name)));
  for (const name of added) ids.set(name, name);
  return {
    chosen: [...themed, ...added.map((name) => ({ id: name, path: [name], variable: name }))],
    ids,
    takesAll,
    passedOver: isThemeAskedFor
      ? []
      : outside.filter((name) => !ids.has(name) && !drawnOn.has(name)),
  };
}
