const SHAPES = { 2: '[start, end]', 3: '[start, middle, end]' };

const spell = (domain: unknown): string =>
  Array.isArray(domain) ? `[${domain.map(String).join(', ')}]` : String(domain);

export function refuseDomain(wanted: string, domain: unknown): never {
  throw new RangeError(`The domain must be ${wanted}; got ${spell(domain)}.`);
}

/** Dates count as numbers, as they do in d3; the `undefined` of an empty extent does not. */
export const isFiniteValue = (value: unknown): boolean =>
  value !== null && value !== '' && Number.isFinite(Number(value));

export function checkDomain(domain: readonly number[], lengths: (2 | 3)[]): void {
  const shape = lengths.map((length) => SHAPES[length]).join(' or ');
  if (!Array.isArray(domain) || !lengths.some((length) => length === domain.length))
    refuseDomain(`${shape} for this palette`, domain);
  if (!domain.every(isFiniteValue)) refuseDomain('finite numbers', domain);
  const [start, middle, end = middle] = domain as [number, number, number?];
  if ((start - middle) * (middle - end) < 0) refuseDomain('in order, rising or falling', domain);
}
