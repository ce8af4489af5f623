import type { MarkdownRenderer } from 'vitepress';

type Token = ReturnType<MarkdownRenderer['parse']>[number];

/** About how many characters fit across a phone, and how many the gap between columns takes. */
const PHONE_WIDTH = 42;
const GAP = 2;
/** Prose is hard to read in a column narrower than this. */
const PROSE_WIDTH = 18;

const textOf = (cell: Token): string =>
  (cell.children ?? []).map(({ content }) => content).join('');

/** The least width at which a cell reads well. Code should not wrap at all. */
function widthOf(cell: Token): number {
  const parts = (cell.children ?? []).flatMap(({ type, content }) =>
    type === 'code_inline' ? content.length * 1.15 : content.split(' ').map(({ length }) => length),
  );
  return Math.max(...parts, Math.min(textOf(cell).length / 3, PROSE_WIDTH));
}

function fitsPhone(cells: Token[], columns: number): boolean {
  const widths = Array.from({ length: columns }, (_, column) =>
    Math.max(...cells.filter((_, i) => i % columns === column).map(widthOf)),
  );
  return widths.reduce((sum, width) => sum + width + GAP, -GAP) <= PHONE_WIDTH;
}

/** Marks a table that is too wide for a phone, where each cell then stands under its heading. */
export function stackWideTables(md: MarkdownRenderer): void {
  md.renderer.rules.table_open = (tokens, start) => {
    const end = tokens.findIndex(({ type }, i) => i > start && type === 'table_close');
    const table = tokens.slice(start, end);
    const cells = table.filter(({ type }) => type === 'inline');
    const columns = table.filter(({ type }) => type === 'th_open').length;
    if (fitsPhone(cells, columns)) return '<table tabindex="0">\n';

    const headings = cells.slice(0, columns).map(textOf);
    table
      .filter(({ type }) => type === 'td_open')
      .forEach((cell, i) => cell.attrSet('data-heading', headings[i % columns] ?? ''));
    return '<table tabindex="0" class="stacks">\n';
  };
}
