import { BASIC } from '../colours/basic';
import { toModeSuffix, type ColourMode } from '../model/mode';

/** The grey that a ramp gives for NaN. */
export const unknownColour = (mode?: ColourMode): string => BASIC[`grey-${toModeSuffix(mode)}`];
