import { DiagnosticError, type Diagnostic, type Source } from '../diagnostic';
import { locate } from '../locate';

/** A place in a text, and the ways to stop there with an error. */
export class Cursor {
  readonly text: string;

  constructor(
    readonly source: Source,
    public at: number,
  ) {
    this.text = source.text;
  }

  /** Moves past a sticky pattern if it stands here, and returns whether it did. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  stop(diagnostic: Diagnostic): never {
    throw new DiagnosticError([{ ...diagnostic, ...locate(this.source, this.at) }]);
  }

  fail(message: string): never {
    this.stop({ severity: 'error', code: 'invalid-json', message });
  }

  expected(what: string): never {
    this.fail(`Expected ${what}, but found ${describe(this.text.slice(this.at, this.at + 40))}.`);
  }
}

function describe(rest: string): string {
  if (rest === '') return 'the end of the file';
  if (/^['‘’“”]/.test(rest)) return `${rest[0]}. JSON takes straight double quotes`;
  if (rest.startsWith('/*')) return 'a comment that is never closed';
  if (/^[\p{Z}\p{C}]/u.test(rest))
    return `the invisible character U+${rest.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return rest[0] === '"' ? 'a string' : `"${/^[\w#$.+-]+|^./u.exec(rest)?.[0]}"`;
}
