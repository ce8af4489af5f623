import { simulateVision, toHex, VISIONS } from '@huewright/colour';
import { describeCheck, type Audit, type Failure } from '@huewright/design';
import { alignColumns } from './columns';
import { paint, swatch, withSwatch } from './terminal';

function checkRows({ checks, worstPair, colours, contrasts, background }: Audit): string[][] {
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
    const mark = check.passed ? paint('green', 'pass') : paint('red', 'FAIL');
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

function failureLines({ message, fix }: Failure): string[] {
  const changes = fix?.map(({ from, to }) => `  change ${withSwatch(from)} to ${withSwatch(to)}`);
  return [message, ...(changes ?? ['  no small change mends this'])];
}

/** An audit for the terminal: its checks, the palette under each vision, and each failure's fix. */
export function renderAudit(audit: Audit): string {
  return [
    alignColumns(checkRows(audit)),
    alignColumns(visionRows(audit)),
    audit.failures.flatMap(failureLines),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
