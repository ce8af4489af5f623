import { toHex } from '@huewright/colour';
import { drawEvenRamp } from '@huewright/design';
import { createInterpolator, type ModeName, type PaletteType } from '@huewright/tokens';
import { byMode, withColours, type Draft, type Palettes, type RampType } from './draft';

function cut(ramp: string[], type: RampType, count = ramp.length): string[] {
  if (count === ramp.length) return ramp;
  const path = createInterpolator(ramp);
  if (type === 'sequential') return drawEvenRamp(path, count);
  // Evening these steps would pull the middle off centre.
  return Array.from({ length: count }, (_, i) => toHex(path(i / (count - 1))));
}

/** The palettes as they are shown, audited and downloaded: each ramp in its chosen steps. */
export const palettesOf = ({ palettes, steps }: Pick<Draft, 'palettes' | 'steps'>): Palettes =>
  byMode((mode) => ({
    categorical: palettes[mode].categorical,
    sequential: cut(palettes[mode].sequential, 'sequential', steps.sequential),
    diverging: cut(palettes[mode].diverging, 'diverging', steps.diverging),
  }));

/** An edit is made to the steps that are shown, so they become the ramp, in both modes. */
export function withEdit(
  draft: Draft,
  mode: ModeName,
  type: PaletteType,
  colours: string[],
): Draft {
  const other = mode === 'light' ? 'dark' : 'light';
  const edited = withColours(draft, mode, type, colours);
  return withColours(edited, other, type, palettesOf(draft)[other][type]);
}
