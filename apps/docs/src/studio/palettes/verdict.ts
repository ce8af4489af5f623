import { auditPalette, type Audit } from '@huewright/design';
import type { ModeName, PaletteType } from '@huewright/tokens';
import { MODES } from '../../page/viewing';
import { listOf } from '../shared/messages';
import { byMode, TYPES, type Draft, type Palettes } from '../state/draft';

export type Audits = Record<ModeName, Record<PaletteType, Audit>>;

/** Measuring is quick, so it keeps step with every edit. The search for fixes is left to a worker. */
export const auditAll = (palettes: Palettes, pages: Draft['pages']): Audits =>
  byMode((mode) => {
    const audit = (type: PaletteType): Audit =>
      auditPalette(palettes[mode][type], { type, background: pages[mode], fixes: false });
    return {
      categorical: audit('categorical'),
      sequential: audit('sequential'),
      diverging: audit('diverging'),
    };
  });

/** A ramp that misses a target and has advice is sound all the same. */
export const fails = ({ passed, advice }: Audit): boolean => !passed && !advice;

function inWhichModes(audits: Audits, type: PaletteType, test: (audit: Audit) => unknown): string {
  const [first, second] = MODES.filter((mode) => test(audits[mode][type]));
  if (!first) return '';
  return second ? 'in both modes' : `in ${first} mode`;
}

/** The state of all six palettes in a sentence or two. */
export function describeAudits(audits: Audits): string {
  const sentences = TYPES.flatMap((type) => {
    const failing = inWhichModes(audits, type, fails);
    const advised = inWhichModes(audits, type, ({ advice }) => advice);
    const states = [failing && `fails ${failing}`, advised && `is sound, with advice, ${advised}`];
    const said = states.filter(Boolean);
    const where = failing && type !== 'categorical' ? ': see its own fixes below' : '';
    return said.length > 0 ? `The ${type} palette ${listOf(said)}${where}.` : [];
  });
  return sentences.join(' ') || 'Every target is met in both modes.';
}
