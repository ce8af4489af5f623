import { isDiagnosticError, isJsonObject, readJson } from '@huewright/diagnostics';
import type { Diagnostic, JsonDocument, Report, Source } from '@huewright/diagnostics';
import { YAML_FILE } from '../detect';
import { listsModes } from '../dialects/mode-names';
import { hasTokens } from '../dialects/plain-values';
import type { JsonFile, Place } from './place';

/** The keys that tell one dialect from another. */
const MARKING_KEYS = new Set([
  ...['$type', '$themes', 'tokenSetOrder', 'resolutionOrder'],
  ...['value', 'alpha', 'mode'],
]);
export const VALUE_BY_MODE = 'a value by mode';

const listsValues = (key: string, member: unknown): boolean =>
  key === 'sets' ? hasTokens(member) : key === 'value' && listsModes(member);

/** Gathers those keys, the names of extensions, and each type as `type color`. Text never counts. */
function gatherMarks(node: unknown, file: JsonFile): void {
  if (typeof node !== 'object' || node === null) return;
  const { marks } = file;
  for (const key in node) {
    const member: unknown = node[key as keyof object];
    if (key === '$value') {
      file.tokenCount++;
      if (typeof member === 'object' && listsModes(member)) marks.add(VALUE_BY_MODE);
      continue;
    }
    if (MARKING_KEYS.has(key)) marks.add(key);
    if (typeof member === 'string') {
      if (key === 'type' || (key === '$type' && member !== 'color')) marks.add(`type ${member}`);
    } else if (key === '$extensions' && isJsonObject(member)) {
      for (const name in member) if (name === 'mode' || name.includes('.')) marks.add(name);
    } else {
      if (listsValues(key, member)) marks.add(VALUE_BY_MODE);
      gatherMarks(member, file);
    }
  }
}

type Parser = (source: Source, report: Report) => JsonDocument | undefined;

function parseJson(source: Source, report: Report): JsonDocument {
  const json5 = /\.json5$/i.test(source.path);
  // JSON5 lets a later key replace an earlier one, as JavaScript does.
  const take: Report = (problem) =>
    report(
      json5 && problem.code === 'duplicate-key' ? { ...problem, severity: 'warning' } : problem,
    );
  return readJson(source, { comments: true, json5, report: take });
}

let parseYaml: Parser;

/** Comes before any YAML is parsed. Most inputs are one JSON file, and are spared the load. */
export async function loadYamlParser(): Promise<void> {
  ({ readYaml: parseYaml } = await import('./yaml'));
}

/** The root of a file. Its problems wait in the file, which may prove to be another reader's. */
export function parseFile(source: Source): Place {
  const { path, text } = source;
  const problems: Diagnostic[] = [];
  let parsed: JsonDocument | undefined;
  try {
    const parse = YAML_FILE.test(path) ? parseYaml : parseJson;
    parsed = parse(source, (problem) => void problems.push(problem));
  } catch (error) {
    if (!isDiagnosticError(error)) throw error;
    problems.push(...error.diagnostics);
  }
  const json = parsed ?? { ...readJson({ path, text: '{}' }), value: undefined };
  const file = { ...json, path, text, problems, marks: new Set<string>(), tokenCount: 0 };
  gatherMarks(json.value, file);
  if (file.tokenCount > 0) file.marks.add('$value');
  return { value: json.value, file, key: '' };
}
