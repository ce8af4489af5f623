import type { PaletteType } from '@huewright/tokens';
import type { ChartMode, Palette } from './chart-modes';

/** The evenly spaced stops of a palette drawn as a gradient: two at least, and a cycle is closed. */
export function stopsOf({ type, colours }: Palette): string[] {
  return type === 'cyclic' || colours.length === 1 ? [...colours, ...colours.slice(0, 1)] : colours;
}

/** A tool has one default of each type. It is the palette named after the type, else the first. */
export function defaultPalette({ palettes }: ChartMode, type: PaletteType): Palette | undefined {
  const ofType = palettes.filter((palette) => palette.type === type);
  return ofType.find(({ slug }) => slug === type) ?? ofType[0];
}

/** The colours of each default. The tool keeps its own where the set has none. */
export function defaultColours(mode: ChartMode): Partial<Record<PaletteType, string[]>> {
  const [sequential, diverging] = [
    defaultPalette(mode, 'sequential'),
    defaultPalette(mode, 'diverging'),
  ].map((palette) => palette && stopsOf(palette));
  return { categorical: defaultPalette(mode, 'categorical')?.colours, sequential, diverging };
}
