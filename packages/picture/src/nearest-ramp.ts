import { distance } from '@huewright/colour';
import type { Audit } from '@huewright/design';
import { createTokenSet, resolvePalettes } from '@huewright/tokens';

/** @internal The built-in ramp of the same type whose colours are nearest. */
export function nearestRamp({ type, colours, background }: Audit): {
  slug: string;
  colours: string[];
} {
  const mode = distance(background, 'black') < distance(background, 'white') ? 'dark' : 'light';
  const gapTo = (ramp: string[]): number =>
    colours.reduce(
      (sum, colour) => sum + Math.min(...ramp.map((step) => distance(colour, step))),
      0,
    );
  const best = resolvePalettes(createTokenSet(), mode)
    .filter((palette) => palette.type === type)
    .sort((a, b) => gapTo(a.colours) - gapTo(b.colours))[0]!;
  return { slug: best.slug, colours: best.colours };
}
