// The scale of an election map: a hue for who won, and its strength for by how much.
import type { Cell } from '../column/cell';
import { readColumn, type ColumnOptions } from '../column/column';
import { describeClasses, describeScale, type MarginScale } from '../describe/describe-scale';
import type { CategoricalDescription, MarginDescription } from '../describe/description';
import { FACTS, type Facts } from '../describe/facts';
import { restoreScale } from '../describe/restore-scale';
import { GRID, planGrid } from '../legend/grid';
import { checkOptions } from '../options';
import { fadeColours } from '../ramps/fades';
import type { ScaleMode } from '../ramps/ramp';
import { chooseBreaks } from './classed';
import { createColourScale } from './colour-scale';
import type { CategoryColours } from './options';

export interface MarginOptions extends ColumnOptions {
  /** Each party's colour, as for categories. "Other" takes the parties that are left out. */
  colours?: CategoryColours;
  /** The rising margins at which a class starts. The default is round breaks for three classes. */
  thresholds?: Iterable<Cell>;
  /** The default is `light`. */
  mode?: ScaleMode;
  /** The colour where the winner or the margin is missing. The default is like no class. */
  unknown?: string;
}

/** The breaks between the classes of margin, and what is known of the column. */
function cutMargins(margins: Iterable<Cell>, options: MarginOptions): [number[], Facts] {
  const column = readColumn(margins, options);
  if ('tallies' in column || column.facts.reading.dates)
    throw new TypeError('The margins must be numbers, and come after the winners.');
  const { thresholds } = options;
  const [domain, facts] = chooseBreaks(
    column,
    thresholds === undefined ? { classes: 3, method: 'quantile', round: true } : { thresholds },
  );
  const least = Math.min(facts.extent?.[0] ?? 0, ...domain);
  if (least < 0 || domain.includes(0))
    throw new RangeError(
      `A margin is the winner's lead, so no margin is below 0 and every threshold is above it; got ${least}. Pass Math.abs of a signed margin, and list codes in "missing".`,
    );
  return [domain, facts];
}

/**
 * A scale for a map of who won and by how much, called as `scale(winner, margin)`. The safest class
 * is the party's own colour, and closer ones fade towards the page.
 * @example
 * import { createMarginScale } from 'huewright/d3';
 *
 * const colours = { Labor: '#e0282e', Liberal: '#1f7bf4' };
 * const colour = createMarginScale(['Labor', 'Liberal'], [2, 30], { colours, thresholds: [5, 15] });
 * colour('Labor', 40); // => '#e0282e'
 */
export function createMarginScale(
  winners: Iterable<unknown>,
  margins: Iterable<Cell>,
  options: MarginOptions = {},
): MarginScale {
  checkOptions(options, ['colours', 'thresholds', 'mode', 'unknown', 'missing', 'locale']);
  const { colours, mode = 'light', missing } = options;
  const [breaks, leads] = cutMargins(margins, options);
  const painting = { colours, mode, missing, unknown: options.unknown };
  const byParty = createColourScale(winners, { type: 'categorical', ...painting });
  const parties = describeScale(byParty) as CategoricalDescription;

  const own = [...parties.colours, ...parties.chosen.map(({ colour }) => colour)];
  if (own.includes(options.unknown as string))
    throw new RangeError(`The option "unknown" is a party's colour, "${options.unknown}".`);
  const { rows, grey } = fadeColours(own, breaks.length + 1, mode);
  const { unknown = grey } = options;
  const outside = parties.outside === parties.unknown ? unknown : parties.outside;

  const description: MarginDescription = {
    kind: 'margin',
    winners: { ...parties, unknown, outside },
    margins: describeClasses(breaks, leads),
    colours: rows,
    unknown,
    missing: parties.missing || !!leads.missing,
    missingTexts: [...new Set([...parties.missingTexts, ...(leads.missingTexts ?? [])])],
  };
  const scale = Object.assign(restoreScale(description), {
    winners: () => [...parties.domain],
    thresholds: () => [...breaks],
    range: () => parties.domain.map((_, i) => [...rows[i]!]),
    unknown: () => unknown,
    [GRID]: planGrid,
  });
  return Object.defineProperty(scale, FACTS, { value: { margin: description } });
}
