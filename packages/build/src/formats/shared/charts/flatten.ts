import { blend, inGamut, toHex, toRgb } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';

interface Flattener {
  /** A token's colour as `#rrggbb`, as it looks on `page`. */
  flatten(name: string, colour: string, page: string): string;
  /** Names the tokens that this changed. */
  warn(report: Report, format: string): void;
}

const MOST_NAMED = 5;

/** `"a", "b" and 3 more`, for a message about many colours. */
export function listSome(names: Iterable<string>): string {
  const quoted = [...names].map((name) => `"${name}"`);
  const more = quoted.length - MOST_NAMED;
  return quoted.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Chart tools and swatch files hold opaque sRGB colours, and no others. */
export function createFlattener(): Flattener {
  const translucent = new Set<string>();
  const wide = new Set<string>();
  return {
    flatten(name, colour, page) {
      if ((toRgb(colour).alpha ?? 1) < 1) translucent.add(name);
      if (!inGamut(colour)) wide.add(name);
      return toHex(blend(toHex(colour), page));
    },
    warn(report, format) {
      if (translucent.size > 0)
        report({
          severity: 'warning',
          code: 'alpha-flattened',
          message: `The ${format} format is written with opaque colours, so these are blended into the page colour: ${listSome(translucent)}.`,
        });
      if (wide.size > 0)
        report({
          severity: 'warning',
          code: 'outside-srgb',
          message: `The ${format} format holds sRGB colours, so these are clipped to it: ${listSome(wide)}.`,
        });
    },
  };
}
