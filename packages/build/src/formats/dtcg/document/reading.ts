import { dirname, resolve } from 'node:path';
import { isDiagnosticError, LIMITS } from '@huewright/diagnostics';
import type { ReadContext } from '../../../plugins/plugin';
import { circularReference } from '../../shared/follow-aliases';
import { parseFile } from './parse-file';
import { childOf, childrenOf, descend, refOf, type Place } from './place';
import { AGAINST_SPEC, overLimit, Problems } from './problems';
import { parsePointer } from './references';

const URL_SCHEME = /^[a-z][a-z\d+.-]+:\/\//i;

/**
 * One read of one input, from its first file to its `TokenSet`. Every step is handed it, to open the
 * files that a `$ref` names and to tell of problems. It remembers both, so that a file is parsed once
 * and a problem is told once, however many modes meet it.
 */
export class Reading extends Problems {
  private readonly roots = new Map<string, Place | undefined>();

  /** `root` is the first file, where a problem of the whole input is shown. */
  constructor(
    readonly root: Place,
    context: ReadContext,
  ) {
    super(context);
  }

  /** Takes a parsed file in, and tells of its problems. Gives nothing where its syntax is bad. */
  add(parsed: Place): Place | undefined {
    const { file, value } = parsed;
    if (!this.roots.has(file.path)) {
      this.roots.set(file.path, value === undefined ? undefined : parsed);
      file.problems.forEach((problem) => this.tell(problem));
    }
    return this.roots.get(file.path);
  }

  /** Whether any file that has been opened has this mark of a dialect. */
  hasMark(mark: string): boolean {
    return [...this.roots.values()].some((one) => one?.file.marks.has(mark));
  }

  /** The root of a file that `from` names, or nothing after an error. */
  open(file: string, from: Place): Place | undefined {
    if (URL_SCHEME.test(file)) {
      const message = `Only local files are read. Save a copy of ${file} and refer to that.`;
      return this.error(from, 'remote-reference', message);
    }
    const path = file ? resolve(dirname(from.file.path), file) : from.file.path;
    if (this.roots.has(path)) return this.roots.get(path);
    try {
      this.roots.set(path, this.add(parseFile(this.context.load(file, from.file.path))));
    } catch (thrown) {
      if (!isDiagnosticError(thrown)) throw thrown;
      this.roots.set(path, undefined);
      for (const problem of thrown.diagnostics)
        if (problem.line) this.tell(problem);
        else this.report(from, problem);
    }
    return this.roots.get(path);
  }

  /** An object's members by key. A `$ref` brings in those of its target, unless they stand beside it. */
  members(place: Place, ledHere: Place[] = []): Map<string, Place> {
    const chain = [...ledHere, place];
    const target = this.targetOf(place);
    if (target && chain.length > LIMITS.depth)
      throw overLimit(ledHere[0] ?? place, 'depth', 'This chain of $ref');
    const seenAt = chain.findIndex(({ value }) => value === target?.value);
    if (target && seenAt >= 0)
      this.report(
        target,
        circularReference(chain.slice(seenAt).map((one) => refOf(one.value) ?? '')),
      );
    const members = target && seenAt < 0 ? this.members(target, chain) : new Map<string, Place>();
    for (const own of childrenOf(place)) if (own.key !== '$ref') members.set(own.key, own);
    return members;
  }

  private targetOf(place: Place): Place | undefined {
    const ref = refOf(place.value);
    if (ref === undefined) return undefined;
    const at = childOf(place, '$ref');
    const { file, steps } = parsePointer(ref);
    if (steps[0] === 'resolutionOrder') {
      const message = `Nothing may point into "resolutionOrder". Move the entry to "sets" or "modifiers", and point there.`;
      this.warnOnce(at, AGAINST_SPEC, message);
    }
    const start = this.open(file, at);
    const target = start && descend(start, steps);
    if (!target || (typeof target.value === 'object' && target.value)) return target;
    this.error(at, 'unknown-reference', `There is no object at "${ref}". Correct the pointer.`);
  }
}
