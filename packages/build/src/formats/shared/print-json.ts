import { printJson as print, quoteSafely, type PrintJsonOptions } from '@huewright/diagnostics';

const style = (minify?: boolean): PrintJsonOptions => ({
  indent: minify ? '' : '  ',
  shortLists: true,
  quote: quoteSafely,
});

/** A whole JSON file, as our own formats lay it out. A `Map` keeps "500" in its place. */
export const printJson = (value: unknown, minify?: boolean): string =>
  `${print(value, style(minify))}\n`;

/** The same as a JavaScript literal. */
export const printLiteral = (value: unknown, minify?: boolean): string =>
  print(value, { ...style(minify), literal: true });
