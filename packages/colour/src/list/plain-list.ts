// A list in which everything must be a colour.
import { isOpaque } from './channels';
import {
  certainty,
  isCapitalised,
  isShortNumber,
  isSure,
  mayBeColour,
  PERHAPS,
  spanOf,
} from './pieces';
import type { Reading } from './reading';
import type { Row } from './rows';

/** The short hex that people write without a letter: greys, web-safe colours and such as 080. */
const USUAL_SHORT_HEX = /^(?:(\d)\1\1|[0369]{3}|0\d\d)$/;

/** The runs of numbers that stand side by side, and each other field alone. */
function runsOf(row: Row): Row[] {
  const runs: Row[] = [];
  for (const field of row) {
    const run = runs.at(-1);
    if (run?.[0] && isShortNumber(run[0]) && isShortNumber(field)) run.push(field);
    else runs.push([field]);
  }
  return runs;
}

function inThrees(run: Row): Row[] | undefined {
  const couldBeRgba = run.length % 4 === 0 && run.every((one, i) => i % 4 < 3 || isOpaque(one));
  if (couldBeRgba && run.length === 4) return [run];
  if (couldBeRgba || run.length % 3 !== 0) return;
  const triples = Array.from({ length: run.length / 3 }, (_, i) => run.slice(3 * i, 3 * i + 3));
  return triples.every(([, green, blue]) => green?.after === blue?.after) ? triples : undefined;
}

function readNumbers(reading: Reading, run: Row, hexLengths: Set<number>, name?: string): void {
  const texts = run.map(({ text }) => text);
  const couldBeHex = texts.every(
    (text) => USUAL_SHORT_HEX.test(text) || (/^\d+$/.test(text) && hexLengths.has(text.length)),
  );
  const triples = inThrees(run);
  const couldBeRgb = triples && texts.every((text) => parseFloat(text) <= 255);
  const isOneGrey = texts.length === 3 && new Set(texts).size === 1;

  if (couldBeHex && !couldBeRgb) for (const field of run) reading.take(field, name);
  else if (triples && (!couldBeHex || isOneGrey))
    for (const triple of triples) reading.take(triple, name);
  else {
    const says = 'may be hex, RGB numbers or neither. Put # before hex, and RGB in rgb().';
    reading.report(spanOf(run), 'ambiguous-colour', says);
  }
}

/** `Navy #264653 Coral #e76f51` is what is left of a table that has lost its line breaks. */
function checkForLabels(reading: Reading, row: Row): void {
  const alternates = row.every((field, i) =>
    i % 2 === 0 ? isCapitalised(field) && certainty(field) === PERHAPS : isSure(field),
  );
  const [label] = row;
  if (!label || !alternates || row.length % 2 !== 0) return;
  if (row.length === 2)
    reading.report(label, 'colour-assumed', 'is read as a colour. If it is a name, add a colon.');
  else
    reading.report(
      label,
      'ambiguous-colour',
      'may be a colour or the name of the next one. Write a colour in lower case, or put a colon after a name.',
    );
}

export function readPlainList(reading: Reading, rows: Row[], name?: string): void {
  const fields = rows.flat();
  // Beside `f00`, `123` is hex too.
  const shortHex = fields.filter((one) => one.kind === 'word' && /^[\da-f]{3,4}$/i.test(one.text));
  const hexLengths = new Set(shortHex.map(({ text }) => text.length));
  const runs = rows.flatMap(runsOf);
  const ownName = runs.length === 1 && fields.length <= 4 ? name : undefined;

  checkForLabels(reading, fields);
  for (const run of runs) {
    const [field] = run;
    if (!field) continue;
    if (isShortNumber(field)) readNumbers(reading, run, hexLengths, ownName);
    else if (!mayBeColour(field)) reading.refuseAtom(field);
    else reading.take(field, ownName);
  }
}
