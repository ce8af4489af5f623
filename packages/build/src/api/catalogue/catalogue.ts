import { hasErrors, type Diagnostic, type Report } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { diagnosticsOf } from '../../run/findings';
import { discoverPalettes, foldName, unknownPalette } from '../../formats/toml/discover';
import { readPalette } from '../../formats/toml/read';
import { selectModes } from '@huewright/css';
import { isFolder } from '../../files/is-folder';
import { loadSource } from '../../files/load-source';
import { readTokens } from '../read-tokens';
import { chartPaletteSets, toSlug } from '../../sets/chart-palettes';
import type { CatalogueOptions, FoundPalette } from './types';

/** A palette that is read only when it is wanted. */
interface Candidate {
  name: string;
  read(report: Report): FoundPalette;
}

const typeOf = ({ palettes: [first, another] }: TokenSet): FoundPalette['type'] =>
  first && !another ? first.type : 'ui';

/** The palettes by folded name. The first of a name wins. */
function findCandidates(
  { cwd = '.', paletteDirs }: CatalogueOptions,
  report: Report,
): Map<string, Candidate> {
  const candidates = new Map<string, Candidate>();
  const add = (name: string, read: Candidate['read']): void => {
    if (!candidates.has(foldName(name))) candidates.set(foldName(name), { name, read });
  };
  for (const { read, ...found } of discoverPalettes(cwd, report, paletteDirs))
    add(found.name, (report) => {
      const source = read((file) => loadSource(file, report));
      return { ...found, type: 'ui', set: readPalette(source, report) };
    });
  for (const [name, set] of chartPaletteSets())
    add(name, () => ({ name, type: typeOf(set), origin: 'built-in', set }));
  return candidates;
}

/** Adds what `read` reports or throws to `diagnostics`, and gives nothing if any of it is an error. */
function attempt<T>(diagnostics: Diagnostic[], read: (report: Report) => T): T | undefined {
  const start = diagnostics.length;
  try {
    const result = read((diagnostic) => diagnostics.push(diagnostic));
    return hasErrors(diagnostics.slice(start)) ? undefined : result;
  } catch (error) {
    for (const diagnostic of diagnosticsOf(error)) diagnostics.push(diagnostic);
    return undefined;
  }
}

/** The set's own spelling of a mode, so that `dark` finds `Dark`. */
const ownMode = ({ modes }: TokenSet, variant: string): string | undefined =>
  modes.includes(variant) ? variant : modes.find((mode) => foldName(mode) === foldName(variant));

function narrow(palette: FoundPalette, variant?: string): FoundPalette {
  const mode = variant === undefined ? undefined : (ownMode(palette.set, variant) ?? variant);
  return { ...palette, set: { ...palette.set, modes: selectModes(palette.set, { mode }) } };
}

export function list(options: CatalogueOptions): {
  palettes: FoundPalette[];
  diagnostics: Diagnostic[];
} {
  const { variant } = options;
  const diagnostics: Diagnostic[] = [];
  const candidates = findCandidates(options, (diagnostic) => diagnostics.push(diagnostic));
  const palettes = [...candidates.values()]
    .flatMap(({ read }) => attempt(diagnostics, read) ?? [])
    .filter(({ set }) => variant === undefined || ownMode(set, variant) !== undefined)
    .map((palette) => narrow(palette, variant));
  return { palettes, diagnostics };
}

export async function get(
  name: string,
  options: CatalogueOptions,
): Promise<{ palette?: FoundPalette; diagnostics: Diagnostic[] }> {
  const { cwd = '.', variant } = options;
  const file = resolve(cwd, name);
  if (/[\\/]/.test(name) || (existsSync(file) && !isFolder(file))) {
    const { set, diagnostics } = await readTokens(file, { cwd: resolve(cwd) });
    const palette =
      set &&
      attempt(diagnostics, () =>
        narrow({ name, type: typeOf(set), origin: 'file', file, set }, variant),
      );
    return { palette, diagnostics };
  }
  const diagnostics: Diagnostic[] = [];
  const palette = attempt(diagnostics, (report) => {
    const candidates = findCandidates(options, report);
    const found = candidates.get(foldName(name)) ?? candidates.get(toSlug(name));
    if (found) return narrow(found.read(report), variant);
    const names = [...candidates.values()].map((candidate) => candidate.name);
    throw unknownPalette(name, names);
  });
  return { palette, diagnostics };
}
