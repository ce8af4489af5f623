import { auditPalette, describeGrade, worstGrade } from '@huewright/design';
import type { Audit, AuditOptions, Grade } from '@huewright/design';
import type { ModeName, PaletteType } from '@huewright/tokens';
import { capitalize } from 'vue';
import { listOf } from '../shared/messages';
import { typesOf, type Draft } from '../state/draft';
import { palettesOf } from '../state/steps';
import { targetsFor } from '../state/targets';

export interface ModeAudit extends Audit {
  mode: ModeName;
}

/** What a palette is held to. The verdict, the fixes and the repair all take it from here. */
export const briefFor = (draft: Draft, type: PaletteType, mode: ModeName): AuditOptions => ({
  type,
  background: draft.pages[mode],
  marks: draft.marks,
  ...targetsFor(draft, type),
});

/** Measuring is quick, so it keeps step with every edit. The search for fixes is left to a worker. */
export function auditAll(draft: Draft): ModeAudit[] {
  const palettes = palettesOf(draft);
  return typesOf(draft).flatMap((type) =>
    draft.modes.map((mode) => ({
      mode,
      ...auditPalette(palettes[mode][type], { ...briefFor(draft, type, mode), fixes: false }),
    })),
  );
}

/** A ramp that misses a target and has advice is sound all the same. */
export const fails = ({ type, passed, advice }: Audit): boolean =>
  !passed && (type === 'categorical' || !advice);

export const gradeOfAll = (audits: Audit[]): Grade =>
  worstGrade(audits.map(({ grade }) => grade)) ?? 'good';

const inModes = (modes: ModeName[]): string =>
  modes.length > 1 ? 'in both modes' : `in ${modes[0]} mode`;

export const paletteCalled = (type: PaletteType): string =>
  type === 'categorical' ? 'categorical palette' : `${type} ramp`;

/** The state of all the palettes in a sentence or two. */
export function describeAudits(draft: Draft, audits: ModeAudit[]): string {
  const sentences = typesOf(draft).flatMap((type) => {
    const said = (['poor', 'fair'] as const).flatMap((grade) => {
      const graded = audits.filter((audit) => audit.type === type && audit.grade === grade);
      return graded.length > 0 ? `${grade} ${inModes(graded.map(({ mode }) => mode))}` : [];
    });
    return said.length > 0 ? `The ${paletteCalled(type)} is ${listOf(said)}.` : [];
  });
  const whose = Object.keys(draft.targets).length > 0 ? 'Each of your targets' : 'Every target';
  return sentences.join(' ') || `${whose} is met ${inModes(draft.modes)}.`;
}

/** What the grade means, where one palette alone falls short. */
export function explainGrade(audits: Audit[]): string {
  const short = audits.filter(({ grade }) => grade !== 'good');
  const worst = short.find(({ grade }) => grade === gradeOfAll(short));
  const isOfOne = worst && short.every(({ type }) => type === worst.type);
  return isOfOne ? capitalize(describeGrade(worst)) : '';
}
