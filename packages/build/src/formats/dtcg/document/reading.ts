import {
  DiagnosticError,
  isDiagnosticError,
  limitExceeded,
  LIMITS,
  readJson,
} from '@huewright/diagnostics';
import type { Diagnostic, Source } from '@huewright/diagnostics';
import { dirname, resolve } from 'node:path';
import type { ReadContext } from '../../../plugins/plugin';
import { circularReference } from '../../shared/follow-aliases';
import { childOf, childrenOf, locatePlace, pathOf, refOf, type Place } from './place';
import { parsePointer } from './references';

/** The files of one input, and the way to tell of problems in them. */
export interface Reading {
  root: Place;
  /** Tells of a problem once, however many modes meet it. */
  report(place: Place, diagnostic: Diagnostic, part?: 'key'): void;
  error(place: Place, code: string, message: string, part?: 'key'): undefined;
  /** Gathers a warning that may hold for hundreds of tokens into one, told by `finish`. */
  warnOnce(place: Place, code: string, message: string): void;
  /** The root of a file that `from` names, or nothing after an error. */
  open(file: string, from: Place): Place | undefined;
  /** An object's members by key. A `$ref` brings in those of its target, unless they stand beside it. */
  members(place: Place): Map<string, Place>;
  /** Returns whether an error has been told. */
  finish(): boolean;
}

export const pastLimit = (place: Place, message: string): DiagnosticError =>
  new DiagnosticError([
    { severity: 'error', code: 'limit-exceeded', message, ...locatePlace(place, 'key') },
  ]);

export const overLimit = (
  place: Place,
  ...limit: Parameters<typeof limitExceeded>
): DiagnosticError => pastLimit(place, limitExceeded(...limit).message);

const addressOf = (place: Place): string => JSON.stringify([place.file.path, ...pathOf(place)]);

export function startReading(source: Source, context: ReadContext): Reading {
  const told = new Set<string>();
  const gathered = new Map<string, { place: Place; code: string; addresses: Set<string> }>();
  let hasFailed = false;

  function tell(diagnostic: Diagnostic): void {
    hasFailed ||= diagnostic.severity === 'error';
    context.report(diagnostic);
  }

  function parse(from: Source): Place {
    const json = readJson(from, { comments: true, report: tell });
    return { value: json.value, file: { ...json, path: from.path } };
  }

  const root = parse(source);
  const roots = new Map<string, Place | undefined>([[source.path, root]]);

  const report: Reading['report'] = (place, diagnostic, part) => {
    const key = addressOf(place) + diagnostic.message;
    if (!told.has(key)) tell({ ...diagnostic, ...locatePlace(place, part) });
    told.add(key);
  };
  const error: Reading['error'] = (place, code, message, part) =>
    void report(place, { severity: 'error', code, message }, part);

  function open(file: string, from: Place): Place | undefined {
    if (/^[a-z][a-z\d+.-]+:\/\//i.test(file))
      return error(
        from,
        'remote-reference',
        `Only local files are read. Save a copy of ${file} and refer to that.`,
      );
    const path = file ? resolve(dirname(from.file.path), file) : from.file.path;
    if (roots.has(path)) return roots.get(path);
    roots.set(path, undefined);
    try {
      roots.set(path, parse(context.load(file, from.file.path)));
    } catch (thrown) {
      if (!isDiagnosticError(thrown)) throw thrown;
      for (const problem of thrown.diagnostics)
        if (problem.line) tell(problem);
        else report(from, problem);
    }
    return roots.get(path);
  }

  function targetOf(place: Place, ref: string): Place | undefined {
    const at = childOf(place, '$ref');
    const { file, steps } = parsePointer(ref);
    const start = open(file, at);
    const target = start && steps.reduce(childOf, start);
    if (!target || (typeof target.value === 'object' && target.value)) return target;
    return error(at, 'unknown-reference', `There is no object at "${ref}". Correct the pointer.`);
  }

  function members(place: Place): Map<string, Place> {
    const chain = [place];
    for (let ref = refOf(place.value); ref !== undefined; ref = refOf(chain[0]!.value)) {
      const target = targetOf(chain[0]!, ref);
      if (!target) break;
      if (chain.length > LIMITS.depth) throw overLimit(place, 'depth', 'This chain of $ref');
      const seenAt = chain.findIndex(({ value }) => value === target.value);
      if (seenAt >= 0) {
        report(
          target,
          circularReference(
            chain
              .slice(0, seenAt + 1)
              .map(({ value }) => refOf(value)!)
              .reverse(),
          ),
        );
        break;
      }
      chain.unshift(target);
    }
    const all = chain.flatMap(childrenOf).filter(({ key }) => key !== '$ref');
    return new Map(all.map((member) => [member.key!, member]));
  }

  return {
    root,
    report,
    error,
    open,
    members,
    warnOnce(place, code, message) {
      if (!gathered.has(message)) gathered.set(message, { place, code, addresses: new Set() });
      gathered.get(message)!.addresses.add(addressOf(place));
    },
    finish() {
      for (const [text, { place, code, addresses }] of gathered) {
        const message =
          addresses.size > 1
            ? `${text} The same holds in ${addresses.size - 1} more places.`
            : text;
        report(place, { severity: 'warning', code, message }, 'key');
      }
      return hasFailed;
    },
  };
}
