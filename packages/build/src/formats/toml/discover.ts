import { didYouMean, type Report, type Source } from '@huewright/diagnostics';
import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import type { ReadContext } from '../../plugins/plugin';
import { problem, systemCode, systemReason } from '../../problem';
import { builtInPalette } from './built-in';

export type Origin = 'project' | 'user' | 'built-in';

export interface Discovered {
  name: string;
  origin: Origin;
  /** Absent for a built-in palette. */
  file?: string;
  read(load: (file: string) => Source): Source;
}

/** Names match as a Mac or Windows matches files. */
export const foldName = (name: string): string => name.normalize().toLowerCase();

function configFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  if (XDG_CONFIG_HOME && isAbsolute(XDG_CONFIG_HOME)) return XDG_CONFIG_HOME;
  return process.platform === 'win32' && APPDATA ? APPDATA : join(homedir(), '.config');
}

const foldersFor = (cwd: string): [Origin, string][] => [
  ['project', resolve(cwd, 'palettes')],
  ['user', join(configFolder(), 'huewright', 'palettes')],
];

function filesIn(folder: string, report: Report): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => /^[^.].*\.toml$/i.test(name))
      .sort();
  } catch (error) {
    const message = `This folder is not searched for palettes: ${systemReason(error)}.`;
    if (systemCode(error) !== 'ENOENT' && systemCode(error) !== 'ENOTDIR')
      report({ severity: 'warning', code: 'unreadable-file', message, file: folder });
    return [];
  }
}

/** The TOML palettes that have a name: the project's, then the user's, then ours. The first of a name wins. */
export function discoverPalettes(cwd: string, report: Report): Discovered[] {
  const onDisk = foldersFor(cwd).flatMap(([origin, folder]) =>
    filesIn(folder, report).map((name): Discovered => {
      const file = join(folder, name);
      return { name: name.slice(0, -'.toml'.length), origin, file, read: (load) => load(file) };
    }),
  );
  const builtIn = (['light', 'dark'] as const).map((variant): Discovered => {
    const name = `huewright-${variant}`;
    return {
      name,
      origin: 'built-in',
      read: () => ({ path: `${name}.toml`, text: builtInPalette(variant) }),
    };
  });
  return [...onDisk, ...builtIn];
}

export const unknownPalette = (name: string, known: string[]): Error =>
  problem(
    'unknown-palette',
    `There is no file or palette "${name}".${didYouMean(name, known) || ' "huewright list" shows the palettes.'}`,
  );

export function findPalette(
  name: string,
  { cwd, report, load, watch }: ReadContext,
): Source | undefined {
  const palettes = discoverPalettes(cwd, report);
  const found = palettes.find((palette) => foldName(palette.name) === foldName(name));
  // A file that appears later may take the name over.
  for (const [, folder] of foldersFor(cwd)) watch(join(folder, `${name}.toml`));
  if (found) return found.read((file) => load(file, file));
  const names = palettes.map((palette) => palette.name);
  if (didYouMean(name, names) && !name.includes('.')) throw unknownPalette(name, names);
  return undefined;
}
