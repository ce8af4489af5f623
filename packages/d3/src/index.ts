export * from '@huewright/tokens';
export { createCategoricalScale, type CategoricalOptions } from './categorical';
export {
  createContinuousScale,
  type ContinuousOptions,
  type ContinuousScale,
  type DivergingScale,
  type SequentialScale,
  type Ticks,
} from './continuous';
export * from './legend/index';
export type { CustomRamp, CustomStops, Ramp } from './ramps/ramp';
export { createSteppedScale, type SteppedOptions, type SteppedScale } from './stepped';
export { describeScale, type AnyColourScale } from './describe/describe-scale';
export type {
  BivariateDescription,
  CategoricalDescription,
  ClassedDescription,
  Classes,
  ColourStop,
  ContinuousDescription,
  ScaleClass,
  ScaleDescription,
  ScaleTransform,
} from './describe/description';
export { positionOf } from './describe/transform';
export { factsOf, type Alias, type DateZone } from './facts';
export { MISSING_SPELLINGS } from './values/missing';
export type { CategoricalScale } from './categories';
export type { ClassMethod } from './classes/methods';
export {
  createBivariateScale,
  type BivariateOptions,
  type BivariateScale,
} from './colour-scale/bivariate';
export { createColourScale, type ColourScale } from './colour-scale/create-colour-scale';
export type { ClassedScale } from './colour-scale/of-quantities';
export type {
  CategoryColours,
  ColourScaleOptions,
  ScaleMode,
  ScalePalette,
} from './colour-scale/options';
export { getTextColour } from './text-colour';
export { toRgbText } from './ramps/css-colour';
export { toNumber, type Cell, type TakesCells } from './values/to-number';
