import { isGroup, type Group, type Piece, type Token } from './pieces';
import { refuse, type Reading } from './reading';

const MOST_DEPTH = 100;

const endsStatement = (piece: Piece): boolean =>
  piece.text === '\n' || piece.text === ';' || (isGroup(piece) && piece.text === '{');

/** Takes away the `:root`, `.dark` or `export default` that stands before a block. */
function dropSelector(before: Piece[], block: Group): void {
  const previous = before.at(-1);
  if (!previous || previous.kind === 'assign' || previous.kind === 'separator') return;
  if (!block.pieces.some((piece) => piece.kind === 'assign' || isGroup(piece))) return;
  before.length = before.findLastIndex(endsStatement) + 1;
}

/** Gathers what stands in brackets into groups. A paste may be cut short, so none need match. */
export function nest(reading: Reading, tokens: Token[]): Piece[] {
  const top: Piece[] = [];
  const open: Group[] = [];
  const current = (): Piece[] => open.at(-1)?.pieces ?? top;

  function close(end: number): void {
    const group = open.pop();
    if (!group) return;
    if (group.text === '{') dropSelector(current(), group);
    current().push({ ...group, end });
  }

  for (const token of tokens) {
    if (token.kind === 'open') open.push({ ...token, kind: 'group', pieces: [] });
    else if (token.kind === 'close') close(token.end);
    else current().push(token);
    if (open.length > MOST_DEPTH) {
      refuse(reading, token, 'not-a-colour', `is nested deeper than the limit of ${MOST_DEPTH}.`);
      return [];
    }
  }
  while (open.length > 0) close(reading.source.length);
  return top;
}
