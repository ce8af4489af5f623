import type { PluginContext } from '../../plugins/plugin';

export function warnOfMissingDefaults({ report }: Pick<PluginContext, 'report'>): void {
  report({
    severity: 'warning',
    code: 'missing-peer',
    message:
      'This theme keeps Tailwind\'s own colours, but tailwindcss is not installed, so they are left out. Install it, or set "tailwindDefaults" to false.',
  });
}
