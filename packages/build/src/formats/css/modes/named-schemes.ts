// The options `lightSelector` and `darkSelector`.
import { MODE_NAMES, type ModeName } from '@huewright/tokens';
import { stringify, type Selector } from 'css-what';
import type { ReadContext } from '../../../plugins/plugin';
import { problem, warning } from '../../../problem';
import { matchesPage, WHOLE_SELECTOR, type Marker } from '../cascade/match';
import { parseSelector } from '../stylesheet/nesting';
import type { Block } from '../stylesheet/stylesheet';
import { listMarkers, markersIn, placeAsKnown } from './markers';

/** For each scheme, the markers of each selector that the user has named for it. */
export type NamedSchemes = Record<ModeName, Marker[][]>;

function toMarkers(selector: Selector[], known: Marker[]): Marker[] {
  const markers = markersIn(selector).map((marker) =>
    marker.on.includes('body') ? marker : placeAsKnown(marker, known),
  );
  if (matchesPage(selector, markers)) return markers;
  const value = stringify([selector]);
  const isRoot = /^(?::root|html)(?:[^ (]|\(.*\))*$/.test(value);
  return [...markers, { name: WHOLE_SELECTOR, value, on: [isRoot ? 'html' : 'body'] }];
}

export function readNamedSchemes(blocks: Block[], { options, report }: ReadContext): NamedSchemes {
  const named: NamedSchemes = { light: [], dark: [] };
  for (const scheme of MODE_NAMES) {
    const text = options[`${scheme}Selector`];
    if (text === undefined) continue;
    const selectors = parseSelector(text);
    if (selectors.length === 0)
      throw problem(
        'invalid-option',
        `"${text}" is not a selector. Give --${scheme}-selector one such as ".${scheme}-theme".`,
      );
    const known = listMarkers(blocks);
    for (const selector of selectors) {
      const markers = toMarkers(selector, known);
      const withoutMarkers = (one: Selector[]): boolean =>
        markers.length > 0 && matchesPage(one, []);
      const isAnswered = blocks.some((block) =>
        block.selectors.some((one) => matchesPage(one, markers) && !withoutMarkers(one)),
      );
      const message = `No rule here sets a variable under the ${scheme} selector "${stringify([selector])}", so it is not used. Give it as the stylesheet has it.`;
      if (isAnswered) named[scheme].push(markers);
      else report(warning('unused-option', message));
    }
  }
  return named;
}
