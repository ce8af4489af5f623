import { toHex } from '@huewright/colour';
import { createInterpolator, type TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import type { ChartMode } from '../shared/charts/chart-modes';
import { defaultColours } from '../shared/charts/defaults';
import { writeJsonPerMode } from '../shared/charts/json-per-mode';

/** The three colours that conditional formatting starts from. */
function gradientOf(stops: string[]): object {
  // A long ramp ends near the page colour and near black, so its outermost stops are left out.
  const ramp = createInterpolator(stops.length > 5 ? stops.slice(1, -1) : stops);
  return { minimum: toHex(ramp(0)), center: toHex(ramp(0.5)), maximum: toHex(ramp(1)) };
}

function toReportTheme(mode: ChartMode): object {
  const { page, ink } = mode;
  const { categorical, sequential, diverging } = defaultColours(mode);
  // Power BI has one gradient. With a diverging one, a two-colour rule would pass through mud.
  const ramp = sequential ?? diverging;
  const pageFill = [{ color: { solid: { color: page } }, transparency: 0 }];
  return {
    name: mode.stem,
    dataColors: categorical,
    tableAccent: categorical?.[0],
    foreground: ink.text,
    foregroundNeutralSecondary: ink.label,
    foregroundNeutralTertiary: ink.axis,
    background: page,
    backgroundLight: ink.grid,
    backgroundNeutral: ink.axis,
    ...(ramp && gradientOf(ramp)),
    null: ink.axis,
    visualStyles: { page: { '*': { background: pageFill, outspace: pageFill } } },
  };
}

export const writePowerBi = (set: TokenSet, context: WriteContext): OutputFile[] =>
  writeJsonPerMode(set, context, toReportTheme);
