import type { Report } from '@huewright/diagnostics';

const NAMED_LIKE_A_SIZE = /(?<=--color-)(?:xs|sm|base|lg|[2-9]?xl)(?=:)/g;

/** Colours and sizes share the `text-` classes, and Tailwind 4 lets the colour win. */
export function warnOfTextSizes(theme: string, report: Report): void {
  for (const name of new Set(theme.match(NAMED_LIKE_A_SIZE)))
    report({
      severity: 'warning',
      code: 'reserved-name',
      message: `With a colour called "${name}", Tailwind's class text-${name} sets that colour and no longer a size. Rename it, or give a --prefix.`,
    });
}
