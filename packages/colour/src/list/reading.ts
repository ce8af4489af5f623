import type { Atom, Span } from './pieces';

/** After an error the list is not whole. After a warning it is, but may not be what was meant. */
const SEVERITIES = {
  'not-a-colour': 'error',
  'ambiguous-colour': 'error',
  'missing-colour': 'error',
  'colour-left-out': 'warning',
  'colour-assumed': 'warning',
} as const;

export type ListProblemCode = keyof typeof SEVERITIES;

/** Red, green, blue and perhaps alpha, on a scale that only the whole list can tell. */
export type Channels = Atom[];

/** A colour as it was written, before it is spelt as CSS. */
export interface Found extends Span {
  value: Atom | Channels;
  name?: string;
}

interface Problem extends Span {
  severity: 'error' | 'warning';
  code: ListProblemCode;
  message: string;
}

const LONGEST_QUOTE = 40;

export const NOT_A_COLOUR = "is not a colour. Use hex, as in '#0a52bf', or any CSS colour.";

/** One text as it is being read. Each step is handed it, and adds the colours and problems it finds. */
export class Reading {
  readonly found: Found[] = [];
  readonly problems: Problem[] = [];

  constructor(readonly source: string) {}

  take(value: Atom | Channels, name?: string): void {
    const atoms = [value].flat();
    const start = Math.min(...atoms.map((atom) => atom.start));
    const end = Math.max(...atoms.map((atom) => atom.end));
    this.found.push({ value, name, start, end });
  }

  /** Notes a problem. Its message quotes the text at fault, and goes on with `says`. */
  report({ start, end }: Span, code: ListProblemCode, says: string): void {
    const text = this.source.slice(start, end).replace(/\s+/g, ' ');
    const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
    this.problems.push({
      severity: SEVERITIES[code],
      code,
      message: `"${quote}" ${says}`,
      start,
      end,
    });
  }

  refuseAtom(atom: Atom): void {
    const says = /^https?:/i.test(atom.text)
      ? 'is a link that does not end in hex colours. Paste the colours from that page.'
      : NOT_A_COLOUR;
    this.report(atom, 'not-a-colour', atom.kind === 'broken' ? atom.text : says);
  }
}

/** A name without the punctuation of code or of a bulleted list around it. */
export function nameFrom(text: string): string | undefined {
  const name = text.replace(/^(?:(?:export|const|let|var|val|final)\s+)*(?:--|[$@])?/, '');
  return name.trim() || undefined;
}
