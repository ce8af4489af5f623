export { describeForDrawing } from './describe-for-drawing';
export { htmlLegend } from './html-legend';
export { labelCategories } from './labels/categories';
export { labelBreaks, labelClasses } from './labels/classes';
export type { LabelOptions, LegendAxis, LegendOptions, SwatchKind } from './options';
export { legend } from './svg-legend';
