import { parseCssColour, toHex } from '@huewright/colour';
import type { Token } from '@huewright/tokens';
import type { PageColours } from '../../../sets/kept-page';
import { namesIn, parseParts } from '../cascade/parts';
import { computeValues, type Computed } from '../cascade/substitute';
import { cascade, type View } from '../cascade/view';
import type { Block } from '../stylesheet/stylesheet';
import { PAINTS } from '../stylesheet/syntax';

/** The body takes its text colour from the root, and the root's background shows through it. */
function paint(paints: Block[], name: string, view: View): Computed | undefined {
  const [root, body] = (['html', 'body'] as const).map((tag) =>
    cascade(paints, tag, view.page, new Set()).get(name),
  );
  const isOwn = body && !/^(?:inherit|unset|transparent|none|0 0)$/i.test(body.value);
  const [declared, values] = isOwn ? [body, view.values] : [root, view.rootValues];
  return declared && computeValues(new Map([[name, declared]]), values, view.scheme, []).get(name);
}

const toFixed = (text = ''): string | undefined => (parseCssColour(text) ? toHex(text) : undefined);

/** What the rules for `<html>` and `<body>` paint them in. `ids` has the token for each variable. */
export function findPageColours(
  paints: Block[],
  views: Map<string, View>,
  tokens: Token[],
  ids: Map<string, string>,
): PageColours | undefined {
  const page: PageColours = { colours: {} };
  const colours = new Map<string, PageColours['colours'][string]>();
  for (const part of ['text', 'background'] as const) {
    const painted = [...views].map(([mode, view]) => ({
      mode,
      ...paint(paints, PAINTS[part], view),
    }));
    for (const { mode, text } of painted)
      if (toFixed(text)) colours.set(mode, { ...colours.get(mode), [part]: text });

    const token = painted
      .flatMap(({ declared }) => (declared ? namesIn(parseParts(declared)) : []))
      .flatMap((name) => tokens.find(({ id }) => id === ids.get(name)) ?? [])
      .find(({ values }) =>
        painted.every(({ mode, text }) => toFixed(values[mode]?.colour) === toFixed(text)),
      );
    if (token) page[part] = token.id;
  }
  return colours.size > 0 ? { ...page, colours: Object.fromEntries(colours) } : undefined;
}
