import type { ChartMode } from '../shared/charts/chart-modes';

// In a style sheet `#` starts a comment.
const bare = (colour: string): string => colour.slice(1);

/** The lines of a style sheet, as names and values. */
export function settingsOf({
  page,
  ink,
  defaults: { categorical },
}: ChartMode): [string, string][] {
  const colours = Object.entries({
    'figure.facecolor': page,
    'figure.edgecolor': page,
    'axes.facecolor': page,
    'axes.edgecolor': ink.axis,
    'axes.labelcolor': ink.text,
    'text.color': ink.text,
    'xtick.color': ink.axis,
    'ytick.color': ink.axis,
    'xtick.labelcolor': ink.label,
    'ytick.labelcolor': ink.label,
    'grid.color': ink.grid,
    'legend.edgecolor': ink.grid,
    'patch.edgecolor': ink.text,
    'hatch.color': ink.text,
    'boxplot.boxprops.color': ink.text,
    'boxplot.capprops.color': ink.text,
    'boxplot.whiskerprops.color': ink.text,
    'boxplot.flierprops.markeredgecolor': ink.text,
  }).map(([name, colour]): [string, string] => [name, bare(colour)]);
  if (!categorical) return colours;
  const series = categorical.map((colour) => `'${bare(colour)}'`).join(', ');
  return [['axes.prop_cycle', `cycler('color', [${series}])`], ...colours];
}

/** It names no colour map, since matplotlib would fail on one that is not registered yet. */
export function toStyleSheet(mode: ChartMode): string {
  const lines = settingsOf(mode).map(([name, value]) => `${name}: ${value}\n`);
  return `# Made by Huewright. Edit the source, not this file.\n\n${lines.join('')}`;
}
