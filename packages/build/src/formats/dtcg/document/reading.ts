import { dirname, resolve } from 'node:path';
import { isDiagnosticError, LIMITS } from '@huewright/diagnostics';
import type { ReadContext } from '../../../plugins/plugin';
import { circularReference } from '../../shared/follow-aliases';
import { parseFile } from './parse-file';
import { childOf, childrenOf, descend, refOf, type Place } from './place';
import { AGAINST_SPEC, collectProblems, overLimit, type Problems } from './problems';
import { parsePointer } from './references';

/**
 * One read of one input, from its first file to its `TokenSet`. Every step is handed it, to open the
 * files that a `$ref` names and to tell of problems. It remembers both, so that a file is parsed once
 * and a problem is told once, however many modes meet it.
 */
export interface Reading extends Problems {
  /** The first file, where a problem of the whole input is shown. */
  root: Place;
  /** The root of a file that `from` names, or nothing after an error. */
  open(file: string, from: Place): Place | undefined;
  /** Takes a parsed file in, and tells of its problems. Gives nothing where its syntax is bad. */
  add(root: Place): Place | undefined;
  /** Whether any file that has been opened has this mark of a dialect. */
  hasMark(mark: string): boolean;
  /** An object's members by key. A `$ref` brings in those of its target, unless they stand beside it. */
  members(place: Place): Map<string, Place>;
}

const URL_SCHEME = /^[a-z][a-z\d+.-]+:\/\//i;

export function startReading(root: Place, context: ReadContext): Reading {
  const problems = collectProblems(context.report);
  const { tell, report, error } = problems;
  const roots = new Map<string, Place | undefined>();

  function add(parsed: Place): Place | undefined {
    const { file, value } = parsed;
    if (!roots.has(file.path)) {
      roots.set(file.path, value === undefined ? undefined : parsed);
      file.problems.forEach((problem) => tell(problem));
    }
    return roots.get(file.path);
  }

  function open(file: string, from: Place): Place | undefined {
    if (URL_SCHEME.test(file)) {
      const message = `Only local files are read. Save a copy of ${file} and refer to that.`;
      return error(from, 'remote-reference', message);
    }
    const path = file ? resolve(dirname(from.file.path), file) : from.file.path;
    if (roots.has(path)) return roots.get(path);
    try {
      roots.set(path, add(parseFile(context.load(file, from.file.path))));
    } catch (thrown) {
      if (!isDiagnosticError(thrown)) throw thrown;
      roots.set(path, undefined);
      for (const problem of thrown.diagnostics)
        if (problem.line) tell(problem);
        else report(from, problem);
    }
    return roots.get(path);
  }

  function targetOf(place: Place, ref: string): Place | undefined {
    const at = childOf(place, '$ref');
    const { file, steps } = parsePointer(ref);
    if (steps[0] === 'resolutionOrder') {
      const message = `Nothing may point into "resolutionOrder". Move the entry to "sets" or "modifiers", and point there.`;
      problems.warnOnce(at, AGAINST_SPEC, message);
    }
    const start = open(file, at);
    const target = start && descend(start, steps);
    if (!target || (typeof target.value === 'object' && target.value)) return target;
    return error(at, 'unknown-reference', `There is no object at "${ref}". Correct the pointer.`);
  }

  /** The object, what its `$ref` points at, and so on. */
  function chainFrom(start: Place): Place[] {
    const chain = [start];
    const refs: string[] = [];
    let place = start;
    for (let ref = refOf(place.value); ref !== undefined; ref = refOf(place.value)) {
      const target = targetOf(place, ref);
      if (!target) break;
      if (refs.push(ref) > LIMITS.depth) throw overLimit(start, 'depth', 'This chain of $ref');
      const seenAt = chain.findIndex(({ value }) => value === target.value);
      if (seenAt >= 0) {
        report(target, circularReference(refs.slice(seenAt)));
        break;
      }
      chain.push(target);
      place = target;
    }
    return chain;
  }

  function members(place: Place): Map<string, Place> {
    const all = chainFrom(place).reverse().flatMap(childrenOf);
    return new Map(all.filter(({ key }) => key !== '$ref').map((one) => [one.key, one]));
  }

  const hasMark = (mark: string): boolean =>
    [...roots.values()].some((one) => one?.file.marks.has(mark));
  return { ...problems, root, open, add, hasMark, members };
}
