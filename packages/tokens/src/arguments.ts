const show = (value: unknown): string =>
  typeof value === 'string' || Array.isArray(value) ? JSON.stringify(value) : String(value);

export function refuse(subject: string, allowed: string, value: unknown): never {
  throw new RangeError(`${subject} must be ${allowed}; got ${show(value)}.`);
}

export function checkCount(subject: string, count: number, least: number, most: number): void {
  if (!(Number.isInteger(count) && count >= least && count <= most))
    refuse(subject, `a whole number from ${least} to ${most}`, count);
}

export function checkVariant(variant: string, allowed: readonly string[]): void {
  if (allowed.includes(variant)) return;
  const names = allowed.map(show);
  refuse('The variant', `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`, variant);
}
