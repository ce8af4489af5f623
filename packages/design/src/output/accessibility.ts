import type { ColourInput, Vision } from '@huewright/colour';
import { auditPalette, type AuditOptions } from '../audit/audit-palette';
import { describeCheck } from '../audit/describe';

type Deficiency = Exclude<Vision, 'normal'>;

/** A palette's `accessibility` block in PaletteJSON. */
export interface AccessibilityBlock {
  cvdTestedFor: Deficiency[];
  cvdMaxDistinctClasses: Record<Deficiency, number>;
  tools: string[];
  notes: string;
}

/** Audits a palette for PaletteJSON. Pass it to `toPaletteJSON` as the `accessibility` option. */
export function describeAccessibility(
  colours: readonly ColourInput[],
  options: AuditOptions = {},
): AccessibilityBlock {
  // One colour is no ramp, but a file may call it one.
  const type = colours.length < 2 ? 'categorical' : options.type;
  const audit = auditPalette(colours, { ...options, type, fixes: false });
  const { protanopia, deuteranopia, tritanopia, achromatopsia } = audit.distinct;
  const classes = { protanopia, deuteranopia, tritanopia, achromatopsia };
  const figures = audit.checks.map((check) => {
    const { label, value, target } = describeCheck(check);
    return `${label} ${value} (${check.passed ? 'meets' : 'misses'} the target of ${target}).`;
  });
  return {
    cvdTestedFor: Object.keys(classes) as Deficiency[],
    cvdMaxDistinctClasses: classes,
    tools: ['Huewright'],
    notes: `${figures.join(' ')} Measured on ${audit.background} with CIEDE2000, WCAG 2 and the simulations of Brettel et al. (1997) and Machado et al. (2009).`,
  };
}
