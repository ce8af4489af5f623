import { valueIn } from '@huewright/tokens';
import { basename } from 'node:path';
import { scratch } from '#support/scratch';
import { readTokens } from '../../src/index';

/** Reads `input`, or else the first of `files`, whose objects are saved as JSON. `problems` read `file:line:col code message`. */
export async function readFiles(files, { input = Object.keys(files)[0], ...config } = {}) {
  const texts = Object.entries(files).map(([name, contents]) => [
    name,
    typeof contents === 'string' ? contents : JSON.stringify(contents, null, 2),
  ]);
  const cwd = scratch(Object.fromEntries(texts));
  const result = await readTokens(input, { cwd, ...config });
  return {
    ...result,
    cwd,
    problems: result.diagnostics.map(
      ({ file, line, column, code, message }) =>
        `${[basename(file), line, column].filter(Boolean).join(':')} ${code} ${message}`,
    ),
  };
}

export const coloursOf = (set, mode = set.modes[0]) =>
  Object.fromEntries(set.tokens.map((token) => [token.id, valueIn(token, mode).colour]));
