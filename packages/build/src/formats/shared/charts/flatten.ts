import { blend, inGamut, toHex, toRgb } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import { listSome } from '../../../sets/list-some';

interface Flattener {
  /** A token's colour as `#rrggbb`, as it looks on `page`. */
  flatten(name: string, colour: string, page: string): string;
  /** Names the tokens that this changed. */
  warn(report: Report, format: string): void;
}

/** Chart tools and swatch files hold opaque sRGB colours, and no others. */
export function createFlattener(): Flattener {
  const translucent = new Set<string>();
  const wide = new Set<string>();
  return {
    flatten(name, colour, page) {
      if ((toRgb(colour).alpha ?? 1) < 1) translucent.add(`"${name}"`);
      if (!inGamut(colour)) wide.add(`"${name}"`);
      return toHex(blend(toHex(colour), page));
    },
    warn(report, format) {
      if (translucent.size > 0)
        report({
          severity: 'warning',
          code: 'alpha-flattened',
          message: `The ${format} format is written with opaque colours, so these are blended into the page colour: ${listSome([...translucent])}.`,
        });
      if (wide.size > 0)
        report({
          severity: 'warning',
          code: 'outside-srgb',
          message: `The ${format} format holds sRGB colours, so these are clipped to it: ${listSome([...wide])}.`,
        });
    },
  };
}
