export interface Row {
  work: string;
  /** What was measured for each contender, already spelt. */
  figures: string;
  result: string;
  target: string;
  met: boolean;
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;

export const spell = (value: number): string =>
  (value >= 100 ? Math.round(value) : +value.toPrecision(3)).toLocaleString('en');

export const listFigures = (figures: Record<string, number>, unit: string): string =>
  Object.entries(figures)
    .map(([name, value]) => `${name} ${spell(value)} ${unit}`)
    .join('; ');

type Verdict = Pick<Row, 'result' | 'target' | 'met'>;

export const atLeast = (least: number, ratio: number, of: string): Verdict => ({
  result: `${spell(ratio)}× ${of}`,
  target: `≥ ${least}×`,
  met: ratio >= least,
});

export const atMost = (most: number, ratio: number, of: string): Verdict => ({
  result: `${spell(ratio)}× ${of}`,
  target: `≤ ${most}×`,
  met: ratio <= most,
});

export const HEADER = '| Work | Result | Target | Medians |\n| --- | --- | --- | --- |';

export const formatRow = ({ work, result, target, met, figures }: Row): string =>
  `| ${work} | ${result} | ${target}${met ? '' : ' (missed)'} | ${figures} |`;
