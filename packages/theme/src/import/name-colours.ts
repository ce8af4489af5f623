import { setAlpha, toOklch } from '@huewright/colour';
import { createNamer } from '@huewright/diagnostics';

/** Each name, with the OKLCH hue at which it ends. */
const HUES = {
  pink: 10,
  red: 40,
  orange: 80,
  yellow: 118,
  green: 168,
  teal: 195,
  cyan: 228,
  blue: 280,
  purple: 325,
};
const GREYEST = 0.035;

/** A hue and a lightness from 0 to 100, then any opacity: `blue-62`, `black-a40`. */
function describe(hex: string): string {
  if (hex.slice(7) === '00') return 'transparent';
  if (hex.length > 7) return `${describe(hex.slice(0, 7))}-a${Math.round(alphaOf(hex) * 100)}`;
  if (hex === '#000000') return 'black';
  if (hex === '#ffffff') return 'white';
  const { l, c, h = 0 } = toOklch(hex);
  const hue =
    c < GREYEST ? 'grey' : (Object.entries(HUES).find(([, end]) => h < end)?.[0] ?? 'pink');
  return `${hue}-${Math.round(l * 100)}`;
}

/** The shortest amount for which `alpha()` gives these digits back. */
function alphaOf(hex: string): number {
  const exact = parseInt(hex.slice(7), 16) / 255;
  return [1, 2, 3]
    .map((digits) => Number(exact.toFixed(digits)))
    .find((amount) => setAlpha(hex, amount) === hex)!;
}

/**
 * Names the colours that occur more than once. One that occurs at several opacities is named once,
 * and `spell` writes the others with `alpha()`.
 */
export function nameRepeatedColours(colours: string[]): {
  palette: Map<string, string>;
  spell(hex: string): string;
} {
  const usesBySolid = new Map<string, string[]>();
  for (const hex of colours) {
    const solid = hex.slice(0, 7);
    if (!usesBySolid.has(solid)) usesBySolid.set(solid, []);
    usesBySolid.get(solid)!.push(hex);
  }

  const unique = createNamer();
  const names = new Map<string, string>();
  for (const [solid, uses] of usesBySolid) {
    const hex = new Set(uses).size === 1 ? uses[0]! : solid;
    if (uses.length > 1) names.set(hex, unique(describe(hex)));
  }
  const order = new Intl.Collator('en', { numeric: true });
  return {
    palette: new Map(
      [...names].map(([hex, name]) => [name, hex] as const).sort(([a], [b]) => order.compare(a, b)),
    ),
    spell(hex) {
      if (names.has(hex)) return `$$${names.get(hex)}`;
      const solid = names.get(hex.slice(0, 7));
      if (!solid) return hex;
      return hex.endsWith('ff') ? `$($${solid})ff` : `alpha($$${solid}, ${alphaOf(hex)})`;
    },
  };
}
