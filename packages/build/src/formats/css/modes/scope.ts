import type { ReadContext } from '../../../plugins/plugin';
import { toColour } from '../cascade/view';
import type { Block, Stylesheet } from '../stylesheet/stylesheet';
import { findModes, type Modes } from './find-modes';
import { markersIn, schemeOf } from './markers';
import { readNamedSchemes } from './named-schemes';
import { schemeOfRule } from './words';

const hasColours = ({ views }: Modes): boolean =>
  [...views.values()].some(({ colours }) => colours.size > 0);

/** Where the page itself has no colours, the first selector that has some stands in for it. */
export function findModesInScope(blocks: Block[], sheet: Stylesheet, context: ReadContext): Modes {
  const named = readNamedSchemes(blocks, context);
  const modes = findModes(blocks, sheet, named, []);
  if (hasColours(modes)) return modes;
  const coloured = blocks.filter(
    ({ when, declarations }) =>
      when === 'always' &&
      declarations.some((declared) => toColour({ text: declared.value, declared }, sheet.wrappers)),
  );
  const isDark = (block: Block): boolean => schemeOfRule(block) === 'dark';
  const first = coloured.find((block) => !isDark(block)) ?? coloured[0];
  const scope = markersIn(first?.selectors[0] ?? []).filter((marker) => !schemeOf(marker));
  const scoped = findModes(blocks, sheet, named, scope);
  if (!first || !hasColours(scoped)) return modes;
  const message = `No colour is declared on :root, so those under "${first.label.split(',')[0]}" are read.`;
  context.report({
    severity: 'warning',
    code: 'scoped-colours',
    message,
    ...first.declarations[0]?.locate(),
  });
  return scoped;
}
