export * from '@huewright/tokens';
export { createCategoricalScale, type CategoricalOptions } from './categorical';
export {
  createContinuousScale,
  type ContinuousOptions,
  type DivergingScale,
  type SequentialScale,
  type Ticks,
} from './continuous';
export * from './legend/index';
export type { CustomRamp, CustomStops, Ramp } from './ramp';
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
export type { Alias, DateZone } from './facts';
export { MISSING_SPELLINGS } from './values/missing';
