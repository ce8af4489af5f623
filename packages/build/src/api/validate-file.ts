import { hasErrors, type Diagnostic, type Source } from '@huewright/diagnostics';
import type { Config } from '../config/config';
import { isPaletteJson } from '../formats/palettejson';
import type { Plugin } from '../plugins/plugin';
import { readTokens } from './read-tokens';

/** Holds PaletteJSON to its schema, where the build's own reader forgives some slips. */
const strictReader = (claims: (source: Source) => boolean): Plugin => ({
  name: 'strict-palettejson',
  async read(source, { report }) {
    if (!claims(source)) return undefined;
    const { validate } = await import('@huewright/palettejson');
    for (const diagnostic of validate(source.text, { file: source.path }).diagnostics)
      report(diagnostic);
    return { metadata: { name: source.path }, modes: ['light'], tokens: [], palettes: [] };
  },
});

/** Faults that a specification forbids, though a build can go on after them. */
const FORGIVEN_BY_BUILD = ['against-spec', 'invalid-composite'];

const unforgiven = (diagnostic: Diagnostic): Diagnostic =>
  FORGIVEN_BY_BUILD.includes(diagnostic.code) ? { ...diagnostic, severity: 'error' } : diagnostic;

/** Lists the problems of a token file. JSON that no reader knows is judged as PaletteJSON. */
export async function validateFile(
  path: string,
  { cwd, options }: Pick<Config, 'cwd' | 'options'> = {},
): Promise<{ valid: boolean; diagnostics: Diagnostic[] }> {
  const check = async (claims: (source: Source) => boolean): Promise<Diagnostic[]> =>
    (await readTokens(path, { cwd, options, plugins: [strictReader(claims)] })).diagnostics.map(
      unforgiven,
    );
  let diagnostics = await check(isPaletteJson);
  if (/\.json$/i.test(path) && diagnostics.some(({ code }) => code === 'unknown-input'))
    diagnostics = await check(() => true);
  return { valid: !hasErrors(diagnostics), diagnostics };
}
