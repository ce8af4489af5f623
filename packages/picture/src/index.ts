export { auditChart, auditFound, type ChartAudit, type ChartAuditOptions } from './audit-chart';
export { findChartColours, type FindOptions } from './find-chart-colours';
export { nearestRamp } from './nearest-ramp';
export { simulatePicture } from './simulate-picture';
export type { ChartColours, FoundPalette, Pixels, Place } from './types';
export { mendSvg, type MendedSvg, type MendOptions } from './svg/mend-svg';
