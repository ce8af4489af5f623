import { nearestName } from '@huewright/diagnostics';
import { SEMANTIC_MODIFIERS, SEMANTIC_SETTINGS, STYLE_FLAGS } from '../editor-terms';
import type { Problems } from '../problems';
import { filledPairs, type Mapping, type Node, type Pair, type Place } from '../syntax/node';
import { hasShape } from '../syntax/shape';
import type { Style } from './document';

/** Tells `variable: { colour: … }`, a mistaken setting, from `variable: { readonly: … }`, a selector. */
function isSetting({ key, value }: Pair, besideSettings: boolean): boolean {
  if (SEMANTIC_SETTINGS.includes(key)) return true;
  if (value.kind === 'map' || /[.:]/.test(key) || SEMANTIC_MODIFIERS.includes(key)) return false;
  return (
    besideSettings || /^colou?r$/.test(key) || nearestName(key, SEMANTIC_SETTINGS) !== undefined
  );
}

/** The styles of one file's `semanticTokenColors`, by selector. */
function readStyles(root: Mapping, problems: Problems): Map<string, Style> {
  const styles = new Map<string, Style>();
  const styleOf = (selector: string, { source, offset }: Place, short = false): Style => {
    const style = styles.get(selector) ?? { fields: new Map(), short, source, offset };
    style.short &&= short;
    styles.set(selector, style);
    return style;
  };

  function read(selector: string, pair: Pair): void {
    const { value } = pair;
    if (value.kind === 'map') {
      if (value.pairs.length === 0) styleOf(selector, pair);
      const besideSettings = value.pairs.some(({ key }) => SEMANTIC_SETTINGS.includes(key));
      for (const inner of filledPairs(value))
        if (isSetting(inner, besideSettings))
          styleOf(selector, pair).fields.set(inner.key, inner.value);
        else read(`${selector}.${inner.key}`, inner);
    } else if (hasShape(value, 'scalar', 'A semantic colour', problems)) {
      const dot = selector.lastIndexOf('.');
      const last = selector.slice(dot + 1);
      // `markup.bold: red` names a modifier, and `markup.bold: true` a setting.
      const isModifier = STYLE_FLAGS.includes(last) && typeof value.value !== 'boolean';
      if (dot > 0 && SEMANTIC_SETTINGS.includes(last) && !isModifier)
        styleOf(selector.slice(0, dot), pair).fields.set(last, value);
      else styleOf(selector, pair, true).fields.set('foreground', value);
    }
  }

  for (const pair of root.pairs) read(pair.key, pair);
  return styles;
}

/** Merges one file's styles over what came before: setting by setting where both are maps. */
export function mergeStyles(styles: Map<string, Style>, node: Node, problems: Problems): void {
  if (!hasShape(node, 'map', '"semanticTokenColors"', problems)) return;
  for (const [selector, style] of readStyles(node, problems)) {
    const earlier = styles.get(selector);
    const sameFile = earlier?.source === style.source;
    if (earlier && (sameFile || !(earlier.short || style.short))) {
      style.fields = new Map([...earlier.fields, ...style.fields]);
      style.short &&= earlier.short;
    }
    styles.set(selector, style);
  }
}
