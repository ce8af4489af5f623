import type { ReadContext } from '../../../plugins/plugin';
import { toColour } from '../cascade/view';
import type { Block, Declared, Stylesheet } from '../stylesheet/stylesheet';
import { findModes, type Modes } from './find-modes';
import { isAmong, markersIn, schemeOf } from './markers';
import { readNamedSchemes } from './named-schemes';
import { schemeOfRule } from './words';

const hasColours = ({ views }: Modes): boolean =>
  [...views.values()].some(({ colours }) => colours.size > 0);

/** Where the page itself has no colours, the first selector that has some stands in for it. */
export function findModesInScope(blocks: Block[], sheet: Stylesheet, context: ReadContext): Modes {
  const named = readNamedSchemes(blocks, context);
  const modes = findModes(blocks, sheet, named, []);
  const night = modes.views.size === 1 && hasColours(modes) ? modes.views.get('dark') : undefined;
  if (hasColours(modes) && (!night || modes.look({ markers: [] }).colours.size > 0)) return modes;

  const isDark = (block: Block): boolean =>
    schemeOfRule(block) === 'dark' ||
    !!named.dark[0]?.every((marker) => isAmong(marker, block.selectors.flatMap(markersIn)));
  // Where only dark has colours, the light ones are under a selector that sets the same variables.
  const holdsColour = (declared: Declared): boolean =>
    night?.colours.has(declared.name) !== false &&
    toColour({ text: declared.value, declared }, sheet.wrappers) !== undefined;
  const coloured = blocks.filter(
    ({ when, declarations }) => when === 'always' && declarations.some(holdsColour),
  );
  const first = coloured.find((block) => !isDark(block)) ?? (night ? undefined : coloured[0]);
  const scope = markersIn(first?.selectors[0] ?? []).filter((marker) => !schemeOf(marker));
  const scoped = findModes(blocks, sheet, named, scope);
  if (!first || !hasColours(scoped) || (night && scoped.views.size === 1)) return modes;
  const message = `No colour is declared on :root, so those under "${first.label.split(',')[0]}" are read.`;
  context.report({
    severity: 'warning',
    code: 'scoped-colours',
    message,
    ...first.declarations[0]?.locate(),
  });
  return scoped;
}
