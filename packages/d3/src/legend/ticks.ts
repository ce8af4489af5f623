import type { Ticks } from '../continuous';

export interface Tick {
  value: number;
  /** Empty for a minor tick. */
  label: string;
}

type Scale = Ticks & { domain(): number[] };

/** As d3 spells numbers. */
const spell = (value: number, notation?: 'compact'): string =>
  value
    .toLocaleString('en', { notation, maximumSignificantDigits: 12 })
    .replace('-', '−')
    .replace('K', 'k');

/** Zero and the powers of ten. d3's ticks for symlog are evenly spaced, so they crowd at the ends. */
function decades(domain: number[], count: number): number[] {
  const [least, most] = [Math.min(...domain), Math.max(...domain)];
  const length = Math.floor(Math.log10(Math.max(-least, most, 1)));
  const spread = (stride: number): number[] => {
    const powers = Array.from({ length: length / stride }, (_, i) => 10 ** ((i + 1) * stride));
    const values = [...powers.map((power) => -power).reverse(), 0, ...powers];
    return values.filter((value) => value >= least && value <= most);
  };
  const all = spread(1);
  const fewer = spread(Math.max(1, Math.round(all.length / count)));
  return fewer.length >= 3 ? fewer : all;
}

/** The ticks at the given values, or about as many as are wanted. */
export function chooseTicks(scale: Scale, wanted: number | readonly number[]): Tick[] {
  if (typeof wanted !== 'number') return wanted.map((value) => ({ value, label: spell(value) }));
  const powers = 'constant' in scale && wanted > 0 ? decades(scale.domain(), wanted) : [];
  if (powers.length >= 3) return powers.map((value) => ({ value, label: spell(value, 'compact') }));
  const format = scale.tickFormat(wanted);
  return scale.ticks(wanted).map((value) => ({ value, label: format(value) }));
}
