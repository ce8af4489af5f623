import type { Layer } from '@huewright/tokens';

/** A pair by name, with the layer to prefer where a name stands in two. */
export type StandardPair = [
  foreground: string,
  background: string,
  ratio: number,
  level: string,
  layer: Layer,
];

// The roles and ratios are those that markata-go asks of its palettes.
export const REQUIRED_PAIRS: StandardPair[] = [
  ['text-primary', 'bg-primary', 4.5, 'AA', 'semantic'],
  ['text-primary', 'bg-surface', 4.5, 'AA', 'semantic'],
  ['text-primary', 'bg-elevated', 4.5, 'AA', 'semantic'],
  ['text-secondary', 'bg-primary', 4.5, 'AA', 'semantic'],
  ['text-muted', 'bg-primary', 3, 'AA Large', 'semantic'],
  ['link', 'bg-primary', 4.5, 'AA', 'semantic'],
  ['accent', 'bg-primary', 3, 'AA Large', 'semantic'],
  ['success', 'bg-primary', 3, 'UI', 'semantic'],
  ['warning', 'bg-primary', 3, 'UI', 'semantic'],
  ['error', 'bg-primary', 3, 'UI', 'semantic'],
  ['info', 'bg-primary', 3, 'UI', 'semantic'],
  ['code-text', 'code-bg', 4.5, 'AA', 'component'],
  ['code-comment', 'code-bg', 3, 'AA Large', 'component'],
  ['code-keyword', 'code-bg', 4.5, 'AA', 'component'],
  ['button-primary-text', 'button-primary-bg', 4.5, 'AA', 'component'],
  ['button-secondary-text', 'button-secondary-bg', 4.5, 'AA', 'component'],
];

export const STRICT_PAIRS: StandardPair[] = [
  ['text-primary', 'bg-primary', 7, 'AAA', 'semantic'],
  ['text-secondary', 'bg-primary', 7, 'AAA', 'semantic'],
  ['link', 'bg-primary', 7, 'AAA', 'semantic'],
  ['text-muted', 'bg-primary', 4.5, 'AAA Large', 'semantic'],
  ['accent', 'bg-primary', 4.5, 'AAA Large', 'semantic'],
];
