import {
  DiagnosticError,
  didYouMean,
  limitExceeded,
  type Diagnostic,
} from '@huewright/diagnostics';
import type { ReadContext } from '../../../plugins/plugin';
import { listSome } from '../../../sets/list-some';
import { locatePlace, pathOf, type Place } from './place';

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

/** The way to tell of problems in the files of one input. */
export class Problems {
  hasFailed = false;
  private readonly told = new Set<string>();
  private readonly gathered = new Map<string, Gathered>();
  private readonly dialects = new Map<string, string>();
  private toleratedAs: string | undefined;

  constructor(readonly context: ReadContext) {}

  /** Tells of a problem that has its position already. */
  tell(problem: Diagnostic): void {
    const diagnostic = { ...problem };
    if (this.toleratedAs && problem.severity === 'error')
      Object.assign(diagnostic, { severity: 'warning', code: this.toleratedAs });
    const dialect = this.dialects.get(problem.file ?? '');
    if (dialect) diagnostic.message += ` (Read as ${dialect}.)`;
    this.hasFailed ||= diagnostic.severity === 'error';
    this.context.report(diagnostic);
  }

  /** Tells of a problem once, however many modes meet it. */
  report(place: Place, diagnostic: Diagnostic, part?: 'key'): undefined {
    const key = addressOf(place) + diagnostic.message;
    if (!this.told.has(key)) this.tell({ ...diagnostic, ...locatePlace(place, part) });
    this.told.add(key);
  }

  error(place: Place, code: string, message: string, part?: 'key'): undefined {
    this.report(place, { severity: 'error', code, message }, part);
  }

  /** Tells that a value is none of `known`, and suggests the nearest. `subject` starts the sentence. */
  refuseChoice(place: Place, code: string, subject: string, known: readonly string[]): undefined {
    const hint = didYouMean(String(place.value), known);
    this.error(place, code, `${subject} must be one of ${known.join(', ')}.${hint}`);
  }

  /** Gathers a warning that may hold for hundreds of tokens into one, told by `finish`. */
  warnOnce(place: Place, code: string, message: string): void {
    this.gather(place, code, addressOf(place), ({ length }) =>
      length > 1 ? `${message} The same holds in ${length - 1} more places.` : message,
    );
  }

  /** Like `warnOnce`, for a warning that lists the names it holds for. */
  warnOfName(place: Place, code: string, name: string, describe: (names: string) => string): void {
    this.gather(place, code, `"${name}"`, (names) => describe(listSome(names)));
  }

  private gather(place: Place, code: string, item: string, describe: Gathered['describe']): void {
    const key = describe([]);
    const known = this.gathered.get(key) ?? { place, code, describe, items: new Set<string>() };
    known.items.add(item);
    this.gathered.set(key, known);
  }

  /** Runs a check whose errors are only warnings with this code, since no colour depends on it. */
  tolerate<Result>(code: string, check: () => Result): Result {
    this.toleratedAs = code;
    try {
      return check();
    } finally {
      this.toleratedAs = undefined;
    }
  }

  /** Has later messages about this file name its dialect. The first dialect to claim it stands. */
  readAs({ file }: Place, dialect: string): void {
    if (!this.dialects.has(file.path)) this.dialects.set(file.path, dialect);
  }

  /** Tells of the gathered warnings. */
  finish(): void {
    for (const { place, code, items, describe } of this.gathered.values())
      this.report(place, { severity: 'warning', code, message: describe([...items]) }, 'key');
  }
}
