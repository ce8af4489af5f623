export { describeAccessibility, type AccessibilityBlock } from './output/accessibility';
export { applyFix, auditPalette, type AuditOptions } from './audit/audit-palette';
export { describeCheck } from './audit/describe';
export { describeGrade, worstGrade } from './audit/grade';
export type { Audit, Change, Check, Failure, Grade, Measure } from './audit/types';
export { drawEvenRamp } from './paint/even-ramp';
export { withLightness } from './paint/lightness';
export { mirroredGap, mirroredSeparation } from './measures/mirror';
export { separation, worstPair, type Pair } from './measures/separation';
export { leastDistance, viewsOf } from './measures/views';
export {
  cam16Unevenness,
  lightnessReversals,
  meanStep,
  unevenness,
  type Reversal,
} from './measures/steps';
export { TARGETS, type Targets } from './measures/targets';
export type { Marks } from './measures/visibility';
export {
  generatePalettes,
  type GeneratedPalettes,
  type ModePalettes,
  type Shortfall,
} from './generate/generate-palettes';
export type { BrandChange } from './generate/brand-changes';
export type { GenerateOptions } from './generate/options';
export { isPlainlyRamp, mistakenRamp } from './recognise/mistaken-ramp';
export { recognisePalette, type RecognisedPalette } from './recognise/recognise-palette';
export { repairPalette, type Repair, type RepairOptions } from './repair/repair-palette';
export { repairRamp } from './repair/repair-ramp';
export { repairToFair } from './repair/repair-to-fair';
export { toPictureHtml } from './preview/to-picture-html';
export { toPreviewHtml } from './preview/to-preview-html';
export { toTokenSet, type TokenSetOptions } from './output/to-token-set';
export { anneal } from './search/anneal';
export { checkAuditLimit, checkRepairLimit } from './limits';
