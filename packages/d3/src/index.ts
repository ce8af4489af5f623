export * from '@huewright/tokens';

// In the order of the work: colours and cells make a scale, whose description makes a legend.
export { getTextColour, toRgbText } from './ramps/css-colour';
export type { CustomRamp, CustomStops, Ramp, ScaleMode, ScalePalette } from './ramps/ramp';
export { createKeyReader, createReader, MISSING_SPELLINGS, toNumber } from './column/cell';
export type { Cell, Reading, TakesCells } from './column/cell';
export type { ColumnOptions } from './column/column';
export type { DateZone } from './column/dates';
export { NUMBER_PATTERNS, type Notation, type Unit } from './column/numbers';
export type { ClassMethod } from './breaks/methods';

export { createColourScale, type ColourScale } from './scale/colour-scale';
export type { ReadsCells } from './scale/quantitative';
export * from './scale/bivariate';
export {
  createCategoricalScale,
  type CategoricalOptions,
  type CategoricalScale,
} from './scale/categorical';
export type { ClassedScale } from './scale/classed';
export {
  createContinuousScale,
  type ContinuousOptions,
  type ContinuousScale,
  type DivergingScale,
  type SequentialScale,
} from './scale/continuous';
export * from './scale/margin';
export type { CategoryColours, ColourScaleOptions } from './scale/options';
export type { Ticks } from './scale/ticks';
export { createSteppedScale, type SteppedOptions, type SteppedScale } from './scale/stepped';

export { describeScale, type AnyColourScale, type MarginScale } from './describe/describe-scale';
export type * from './describe/description';
export { restoreScale, type RestoredScale } from './describe/restore-scale';
export { positionOf } from './describe/transform';

export { describeForDrawing, htmlLegend, legend } from './legend/legend';
export { labelBreaks, labelCategories, labelClasses } from './legend/labels';
export type { LabelOptions, LegendAxis, LegendOptions, SwatchKind } from './legend/options';
