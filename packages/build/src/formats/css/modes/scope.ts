import type { Report } from '@huewright/diagnostics';
import { toColour } from '../cascade/view';
import type { Block, Stylesheet } from '../stylesheet/stylesheet';
import { findModes, type Modes } from './find-modes';
import { markersIn, schemeOf } from './markers';

const hasColours = ({ views }: Modes): boolean =>
  [...views.values()].some(({ colours }) => colours.size > 0);

/** Where the page itself has no colours, the first selector that has some stands in for it. */
export function findModesInScope(blocks: Block[], sheet: Stylesheet, report: Report): Modes {
  const modes = findModes(blocks, sheet);
  if (hasColours(modes)) return modes;
  const first = blocks.find(
    ({ when, declarations }) =>
      when === 'always' &&
      declarations.some((declared) => toColour({ text: declared.value, declared }, sheet.wrappers)),
  );
  const scope = markersIn(first?.selectors[0] ?? []).filter((marker) => !schemeOf(marker));
  const scoped = findModes(blocks, sheet, scope);
  if (!first || !hasColours(scoped)) return modes;
  const message = `No colour is declared on :root, so those under "${first.label.split(',')[0]}" are read.`;
  report({
    severity: 'warning',
    code: 'scoped-colours',
    message,
    ...first.declarations[0]?.locate(),
  });
  return scoped;
}
