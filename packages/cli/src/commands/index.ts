import type { Command } from 'commander';

/** Each command, in the order of `--help`. Only the one that is run gets loaded. */
export const COMMANDS: Record<string, () => Promise<{ default: (command: Command) => void }>> = {
  check: () => import('./check'),
  fix: () => import('./fix'),
  build: () => import('./build'),
  validate: () => import('./validate'),
  list: () => import('./list'),
  show: () => import('./show'),
  generate: () => import('./generate'),
  preview: () => import('./preview'),
  init: () => import('./init'),
  import: () => import('./import'),
  resolve: () => import('./resolve'),
  proof: () => import('./proof'),
  lint: () => import('./lint'),
};
