import { toHex } from '@huewright/colour';
import { drawEvenRamp } from '@huewright/design';
import { createInterpolator, type ModeName, type PaletteType } from '@huewright/tokens';
import {
  byMode,
  otherMode,
  withColours,
  withNames,
  type Draft,
  type Palettes,
  type RampType,
} from './draft';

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

/** Whether a mode is not in use, and only holds a copy of the other's colours. */
export function isStandIn(draft: Draft, mode: ModeName, type: PaletteType): boolean {
  const { light, dark } = palettesOf(draft);
  return !draft.modes.includes(mode) && `${light[type]}` === `${dark[type]}`;
}

/**
 * An edit is made to the steps that are shown, so they become the ramp, in both modes. A stand-in
 * stays a copy.
 */
export function withEdit(
  draft: Draft,
  mode: ModeName,
  type: PaletteType,
  colours: string[],
): Draft {
  const other = otherMode(mode);
  const inOther = isStandIn(draft, other, type) ? colours : palettesOf(draft)[other][type];
  const edited = withNames(withColours(draft, mode, type, colours), type, namesOf(draft, type));
  return withColours(edited, other, type, inOther);
}
