/** The parts of d3's scales that a description is read from. Each kind has only some of them. */
export interface Readable {
  (value?: unknown): unknown;
  domain(): unknown[];
  domain(values: unknown[]): Readable;
  range(): unknown[];
  copy(): Readable;
  unknown?(): unknown;
  clamp?(): boolean;
  base?(): number;
  exponent?(): number;
  constant?(): number;
  ticks?(count: number): unknown[];
  thresholds?(): number[];
  quantiles?(): number[];
}

export function asColour(output: unknown): string {
  // d3's colour objects spell themselves.
  if (typeof output === 'string' || (output instanceof Object && 'formatHex' in output))
    return String(output);
  throw new TypeError(`A colour scale must give colours; this one gives ${String(output)}.`);
}

export const asUnknown = (output: unknown): string | undefined =>
  output == null || typeof output === 'symbol' ? undefined : asColour(output);
