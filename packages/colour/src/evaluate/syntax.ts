/** A piece of a CSS value. A bare pair of brackets is a call with no name. */
export type Term =
  | { kind: 'word'; text: string }
  | { kind: 'mark'; text: string }
  | { kind: 'number'; value: number; unit: string }
  | Call;

export interface Call {
  kind: 'call';
  name: string;
  terms: Term[];
}

const DEEPEST = 100;
const COMMENT = /\/\*[^]*?\*\//g;

function createPiecePattern(): RegExp {
  const word = String.raw`(?:[\w\u0080-\uffff-]|\\.)+`;
  const pieces = [
    // A sum needs spaces round its sign, or the sign belongs to the number after it.
    String.raw`(?<mark>[,/*)]|(?<=\s)[+-](?=\s))`,
    String.raw`(?<digits>[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(?<unit>%|[a-z]*)`,
    String.raw`(?<name>${word})?(?<opens>\()`,
    `(?<word>#?${word})`,
    String.raw`\S`,
  ];
  return new RegExp(pieces.join('|'), 'g');
}
const PIECE = /* @__PURE__ */ createPiecePattern();

/** The one term that text holds, in lower case. Returns nothing where it holds more, or is broken. */
export function parseTerm(text: string): Term | undefined {
  const open: Term[][] = [];
  let terms: Term[] = [];
  for (const { groups = {} } of text.toLowerCase().replace(COMMENT, ' ').matchAll(PIECE)) {
    const { mark, digits, unit = '', name = '', opens, word } = groups;
    if (opens) {
      const call: Call = { kind: 'call', name, terms: [] };
      terms.push(call);
      if (open.push(terms) > DEEPEST) return undefined;
      terms = call.terms;
    } else if (mark === ')') {
      const outer = open.pop();
      if (!outer) return undefined;
      terms = outer;
    } else if (mark) terms.push({ kind: 'mark', text: mark });
    else if (digits) terms.push({ kind: 'number', value: Number(digits), unit });
    else if (word) terms.push({ kind: 'word', text: word });
    else return undefined;
  }
  return open.length === 0 && terms.length === 1 ? terms[0] : undefined;
}

/** The text of a word or a mark. */
export const textOf = (term: Term | undefined): string | undefined =>
  term && 'text' in term ? term.text : undefined;

export function splitAt(mark: string, terms: Term[]): Term[][] {
  let part: Term[] = [];
  const parts = [part];
  for (const term of terms) {
    if (textOf(term) === mark) parts.push((part = []));
    else part.push(term);
  }
  return parts;
}
