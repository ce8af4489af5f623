import { describeProblems, listOf } from '../shared/messages';
import type { Download } from './write-format';

/** @param remark A sentence to follow the first, with a space before it. */
export function describeSaved({ name, holds, warnings }: Download, remark = ''): string {
  const contents = holds.length > 0 ? `, which holds ${listOf(holds)}` : '';
  return `Saved ${name}${contents}.${remark}\n${describeProblems(warnings)}`.trim();
}
