import { toHex } from '@huewright/colour';
import { drawEvenRamp } from '@huewright/design';
import { createInterpolator, type ModeName, type PaletteType } from '@huewright/tokens';
import { byMode, withColours, withNames, type Draft, type Palettes, type RampType } from './draft';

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

/** A name for each colour that is shown, or an empty string. Steps cut from a ramp have none. */
export function namesOf({ palettes, steps, names }: Draft, type: PaletteType): string[] {
  const count = (type !== 'categorical' && steps[type]) || palettes.light[type].length;
  const given = names[type];
  return given?.length === count ? given : Array<string>(count).fill('');
}

/**
 * An edit is made to the steps that are shown, so they become the ramp, in both modes. A mode that
 * is not in use, and is only a copy of this one, stays a copy.
 */
export function withEdit(
  draft: Draft,
  mode: ModeName,
  type: PaletteType,
  colours: string[],
): Draft {
  const other = mode === 'light' ? 'dark' : 'light';
  const shown = palettesOf(draft);
  const isCopy = !draft.modes.includes(other) && `${shown[other][type]}` === `${shown[mode][type]}`;
  const edited = withNames(withColours(draft, mode, type, colours), type, namesOf(draft, type));
  return withColours(edited, other, type, isCopy ? colours : shown[other][type]);
}
