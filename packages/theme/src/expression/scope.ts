import { createSuggester } from '@huewright/diagnostics';
import { layersIn, type Entry, type Layers, type ThemeDocument } from '../document/document';
import { quote } from '../problems';
import { forEachValue, type Scalar } from '../syntax/node';
import { PALETTE, spellReference } from './references';

/** The names that references can see in one mode. */
export interface Scope extends Layers {
  /** Looks in the palette for `palette.…`, then in vars, then among the theme's other values. */
  find(name: string, from?: Entry): Entry | undefined;
  /** Why `find` gave nothing, and what to do. */
  explainMissing(name: string, from?: Entry): string;
}

/**
 * The values outside the named sections, by the paths that Sassy gives them: `class.fontStyle` for
 * a semantic selector, `0.settings.foreground` for the first rule, and `type` for the config.
 */
function listOtherValues({ config, rules, semantic }: ThemeDocument): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const add = (name: string, node: Scalar): void => void entries.set(name, { name, node });
  for (const [key, node] of config) forEachValue(node, [key], add);
  rules.forEach(({ fields }, i) => {
    for (const [key, node] of fields) forEachValue(node, [i, key], add);
  });
  for (const [selector, { fields, short }] of semantic)
    for (const [key, node] of fields) forEachValue(node, short ? [selector] : [selector, key], add);
  return entries;
}

export function createScope(document: ThemeDocument, mode: string): Scope {
  const layers = layersIn(document, mode);
  const { palette, vars, colors } = layers;
  let others: Map<string, Entry> | undefined;
  const otherValues = (): Map<string, Entry> => (others ??= listOtherValues(document));
  const suggestPalette = createSuggester(() => [...palette.keys()].map((name) => `$$${name}`));
  const suggestOther = createSuggester(() =>
    [...vars.keys(), ...colors.keys(), ...otherValues().keys()].map((name) => `$${name}`),
  );

  function findIn(layers: Layers, name: string, from?: Entry): Entry | undefined {
    const raw = name.startsWith(PALETTE)
      ? layers.palette.get(name.slice(PALETTE.length))
      : undefined;
    if (raw || from?.section === 'palette') return raw;
    return layers.vars.get(name) ?? layers.colors.get(name) ?? otherValues().get(name);
  }

  function explainMissing(name: string, from?: Entry): string {
    const inPalette = name.startsWith(PALETTE);
    const bare = inPalette ? name.slice(PALETTE.length) : name;
    const written = `${inPalette ? '$$' : '$'}${bare}`;
    const missing = `${quote(written)} is not defined.`;
    if (palette.has(bare))
      return `${missing} Did you mean "${spellReference('palette', bare)}", from the palette?`;
    if (from?.section === 'palette' && findIn(layers, name))
      return `The palette sees only itself, and ${quote(written)} is outside it. Move this value to "vars".`;
    for (const [other, overrides] of document.modes)
      if (findIn(overrides, name, from))
        return `${quote(written)} is defined only in the mode "${other}". Give it a value outside "modes" too.`;
    if (inPalette && vars.has(bare) && from?.section !== 'palette')
      return `${missing} Did you mean "${spellReference('vars', bare)}", from the vars?`;
    if ((inPalette ? palette : vars).has(`${bare}.1`))
      return `${quote(written)} is a list. Name one item, counting from 1: ${quote(`${written}.1`)}.`;
    return (
      missing +
      ((inPalette ? suggestPalette : suggestOther)(written) ||
        ' Define it, or import the file that does.')
    );
  }

  return { ...layers, find: (name, from) => findIn(layers, name, from), explainMissing };
}
