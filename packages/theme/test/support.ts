import { posix } from 'node:path';
import { valueIn } from '@huewright/tokens';
import { expect } from 'vitest';
import { compileTheme, toVsCodeThemes } from '../src/index';

/** The first of `files` as an input, and options that load the others. Objects are written as JSON. */
export function open(files) {
  if (typeof files === 'string') return [files, {}];
  const read = (path) =>
    Object.hasOwn(files, path)
      ? { path, text: typeof files[path] === 'string' ? files[path] : JSON.stringify(files[path]) }
      : undefined;
  const load = (path, from) => read(posix.join(posix.dirname(from), path));
  return [read(Object.keys(files)[0]), { load }];
}

export function setOf(files) {
  const { set, diagnostics } = compileTheme(...open(files));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return set;
}

/** Each token's colour, by id. */
export function coloursOf(files, mode?) {
  const { tokens, modes } = setOf(files);
  return Object.fromEntries(
    tokens.map((token) => [token.id, valueIn(token, mode ?? modes[0]).colour]),
  );
}

export const editorThemeOf = (files) => toVsCodeThemes(setOf(files))[0].theme;

export const diagnosticsOf = (files) => compileTheme(...open(files)).diagnostics;

/** `line:column code` for each diagnostic. */
export const places = (diagnostics) =>
  diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
