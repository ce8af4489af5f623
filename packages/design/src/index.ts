export { describeAccessibility, type AccessibilityBlock } from './accessibility';
export { applyFix, auditPalette, type AuditOptions } from './audit/audit-palette';
export { describeCheck } from './audit/describe';
export type { Audit, Change, Check, Failure, Measure } from './audit/types';
export { drawEvenRamp } from './even-ramp';
export { withLightness } from './lightness';
export { mirroredGap, mirroredSeparation } from './mirror';
export { separation, worstPair, type Pair } from './separation';
export { lightnessReversals, meanStep, unevenness, type Reversal } from './steps';
export { TARGETS, type Targets } from './targets';
export {
  generatePalettes,
  type GeneratedPalettes,
  type ModePalettes,
  type Shortfall,
} from './generate/generate-palettes';
export type { GenerateOptions } from './generate/options';
export { toPreviewHtml } from './preview/to-preview-html';
export { toTokenSet, type TokenSetOptions } from './to-token-set';
