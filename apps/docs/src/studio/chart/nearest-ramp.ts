import { distance } from '@huewright/colour';
import type { Audit } from '@huewright/design';
import { createTokenSet, resolvePalettes } from '@huewright/tokens';

/** The built-in ramp of the same type whose colours are nearest, as `huewright fix` chooses it. */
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
  return resolvePalettes(createTokenSet(), mode)
    .filter((palette) => palette.type === type)
    .sort((a, b) => gapTo(a.colours) - gapTo(b.colours))[0]!;
}
