import { readDomain } from './adopt';
import type { Facts } from './facts';

const SHAPES = { 2: '[start, end]', 3: '[start, middle, end]' };

const spell = (domain: unknown): string =>
  Array.isArray(domain) ? `[${domain.map(String).join(', ')}]` : String(domain);

export function refuseDomain(wanted: string, domain: unknown): never {
  throw new RangeError(`The domain must be ${wanted}; got ${spell(domain)}.`);
}

/** A domain as numbers, and whether they are dates. The `undefined` of an empty extent throws. */
export function checkDomain(domain: readonly unknown[], lengths: (2 | 3)[]): [number[], Facts] {
  const shape = lengths.map((length) => SHAPES[length]).join(' or ');
  if (!Array.isArray(domain) || !lengths.some((length) => length === domain.length))
    refuseDomain(`${shape} for this palette`, domain);
  const [values, facts] = readDomain(domain, {});
  const numbers = values.map(Number);
  if (!numbers.every(Number.isFinite)) refuseDomain('finite numbers', domain);
  const [start, middle, end = middle] = numbers as [number, number, number?];
  if ((start - middle) * (middle - end) < 0) refuseDomain('in order, rising or falling', domain);
  return [numbers, facts];
}
