import { simulateVision, toHex, VISIONS } from '@huewright/colour';
import { describeCheck, describeGrade, isPlainlyRamp, type Audit } from '@huewright/design';
import { LIMITS } from '@huewright/diagnostics';
import type { PaletteType } from '@huewright/tokens';
import { alignColumns } from './columns';
import { renderGrade, renderRampHint } from './render-grade';
import { paint, swatch, withSwatch } from './terminal';

function checkRows({
  type,
  advice,
  checks,
  worstPair,
  colours,
  contrasts,
  background,
}: Audit): string[][] {
  const worst = (measure: string): string => {
    if (measure === 'contrast') {
      const least = contrasts.reduce((a, b) => Math.min(a, b));
      return `${withSwatch(colours[contrasts.indexOf(least)]!)} on ${background}`;
    }
    if (!worstPair || !/separation/i.test(measure)) return '';
    const pair = worstPair.indices.map((i) => withSwatch(colours[i]!)).join(' and ');
    return `${pair}, ${worstPair.vision === 'normal' ? 'normal vision' : worstPair.vision}`;
  };
  return checks.map((check) => {
    const { label, value, target } = describeCheck(check);
    const missed =
      advice && type !== 'categorical' ? paint('yellow', 'miss') : paint('red', 'FAIL');
    const mark = check.passed ? paint('green', 'pass') : missed;
    return [mark, label, value, paint('dim', target), worst(check.measure)];
  });
}

function visionRows({ colours, distinct, type }: Audit): string[][] {
  return VISIONS.map((vision) => [
    vision,
    `${type === 'categorical' ? 'first ' : ''}${distinct[vision]} of ${colours.length} distinct`,
    colours.map((colour) => swatch(toHex(simulateVision(colour, vision)))).join(''),
  ]);
}

/** Says where in a picture the colour with this index is. */
type PlaceOf = (index: number) => string;

function failureLines({ failures, fixesSkipped, colours }: Audit, placeOf?: PlaceOf): string[] {
  const said = new Set<string | undefined>([undefined]);
  const noFix = fixesSkipped ? [] : ['  no small change mends this'];
  return failures.flatMap(({ message, effect, fix, indices }) => {
    const places =
      placeOf && indices.length <= 2 ? indices.map((i) => `${colours[i]} is ${placeOf(i)}`) : [];
    const where = places.length > 0 ? [`  ${places.join(', and ')}.`] : [];
    const changes = fix?.map(({ from, to }) => `  change ${withSwatch(from)} to ${withSwatch(to)}`);
    const effects = said.has(effect) ? [] : [`  ${effect}`];
    said.add(effect);
    return [message, ...where, ...effects, ...(changes ?? noFix)];
  });
}

function closingLines({ advice, passed, type, failures, colours, fixesSkipped }: Audit): string[] {
  if (type !== 'categorical')
    return advice ? [`${paint('yellow', 'Usable, with advice.')} ${advice}`] : [];
  if (passed) return advice ? [advice] : [];
  const sentences = [
    advice,
    failures.length > 1 && !fixesSkipped && 'Each change above mends one fault alone.',
    colours.length <= LIMITS.repairedSeries && '"huewright fix" mends the whole palette at once.',
  ].filter(Boolean);
  return sentences.length > 0 ? [sentences.join(' ')] : [];
}

/**
 * An audit for the terminal: its grade, its checks, the palette under each vision, and each failure's
 * fix. What `looksLike` a ramp gets a hint, and where that is plain, no fixes that would spoil it.
 * A picture's report has its grade at the top, and its series have no order to count them in.
 */
export function renderAudit(audit: Audit, looksLike?: PaletteType, placeOf?: PlaceOf): string {
  const remedies =
    looksLike && isPlainlyRamp(audit.colours)
      ? []
      : [
          failureLines(audit, placeOf),
          audit.fixesSkipped ? [audit.fixesSkipped] : [],
          closingLines(audit),
        ];
  return [
    [
      ...(placeOf ? [] : [renderGrade(audit.grade, describeGrade(audit))]),
      ...(looksLike ? [renderRampHint(looksLike)] : []),
    ],
    alignColumns(checkRows(audit)),
    placeOf && audit.type === 'categorical' ? [] : alignColumns(visionRows(audit)),
    ...remedies,
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
