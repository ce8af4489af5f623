import type { Entry } from '../entries';
import { fromStart, moved, type Drawing, type Frame } from './markup';
import { drawFromStart, setBlock } from './text';

const LABEL_GAP = 6;
const COLUMN_GAP = 12;
const ROW_GAP = 3;

/** The widths of as many columns as fit, when the entries fill them row by row. */
function chooseColumns(widths: number[], room: number): number[] {
  const most = Math.floor((room + COLUMN_GAP) / (Math.min(...widths) + COLUMN_GAP));
  for (let columns = Math.min(most, widths.length); columns >= 2; columns--) {
    const columnWidths = Array.from({ length: columns }, (_, column) =>
      Math.max(...widths.filter((_, i) => i % columns === column)),
    );
    const needed = columnWidths.reduce((sum, width) => sum + width + COLUMN_GAP, -COLUMN_GAP);
    if (needed <= room) return columnWidths;
  }
  return [room];
}

/** A swatch and a label for each entry, in as many columns as fit, or in one. */
export function drawList(entries: Entry[], frame: Frame, isVertical: boolean): Drawing {
  const items = entries.map(({ swatch, label }) => {
    const indent = swatch.width + LABEL_GAP;
    return { swatch, indent, block: setBlock(label, frame.width - indent) };
  });
  const widths = items.map(({ indent, block }) => indent + block.width);
  const columns = isVertical ? [frame.width] : chooseColumns(widths, frame.width);

  let [marks, top] = ['', 0];
  for (let first = 0; first < items.length; first += columns.length) {
    const row = items.slice(first, first + columns.length);
    let inset = 0;
    for (const [column, { swatch, indent, block }] of row.entries()) {
      marks += moved(fromStart(frame, inset, swatch.width), top + 1, swatch.marks);
      marks += drawFromStart(frame, block, [inset + indent, top]);
      inset += (columns[column] ?? 0) + COLUMN_GAP;
    }
    top += Math.max(...row.map(({ block }) => block.height)) + ROW_GAP;
  }
  return { marks, height: Math.max(0, top - ROW_GAP) };
}
