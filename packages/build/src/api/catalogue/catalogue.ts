import { hasErrors, type Diagnostic, type Report } from '@huewright/diagnostics';
import { createTokenSet, indexTokens } from '@huewright/tokens';
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { diagnosticsOf } from '../../run/findings';
import { discoverPalettes, foldName, unknownPalette } from '../../formats/toml/discover';
import { readPalette } from '../../formats/toml/read';
import { selectModes } from '@huewright/css';
import { loadSource } from '../../files/load-source';
import { readTokens } from '../read-tokens';
import type { CatalogueOptions, FoundPalette, getPalette, listPalettes } from './index';

/** A palette that is read only when it is wanted. */
interface Candidate {
  name: string;
  read(report: Report): FoundPalette;
}

function chartPalettes(): Candidate[] {
  const whole = createTokenSet();
  const tokenById = indexTokens(whole);
  return whole.palettes.map((palette) => {
    const { slug: name, type, description } = palette;
    const metadata = { ...whole.metadata, name: palette.name ?? name, description };
    // The set stands alone, so its tokens cannot point at the others.
    const tokens = palette.tokens.map(tokenById).map((token) => ({
      ...token,
      values: Object.fromEntries(
        Object.entries(token.values).map(([mode, { colour }]) => [mode, { colour }]),
      ),
    }));
    const set = { ...whole, metadata, tokens, palettes: [palette] };
    return { name, read: () => ({ name, type, origin: 'built-in', set }) };
  });
}

function listCandidates(cwd: string, report: Report): Candidate[] {
  const layered = discoverPalettes(cwd, report).map(({ read, ...found }): Candidate => ({
    name: found.name,
    read: (report) => ({
      ...found,
      type: 'ui',
      set: readPalette(
        read((file) => loadSource(file, report)),
        report,
      ),
    }),
  }));
  const winners = new Map<string, Candidate>();
  for (const candidate of [...layered, ...chartPalettes()])
    if (!winners.has(foldName(candidate.name))) winners.set(foldName(candidate.name), candidate);
  return [...winners.values()];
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

const narrow = (palette: FoundPalette, mode?: string): FoundPalette => ({
  ...palette,
  set: { ...palette.set, modes: selectModes(palette.set, { mode }) },
});

export function list({
  cwd = '.',
  variant,
}: CatalogueOptions): Awaited<ReturnType<typeof listPalettes>> {
  const diagnostics: Diagnostic[] = [];
  const palettes = listCandidates(cwd, (diagnostic) => diagnostics.push(diagnostic))
    .flatMap(({ read }) => attempt(diagnostics, read) ?? [])
    .filter(({ set }) => variant === undefined || set.modes.includes(variant))
    .map((palette) => narrow(palette, variant));
  return { palettes, diagnostics };
}

export async function get(
  name: string,
  { cwd = '.', variant }: CatalogueOptions,
): ReturnType<typeof getPalette> {
  const file = resolve(cwd, name);
  if (/[\\/]/.test(name) || (existsSync(file) && !statSync(file).isDirectory())) {
    const { set, diagnostics } = await readTokens(file, { cwd: resolve(cwd) });
    const type = set?.palettes.length === 1 ? set.palettes[0]!.type : 'ui';
    const palette =
      set && attempt(diagnostics, () => narrow({ name, type, origin: 'file', file, set }, variant));
    return { palette, diagnostics };
  }
  const diagnostics: Diagnostic[] = [];
  const palette = attempt(diagnostics, (report) => {
    const candidates = listCandidates(cwd, report);
    const found = candidates.find((candidate) => foldName(candidate.name) === foldName(name));
    if (!found)
      throw unknownPalette(
        name,
        candidates.map((candidate) => candidate.name),
      );
    return narrow(found.read(report), variant);
  });
  return { palette, diagnostics };
}
