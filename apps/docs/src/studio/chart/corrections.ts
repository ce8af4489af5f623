// The changes that a user makes to the colours that were found. Each gives a new list of palettes.
import type { FoundPalette, Place } from '@huewright/picture';

/** What a palette's colours are used for, which decides the targets that they are held to. */
export const USES = {
  fills: 'Bars, areas or slices',
  lines: 'Lines or dots',
  sequential: 'A ramp from low to high',
  diverging: 'A ramp with two sides',
};
export type Use = keyof typeof USES;

export const isSeries = ({ type }: FoundPalette): boolean => type === 'categorical';

export const useOf = ({ type, marks }: FoundPalette): Use =>
  type === 'categorical' ? (marks === 'fills' ? 'fills' : 'lines') : type;

export const withUse = ({ colours, places }: FoundPalette, use: Use): FoundPalette =>
  use === 'fills' || use === 'lines'
    ? { type: 'categorical', marks: use, colours, places }
    : { type: use, colours, places };

export const withColour = (
  palette: FoundPalette,
  index: number,
  colour: string,
  place: Place,
): FoundPalette => ({
  ...palette,
  colours: palette.colours.toSpliced(index, 1, colour),
  places: palette.places.toSpliced(index, 1, place),
});

export const withoutColour = (palette: FoundPalette, index: number): FoundPalette => ({
  ...palette,
  colours: palette.colours.toSpliced(index, 1),
  places: palette.places.toSpliced(index, 1),
  fills: palette.fills?.flatMap((i) => (i === index ? [] : i > index ? i - 1 : i)),
});

/** A new colour is a series. Thin marks have the stricter targets, so those are assumed. */
export function withSeries(palettes: FoundPalette[], colour: string, place: Place): FoundPalette[] {
  const series = palettes.find(isSeries);
  if (!series)
    return [
      { type: 'categorical', marks: 'lines', colours: [colour], places: [place] },
      ...palettes,
    ];
  const longer = withColour(series, series.colours.length, colour, place);
  return palettes.with(palettes.indexOf(series), longer);
}
