import type { ChartResult } from '@huewright/build';
import type { Audit } from '@huewright/design';
import type { Diagnostic } from '@huewright/diagnostics';
import { withSwatch } from './terminal';

type Seen = NonNullable<ChartResult['picture']>;

const THIRDS = [
  ['top left', 'top', 'top right'],
  ['left', 'middle', 'right'],
  ['bottom left', 'bottom', 'bottom right'],
];

export function describePlace(index: number, { places, width, height }: Seen): string {
  const place = places[index];
  if (!place) return '';
  const { x, y } = place;
  return `at ${x}, ${y} (${THIRDS[Math.floor((3 * y) / height)]?.[Math.floor((3 * x) / width)]})`;
}

/** Why a picture was not measured is in its report, and need not be said again as a warning. */
export const isNotInReport = ({ code }: Diagnostic): boolean => code !== 'unread-picture';

/** What was found in a picture. */
export function describeFound(audit: Audit, seen: Seen): string {
  const { colours, type, background } = audit;
  const what =
    type === 'categorical'
      ? `${colours.length} ${colours.length > 1 ? 'colours' : 'colour'}`
      : `a ${type} ramp`;
  const assumed = seen.assumedPage
    ? ', which is assumed: the picture is transparent. Give --background for another page'
    : '';
  return `Found ${what} on ${background}${assumed}.\n  ${colours.map(withSwatch).join(' ')}`;
}

/** What a picture cannot show. */
export const describeUnseen = ({ type, colours }: Audit, { followsScheme }: Seen): string =>
  [
    type === 'categorical' &&
      colours.length > 1 &&
      'Only colour was measured: this cannot see whether labels or shapes also tell the series apart.',
    followsScheme &&
      'Its colours differ between light and dark pages. Check the other with --background.',
  ]
    .filter(Boolean)
    .join('\n');
