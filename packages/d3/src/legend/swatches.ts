import { element, escape, textWidth, type Drawing } from './svg';

const SWATCH = 12;
const LABEL_INDENT = SWATCH + 6;
const GAP = 12;
const ROW = 20;

/** A swatch and a label for each entry, wrapped to the width. */
export function drawSwatches(entries: { label: string; colour: string }[], width: number): Drawing {
  let x = 0;
  let y = 0;
  const marks = entries.flatMap(({ label, colour }) => {
    const room = LABEL_INDENT + textWidth(label);
    if (x > 0 && x + room > width) [x, y] = [0, y + ROW];
    const entry = [
      element('rect', { x, y: y + 2, width: SWATCH, height: SWATCH, rx: 2, fill: colour }),
      element('text', { x: x + LABEL_INDENT, y: y + SWATCH }, escape(label)),
    ];
    x += room + GAP;
    return entry;
  });
  return { marks, height: y + ROW, description: entries.map(({ label }) => label).join(', ') };
}
