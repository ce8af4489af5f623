import fc from 'fast-check';

export const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);

export const between = (least, most) =>
  fc.integer({ min: least * 1000, max: most * 1000 }).map((value) => value / 1000);
