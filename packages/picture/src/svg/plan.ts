import { distance } from '@huewright/colour';
import { auditPalette, repairPalette, type Audit, type RepairOptions } from '@huewright/design';
import { moved, stepBetween, type Source } from './trace';

/** What is asked in turn, where translucent marks cannot reach the targets. The last is just `fair`. */
const LESSER_TARGETS = [14, 10, 7].map((separation): RepairOptions => ({
  separation,
  marks: 'fills',
  contrast: undefined,
}));
/** Room for the rounding of translucent colours, and for a renderer that blends a little differently. */
const MARGIN = { separation: 0.5, contrast: 1.02 };
const GRADES = ['poor', 'fair', 'good'];

/** Past its target, more distance is no gain. */
function closestOf({ checks }: Audit): number {
  const check = checks.find(({ measure }) => measure === 'separation');
  return check ? Math.min(check.value, check.target) : 0;
}

/** Above zero where `a` is the better: by grade, then by its closest pair, then by its faults. */
export const compareAudits = (a: Audit, b: Audit): number =>
  GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade) ||
  closestOf(a) - closestOf(b) ||
  b.failures.length - a.failures.length;

/** The colour to write so that `seen` becomes `wanted`, or comes as near as it can. */
export const toWritten = ({ hex, strength }: Source, seen: string, wanted: string): string =>
  moved(hex, stepBetween(seen, wanted), 1 / strength);

function withMargin(colours: string[], options: RepairOptions): RepairOptions {
  const { checks } = auditPalette(colours, { ...options, fixes: false });
  const targetOf = (name: string): number | undefined =>
    checks.find(({ measure }) => measure === name)?.target;
  const [separation, contrast] = [targetOf('separation'), targetOf('contrast')];
  return {
    ...options,
    separation: separation && separation + MARGIN.separation,
    contrast: contrast && Math.min(21, contrast * MARGIN.contrast),
  };
}

/** A translucent mark cannot be any colour. One that falls short stays where it got to, and the others make way. */
function repairWithinReach(
  colours: string[],
  sources: (Source | undefined)[],
  options: RepairOptions,
): { colours: string[]; fellShort: boolean } {
  const [start, locked] = [[...colours], [...(options.locked ?? [])]];
  for (let fellShort = false; ; fellShort = true) {
    const wanted = repairPalette(start, { ...options, locked }).colours;
    const count = locked.length;
    sources.forEach((source, i) => {
      if (!source || locked.includes(i)) return;
      const written = toWritten(source, colours[i]!, wanted[i]!);
      const reached = moved(colours[i]!, stepBetween(source.hex, written), source.strength);
      if (distance(reached, wanted[i]!) < 0.5) return;
      start[i] = reached;
      locked.push(i);
    });
    if (locked.length === count) return { colours: wanted, fellShort };
  }
}

/** The colours that the series should be seen as, given what their sources can do. */
export function planRepair(
  colours: string[],
  sources: (Source | undefined)[],
  options: RepairOptions,
): string[] {
  const isExact = sources.every((source, i) => !source || source.hex === colours[i]);
  const audit = (planned: string[], targets?: RepairOptions): Audit =>
    auditPalette(planned, { ...options, ...targets, fixes: false });
  let best = audit(colours);
  for (const lesser of [undefined, ...LESSER_TARGETS]) {
    const targets = { ...options, ...lesser };
    const plan = repairWithinReach(
      colours,
      sources,
      isExact ? targets : withMargin(colours, targets),
    );
    const planned = audit(plan.colours);
    const isAllThatCanBe = !lesser && !plan.fellShort && planned.grade !== 'poor';
    if (isAllThatCanBe || audit(plan.colours, lesser).passed) return plan.colours;
    if (compareAudits(planned, best) > 0) best = planned;
  }
  return best.colours;
}
