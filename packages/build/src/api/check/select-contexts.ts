import { didYouMean, type Report } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';

const isSame = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

/** The modes that stand in the chosen contexts. A reader that has applied one leaves no such axis. */
export function modesIn(set: TokenSet, chosen: Record<string, string>, report: Report): string[] {
  let { modes } = set;
  for (const [name, context] of Object.entries(chosen)) {
    const axis = set.axes?.find((each) => isSame(each.name, name));
    if (!axis) continue;
    if (axis.contexts.some((each) => isSame(each, context)))
      modes = modes.filter((mode) => isSame(axis.byMode[mode], context));
    else {
      const fix = didYouMean(context, axis.contexts) || ` Use one of: ${axis.contexts.join(', ')}.`;
      const message = `"${axis.name}" has no context "${context}".${fix}`;
      report({ severity: 'error', code: 'invalid-option', message });
    }
  }
  if (modes.length === 0) {
    const message = 'No mode stands in all of these contexts at once. Give fewer.';
    report({ severity: 'error', code: 'invalid-option', message });
  }
  return modes;
}
