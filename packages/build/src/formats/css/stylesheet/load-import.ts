import { existsSync } from 'node:fs';
import type { Location, Source } from '@huewright/diagnostics';
import type { ReadContext } from '../../../plugins/plugin';
import { findImport } from './imports';

const REMOTE = /^(?:[a-z]+:|\/\/)/i;
const FONTS = /font|typekit/i;
const PLUGIN_WITHOUT_COLOURS = /^["'](?:@tailwindcss\/|tailwindcss-animate)/;

export const isTailwindImport = (target: string): boolean => /^tailwindcss(?:\/|$)/.test(target);

/** Loads what an import names, or says why it cannot. Of Tailwind itself, nothing is said here. */
export function loadImport(
  target: string,
  from: Source,
  locate: () => Location,
  { cwd, load, watch, report }: ReadContext,
): Source | undefined {
  if (REMOTE.test(target)) {
    const message = `"${target}" is not fetched, so any colours in it are not read. Import a copy of it.`;
    if (!FONTS.test(target))
      report({ severity: 'warning', code: 'import-not-found', message, ...locate() });
    return undefined;
  }
  const path = findImport(target, from.path, cwd);
  if (path && existsSync(path)) return load(path, from.path);
  if (isTailwindImport(target)) return undefined;
  if (path) watch(path);
  const message = `"${target}" was not found, so its colours cannot be read. Check the path, or install it.`;
  // A site serves `/fonts/inter.css` from a folder that is not known here.
  const isLocal = path !== undefined && !target.startsWith('/');
  report({
    severity: isLocal ? 'error' : 'warning',
    code: 'import-not-found',
    message,
    ...locate(),
  });
  return undefined;
}

export function warnOfPlugin(name: string, locate: () => Location, { report }: ReadContext): void {
  if (PLUGIN_WITHOUT_COLOURS.test(name)) return;
  const message = `The Tailwind plugin ${name} is not run, so any colours that it adds are not read.`;
  report({ severity: 'warning', code: 'unapplied-rule', message, ...locate() });
}
