import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { didYouMean, type Report, type Source } from '@huewright/diagnostics';
import type { ReadContext } from '../../plugins/plugin';
import { problem, systemCode, systemReason } from '../../problem';
import { BUILT_IN } from './built-in';
import { hasFamily } from './code-theme';

export type Origin = 'project' | 'user' | 'built-in';

export interface Discovered {
  name: string;
  origin: Origin;
  /** Absent for a built-in palette. */
  file?: string;
  read(load: (file: string) => Source): Source;
}

interface Folder {
  origin: Origin;
  path: string;
  /** Given by the user, so it must exist. */
  isNamed?: true;
}

const OTHER_SCHEMES =
  /^(?:ayu|default|flexoki|material|matte-black|night-?(?:owl|fox)|one-light|oxocarbon|tomorrow|zenburn)(?:-|$)/i;

/** Names match as a Mac or Windows matches files. */
export const foldName = (name: string): string => name.normalize().toLowerCase();

function configFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  if (XDG_CONFIG_HOME && isAbsolute(XDG_CONFIG_HOME)) return XDG_CONFIG_HOME;
  return process.platform === 'win32' && APPDATA ? APPDATA : join(homedir(), '.config');
}

const userFolder = (): string => join(configFolder(), 'huewright', 'palettes');

const foldersFor = (cwd: string, paletteDirs: readonly string[]): Folder[] => [
  ...paletteDirs
    .toReversed()
    .map((dir): Folder => ({ origin: 'project', path: resolve(cwd, dir), isNamed: true })),
  { origin: 'project', path: resolve(cwd, 'palettes') },
  { origin: 'user', path: userFolder() },
];

function filesIn({ path, isNamed }: Folder, report: Report): string[] {
  try {
    return readdirSync(path)
      .filter((name) => /^[^.].*\.toml$/i.test(name))
      .sort();
  } catch (error) {
    const isMissing = systemCode(error) === 'ENOENT' || systemCode(error) === 'ENOTDIR';
    const reason = isMissing ? 'there is no such folder' : systemReason(error);
    const message = `This folder is not searched for palettes: ${reason}.`;
    // With a named folder missing, a palette of the same name from elsewhere would pass for its own.
    if (isNamed || !isMissing)
      report({
        severity: isNamed ? 'error' : 'warning',
        code: 'unreadable-file',
        message,
        file: path,
      });
    return [];
  }
}

/** The TOML palettes that have a name, the project's first and ours last. The first of a name wins. */
export function discoverPalettes(
  cwd: string,
  report: Report,
  paletteDirs: readonly string[] = [],
): Discovered[] {
  const onDisk = foldersFor(cwd, paletteDirs).flatMap((folder) =>
    filesIn(folder, report).map((name): Discovered => {
      const { origin, path } = folder;
      const file = join(path, name);
      return { name: name.slice(0, -'.toml'.length), origin, file, read: (load) => load(file) };
    }),
  );
  const builtIn = [...BUILT_IN].map(([name, text]): Discovered => ({
    name,
    origin: 'built-in',
    read: () => ({ path: `${name}.toml`, text: text() }),
  }));
  return [...onDisk, ...builtIn];
}

/** Whether this is the name of a popular scheme, which someone may take to be built in. */
const isWellKnown = (name: string): boolean => hasFamily(name) || OTHER_SCHEMES.test(name);

export function unknownPalette(name: string, known: string[]): Error {
  const suggestion = didYouMean(name, known);
  const places = `${join('palettes', name)}.toml, or in ${userFolder()}`;
  const advice = isWellKnown(name)
    ? `${suggestion} It is not built in. Save its TOML file as ${places}, or name its folder with --palette-dir.`
    : suggestion || ' "huewright list" shows the palettes.';
  return problem('unknown-palette', `There is no file or palette "${name}".${advice}`);
}

export function findPalette(name: string, context: ReadContext): Source | undefined {
  const { cwd, report, load, watch, options } = context;
  const { paletteDirs = [] } = options;
  const palettes = discoverPalettes(cwd, report, paletteDirs);
  const found = palettes.find((palette) => foldName(palette.name) === foldName(name));
  // A file that appears later may take the name over.
  for (const { path } of foldersFor(cwd, paletteDirs)) watch(join(path, `${name}.toml`));
  if (found) return found.read((file) => load(file, file));
  const names = palettes.map((palette) => palette.name);
  const isPaletteName = !name.includes('.') && (isWellKnown(name) || didYouMean(name, names));
  if (isPaletteName) throw unknownPalette(name, names);
  return undefined;
}
