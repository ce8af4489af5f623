export * from '@huewright/tokens';
export { createCategoricalScale, type CategoricalOptions } from './categorical';
export {
  createContinuousScale,
  type ContinuousOptions,
  type DivergingScale,
  type SequentialScale,
  type Ticks,
} from './continuous';
export { legend, type LegendOptions } from './legend/index';
export type { CustomRamp, CustomStops, Ramp } from './ramp';
export { createSteppedScale, type SteppedOptions, type SteppedScale } from './stepped';
