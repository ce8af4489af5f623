import { isDarkMode, type Token, type TokenValue } from '@huewright/tokens';
import type { View } from '../cascade/view';
import type { Chosen, Selection } from './choose';

// A theme colour may pass through its prefixed name and its namesake on the page.
const MOST_STEPS_TO_AN_ALIAS = 3;

export function toTokens({ chosen, ids }: Selection, views: Map<string, View>): Token[] {
  const themed = new Set(chosen.flatMap(({ id, title }) => (title === undefined ? [] : id)));
  const lightModes = [...views].flatMap(([mode, { scheme }]) =>
    scheme === 'dark' || isDarkMode(mode) ? [] : mode,
  );

  function findAlias({ id, variable }: Chosen, { values, colours }: View): string | undefined {
    let name = variable;
    for (let step = 0; step < MOST_STEPS_TO_AN_ALIAS; step++) {
      const next = values.get(name)?.alias;
      // A variable that changes on `<body>` has parted from the alias that was made of it on `<html>`.
      if (next === undefined || colours.get(next) !== colours.get(variable)) return undefined;
      const target = ids.get(next);
      if (target !== undefined && target !== id)
        return themed.has(id) && !themed.has(target) ? undefined : target;
      name = next;
    }
    return undefined;
  }

  return chosen.map((one) => {
    const { id, path, variable, title } = one;
    const values: [string, TokenValue][] = [];
    for (const [mode, view] of views) {
      const colour = view.colours.get(variable);
      const alias = findAlias(one, view);
      if (colour) values.push([mode, alias === undefined ? { colour } : { colour, alias }]);
    }
    // The raw layer of a theme has the prefix `color`, which the page's own variables must not get.
    const isRaw =
      title !== undefined || (themed.size === 0 && values.every(([, { alias }]) => !alias));
    const lender = values[0]?.[0] ?? '';
    const isPartial =
      !lightModes.includes(lender) &&
      lightModes.some((mode) => !views.get(mode)?.colours.has(variable));
    return {
      id,
      path,
      layer: isRaw ? 'raw' : 'semantic',
      values: Object.fromEntries(values),
      ...(isPartial && { isPartial }),
      ...(title && { title }),
    };
  });
}
