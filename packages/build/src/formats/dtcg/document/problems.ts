import { DiagnosticError, didYouMean, limitExceeded } from '@huewright/diagnostics';
import type { Diagnostic, Report } from '@huewright/diagnostics';
import { listSome } from '../../../sets/list-some';
import { locatePlace, pathOf, type Place } from './place';

/** The way to tell of problems in the files of one input. */
export interface Problems {
  /** Tells of a problem that has its position already. */
  tell: Report;
  /** Tells of a problem once, however many modes meet it. */
  report(place: Place, diagnostic: Diagnostic, part?: 'key'): void;
  error(place: Place, code: string, message: string, part?: 'key'): undefined;
  /** Tells that a value is none of `known`, and suggests the nearest. `subject` starts the sentence. */
  refuseChoice(place: Place, code: string, subject: string, known: readonly string[]): undefined;
  /** Gathers a warning that may hold for hundreds of tokens into one, told by `finish`. */
  warnOnce(place: Place, code: string, message: string): void;
  /** Like `warnOnce`, for a warning that lists the names it holds for. */
  warnOfName(place: Place, code: string, name: string, describe: (names: string) => string): void;
  /** Runs a check whose errors are only warnings with this code, since no colour depends on it. */
  tolerate<Result>(code: string, check: () => Result): Result;
  /** Has later messages about this file name its dialect. The first dialect to claim it stands. */
  readAs(place: Place, dialect: string): void;
  hasFailed(): boolean;
  /** Tells of the gathered warnings. */
  finish(): void;
}

interface Gathered {
  place: Place;
  code: string;
  items: Set<string>;
  describe(items: string[]): string;
}

/** What the specification forbids and a build can still read. `validate` makes it an error. */
export const AGAINST_SPEC = 'against-spec';

export const pastLimit = (place: Place, message: string): DiagnosticError =>
  new DiagnosticError([
    { severity: 'error', code: 'limit-exceeded', message, ...locatePlace(place, 'key') },
  ]);

export const overLimit = (
  place: Place,
  ...limit: Parameters<typeof limitExceeded>
): DiagnosticError => pastLimit(place, limitExceeded(...limit).message);

export const tooManyTokens = (place: Place): DiagnosticError =>
  overLimit(place, 'tokens', 'The number of tokens');

const addressOf = (place: Place): string => JSON.stringify([place.file.path, ...pathOf(place)]);

export function collectProblems(reportToBuild: Report): Problems {
  const told = new Set<string>();
  const gathered = new Map<string, Gathered>();
  const dialects = new Map<string, string>();
  let toleratedAs: string | undefined;
  let hasFailed = false;

  function tell(problem: Diagnostic): void {
    const diagnostic = { ...problem };
    if (toleratedAs && problem.severity === 'error')
      Object.assign(diagnostic, { severity: 'warning', code: toleratedAs });
    const dialect = dialects.get(problem.file ?? '');
    if (dialect) diagnostic.message += ` (Read as ${dialect}.)`;
    hasFailed ||= diagnostic.severity === 'error';
    reportToBuild(diagnostic);
  }

  function report(place: Place, diagnostic: Diagnostic, part?: 'key'): void {
    const key = addressOf(place) + diagnostic.message;
    if (!told.has(key)) tell({ ...diagnostic, ...locatePlace(place, part) });
    told.add(key);
  }

  function gather(key: string, item: string, warning: Omit<Gathered, 'items'>): void {
    const known = gathered.get(key) ?? { ...warning, items: new Set<string>() };
    known.items.add(item);
    gathered.set(key, known);
  }

  return {
    tell,
    report,
    error: (place, code, message, part) =>
      void report(place, { severity: 'error', code, message }, part),
    refuseChoice(place, code, subject, known) {
      const message = `${subject} must be one of ${known.join(', ')}.${didYouMean(String(place.value), known)}`;
      return void report(place, { severity: 'error', code, message });
    },
    warnOnce(place, code, message) {
      const describe = ({ length }: string[]): string =>
        length > 1 ? `${message} The same holds in ${length - 1} more places.` : message;
      gather(message, addressOf(place), { place, code, describe });
    },
    warnOfName(place, code, name, describeNames) {
      const describe = (names: string[]): string => describeNames(listSome(names));
      gather(describeNames(''), `"${name}"`, { place, code, describe });
    },
    tolerate(code, check) {
      toleratedAs = code;
      try {
        return check();
      } finally {
        toleratedAs = undefined;
      }
    },
    readAs({ file }, dialect) {
      if (!dialects.has(file.path)) dialects.set(file.path, dialect);
    },
    hasFailed: () => hasFailed,
    finish() {
      for (const { place, code, items, describe } of gathered.values())
        report(place, { severity: 'warning', code, message: describe([...items]) }, 'key');
    },
  };
}
