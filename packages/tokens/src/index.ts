export { DEGREES_IN, toDegrees } from './angle-units';
export * from './built-in';
export { createPalettes, type Palettes } from './create-palettes';
export { createTokenSet } from './create-token-set';
export { escapeMarkup } from './escape-markup';
export * from './families/further';
export type {
  FocusPalette,
  GenderPalette,
  PoliticalPalette,
  SentimentPalette,
} from './families/categories';
export { fillPixels, type Domain } from './fill-pixels';
export { createInterpolator, type Interpolator } from './interpolator';
export { BACKGROUNDS, ColourMode, toModeName, type ModeName } from './model/mode';
export type { ColourOverrides } from './named-colours';
export type {
  BasicColourName,
  ColourName,
  ColourWithUsage,
  DivergentColourName,
  OrdinalColourName,
  PartyColourName,
  PoliticalColour,
  SequentialColourName,
} from './names';
export * from './model';
export { parseRgba, rgbToHex } from './rgb';
export { createCanvasPattern, toSvgPattern } from './series/patterns';
export { getSeriesStyles, type SeriesStyle, type SeriesSymbolName } from './series/styles';
export { bytesToLab, displayP3ToBytes, labToBytes, oklabToBytes } from './spaces';
export { getTextColour, type GetLabelColour, type GetTextColour } from './text-colours';
export {
  DivergentPalette,
  SequentialPalette,
  OrdinalPalette,
  type DivergentPaletteOptions,
  type PurpleGreen,
  type RedBlue,
  type RedViolet,
} from './variants';
