import { stripVTControlCharacters } from 'node:util';

/** One very long name should not push every other row off the screen. */
const WIDEST = 48;

const widthOf = (cell: string): number => stripVTControlCharacters(cell).length;

/** Lines up rows of cells, which may be painted. A column that is empty throughout takes no room. */
export function alignColumns(rows: string[][], widest = WIDEST): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [i, cell] of row.entries())
      widths[i] = Math.min(widest, Math.max(widths[i] ?? 0, widthOf(cell)));
  return rows.map((row) =>
    row
      .flatMap((cell, i) =>
        widths[i] ? cell + ' '.repeat(Math.max(0, widths[i] - widthOf(cell))) : [],
      )
      .join('  ')
      .trimEnd(),
  );
}
