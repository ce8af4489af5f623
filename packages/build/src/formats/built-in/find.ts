import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { nearestName } from '@huewright/diagnostics';
import type { ReadContext } from '../../plugins/plugin';
import { chartPaletteSets, toSlug } from '../../sets/chart-palettes';
import { discoverPalettes, foldName, unknownPalette } from '../toml/discover';

/** The slug of the built-in chart palette of this name. Throws for a near miss. */
export function findChartPalette(
  name: string,
  { cwd, report, options }: ReadContext,
): string | undefined {
  if (name.includes('.') || existsSync(resolve(cwd, name))) return undefined;
  // As in `huewright list`, a palette of the user's own takes the name first.
  const others = discoverPalettes(cwd, report, options.paletteDirs).map((found) => found.name);
  if (others.some((other) => foldName(other) === foldName(name))) return undefined;
  const slugs = [...chartPaletteSets().keys()];
  if (slugs.includes(toSlug(name))) return toSlug(name);
  if (nearestName(name, slugs)) throw unknownPalette(name, [...others, ...slugs]);
  return undefined;
}
