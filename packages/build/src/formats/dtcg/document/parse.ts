import { readJson, type Report, type Source } from '@huewright/diagnostics';
import type { Place } from './place';

/** The root of a token file. Throws a `DiagnosticError` for bad syntax. */
export function parseFile(source: Source, report: Report): Place {
  const json5 = /\.json5$/i.test(source.path);
  // JSON5 lets a later key replace an earlier one, as JavaScript does.
  const take: Report = (problem) =>
    report(
      json5 && problem.code === 'duplicate-key' ? { ...problem, severity: 'warning' } : problem,
    );
  const json = readJson(source, { comments: true, json5, report: take });
  return { value: json.value, file: { ...json, path: source.path, text: source.text }, key: '' };
}
