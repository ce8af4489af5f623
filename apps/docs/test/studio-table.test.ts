import { dsvFormat } from 'd3-dsv';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { spellDate } from '../src/studio/data/column/dates';
import { readWithComma, readWithPoint } from '../src/studio/data/column/conventions';
import { firstToShow, readColumn } from '../src/studio/data/column/read-column';
import { edgesOf, toBars } from '../src/studio/data/scale/bins';
import { readTable } from '../src/studio/data/table/read-table';
import { lastColumnOf } from './studio-fixtures';

const column = (cells, choices) => lastColumnOf(`id\tv\nx\t${cells.join('\nx\t')}`, choices);

describe('a table', () => {
  test.for([
    ['commas', 'place,rate\n"Ayr, N",1.5\nBath,20\n'],
    ['tabs, CRLF and a byte-order mark', '\ufeffplace\trate\r\nAyr, N\t1.5\r\nBath\t20'],
    ['semicolons and decimal commas', 'place;rate\nAyr, N;1,5\nBath;20\n\n;\n'],
    ['quotes and spaces', '"place", "rate"\r"Ayr, N" , "1.5"\r"Bath", "20"'],
    ['a line that names the separator', 'sep=|\nplace|rate\nAyr, N|1.5\nBath|20'],
    ['separators at the ends', 'place;rate;\nAyr, N;1,5;\nBath;20;'],
    ['a title', 'Rates, by place, in 2024\n\nplace;rate\nAyr, N;1,5\nBath;20', 'row 1'],
    ['a padded title', 'Rates;\n;\nplace;rate\nAyr, N;1,5\nBath;20', 'row 1 (“Rates”)'],
    ['units', 'place;rate\n;%\nAyr, N;1,5\nBath;20', 'row 2'],
    ['a total and a source', 'place;rate\nAyr, N;1,5\nBath;20\nTotal;21,5\nSource: ONS', 'row 5'],
    ['its header twice', 'place;rate\nAyr, N;1,5\nplace;rate\nBath;20', 'row 3'],
  ])('may have %s', ([, text, leftOut]) => {
    const table = readTable(text);
    expect(table.names).toEqual(['place', 'rate']);
    expect(readColumn(table, 0).column.values).toEqual(['Ayr, N', 'Bath']);
    expect(readColumn(table, 1).column.values).toEqual([1.5, 20]);
    const told = [...table.notes, ...table.strays.map(({ row }) => `row ${row.number}`)];
    expect(told.at(-1)).toEqual(leftOut && expect.stringContaining(leftOut));
  });

  test.for([
    ['rate\n1,5\n2,25\n3', ['rate'], [1.5, 2.25, 3]],
    ['Rain in May\nmm\n4\n7', ['mm'], [4, 7]],
    ['4\n7\n9', ['Column 1'], [4, 7, 9]],
    ['Ayr,4\nBath,7', ['Column 1', 'Column 2'], [4, 7]],
    ['place,2023,2024\nAyr,1,4\nBath,2,7', ['place', '2023', '2024'], [4, 7]],
    [',n,n\nAyr,1,4\nBath,2,', ['Column 1', 'n', 'n (2)'], [4, null]],
    ['a,b\nAyr,4\nBath', ['a', 'b'], [4, null]],
  ])('%j has the names %j', ([text, names, values]) => {
    expect(readTable(text).names).toEqual(names);
    expect(lastColumnOf(text).column.values).toEqual(values);
  });

  test.for([
    ['a,b\nAyr,1\nBath, N,2\nCork,3', 'Row 3 has 3 cells, but row 1 names 2 columns'],
    ['a,b\nAyr,1\n"Bath,2\nCork,3', 'Line 3: a cell starts with a quotation mark'],
    ['a,b\n', 'no rows of data'],
    ['[{"a": 1}]', 'looks like JSON'],
  ])('%j is refused', ([text, message]) => {
    expect(() => readTable(text)).toThrow(message);
  });

  test('follows the user’s word on its layout', () => {
    const table = readTable('a,b\nc,d\n1,2', { separator: ',', headerRow: 2 });
    expect([table.names, table.rows.length]).toEqual([['c', 'd'], 1]);
  });

  test('gives back any text and numbers that were written', () => {
    const label = fc.stringMatching(/^k[a-c ,;"|\n]{0,6}z$/);
    const rows = fc.array(fc.tuple(label, fc.integer({ min: -999, max: 999 })), { minLength: 1 });
    fc.assert(
      fc.property(rows, fc.constantFrom(',', ';', '\t'), (rows, separator) => {
        const table = readTable(dsvFormat(separator).formatRows([['key', 'n'], ...rows]));
        expect(table.rows.map(({ cells }) => cells)).toEqual(rows.map((row) => row.map(String)));
      }),
    );
  });

  test('of published data opens on its values, not its key', () => {
    const path = new URL('../node_modules/vega-datasets/data/unemployment.tsv', import.meta.url);
    const table = readTable(readFileSync(path, 'utf8'));
    const { column, doubt } = readColumn(table, firstToShow(table));
    expect([column.name, column.values.length, column.values[0]]).toEqual(['rate', 3218, 0.097]);
    expect(doubt).toBeUndefined();
  });
});

describe('the end of a table', () => {
  const BODY = 'place;n\nAyr;1204\nBath;377\nCork;2950\n';
  const straysOf = (text, layout) =>
    readTable(text, layout).strays.map(({ row, isKept }) =>
      isKept ? `${row.number}?` : row.number,
    );

  test.for([
    ['a sum in Welsh', `${BODY}Cyfanswm;4531`, [5]],
    ['a sum with no label', `${BODY};4.531`, [5]],
    ['a sum of rounded parts', 'a;%\nx;33,3 %\ny;33,3 %\nz;33,3 %\nKaikki;100,0 %', [5]],
    ['a sum of both signs', 'a;n\nx;-120,5\ny;300,1\nz;41\nSaldo;220,6', [5]],
    ['a sum beside a mean', 'a;n;rate\nx;1204;3\ny;377;9\nz;2950;4\nWales;4531;4', [5]],
    ['sums of two rows in two columns', 'a;m;f\nx;121;77\ny;80;45\n全国;201;122', [4]],
    ['a sum of one column', 'n\n1204\n377\n2950\n4531', [5]],
    ['a named total that is no sum', `${BODY}Insgesamt;1510`, [5]],
    ['a sum and a bare source', `${BODY}Cymru;4531\nStatsWales`, [5, 6]],
    ['a near miss', `${BODY}Derry;4540`, []],
    ['a large last row', `${BODY}London;90000`, []],
    ['1, 2, 3', 'a;n\nx;1\ny;2\nz;3', ['4?']],
    ['two round rows', 'a;n\nx;120\ny;80\nz;200', ['4?']],
    ['half of a hundred', 'a;n\nw;11\nx;14\ny;25\nz;50', ['5?']],
    ['a year that adds up', 'year;n\n2021;1204\n2022;377\n2023;2950\n2024;4531', ['5?']],
    ['a German source', `${BODY}Quelle: Destatis`, [5]],
    ['a Japanese source', `${BODY}資料：総務省`, [5]],
    ['a source in two cells', `${BODY}Fuente;INE`, [5]],
    ['a source cut by its comma', 'a,n\nx,1\ny,7\nSource: ONS, 2024', [4]],
    ['a source under one column', 'n\n4\n7\n9\nKälla: SCB', [5]],
    ['a sentence', `${BODY}Figures are provisional until the spring`, [5]],
    [
      'a key to its flags',
      `${BODY}Derry;:\n\nSpecial value\n:;not available\np;provisional`,
      [7, 8, 9],
    ],
    [
      'a footnote cut by its comma',
      'a,n\nx,1\ny,7\nTotal,8\nSource: ONS\n* Revised in May, 2024',
      [4, 5, 6],
    ],
    [
      'a footnote of many commas',
      'a,n\nx,1\ny,7\nSource: ONS\n1. Not Scilly, Wight, or Man',
      [4, 5],
    ],
    ['numbered footnotes', `${BODY}Totaal;4531\n1;Voorlopig\n2;Zonder Urk`, [5, 6, 7]],
    ['a club with a number', `${BODY}\n1. FC Köln;45`, []],
    ['a place with a star', `${BODY}*Derry;45`, []],
    ['a place with a word for its value', `${BODY}\nDerry;withheld`, []],
    ['a party called Together', `${BODY}Ensemble;159`, ['5?']],
    ['a French total', `${BODY}Ensemble;4531`, [5]],
    ['a total above a mean', `${BODY}Total;4531\nAverage;1510`, [5]],
    ['a total at the top', 'a;n\nInsgesamt;4531\nx;1204\ny;377\nz;2950', [2]],
    ['a country at the top', 'a;n\nWales;4531\nx;1204\ny;377\nz;2950', ['2?']],
    ['subtotals', 'a;n\nw;12\nx;7\nSubtotal;19\ny;5\nz;9\nSubtotal;14\nTotal;33', ['4?', '7?', 8]],
    ['a place with no value', `${BODY}Derry`, []],
    ['a title with a colon', 'film;genre\nUp;Family\nJaws;Horror\nMission: Impossible;Action', []],
    ['labels with colons', 'q;n\nWales: men;4\nWales: women;9\nWales: other', []],
  ])('with %s', ([, text, strays]) => {
    expect(straysOf(text)).toEqual(strays);
  });

  test('follows the user’s word on a row', () => {
    expect(readTable(`${BODY}Cymru;4531`, { overruled: [5] }).rows).toHaveLength(4);
    expect(readTable('a;n\nx;1\ny;2\nz;3', { overruled: [4] }).rows).toHaveLength(2);
  });

  test('is left out if it is a sum that was rounded apart from its parts', () => {
    const parts = fc.array(fc.integer({ min: 10_000, max: 999_999 }), {
      minLength: 3,
      maxLength: 8,
    });
    fc.assert(
      fc.property(parts, (parts) => {
        const all = [...parts, parts.reduce((sum, part) => sum + part)];
        const lines = all.map((value, i) => `k${i};${(value / 1000).toFixed(1)}`);
        expect(straysOf(`a;n\n${lines.join('\n')}`)).toEqual([all.length + 1]);
      }),
      { seed: 1 },
    );
  });
});

test('a histogram’s bins hold every value, and add no peaks to even data', () => {
  const DAY = 86_400_000;
  for (const [count, valueAt] of [
    [400, (i) => i / 10],
    [45, (i) => i],
    [1461, (i) => i * DAY],
  ]) {
    const values = Array.from({ length: count }, (_, i) => valueAt(i));
    const bars = toBars(values, edgesOf(values, false), [], { scale: () => '' });
    expect(bars.reduce((sum, { rows }) => sum + rows, 0)).toBe(count);
    expect(new Set(bars.slice(0, -1).map(({ rows }) => rows)).size).toBe(1);
  }
});

describe('a column', () => {
  test.for([
    ['1.234,5 €', 1234.5],
    ['$1,234.50', 1234.5],
    ['(1,200.5)', -1200.5],
    ['−0,125', -0.125],
    ['12 %', 12],
    ['1\u202f234', 1234],
    ["1'234.5", 1234.5],
    ['12,34,567', 1234567],
    ['5-', -5],
    ['1.5E-3', 0.0015],
    ['４．５', 4.5],
  ])('reads %s', ([cell, value]) => {
    expect(column([cell, cell]).column.values).toEqual([value, value]);
  });

  test('reads any number as Britain and Germany print it', () => {
    fc.assert(
      fc.property(fc.integer(), (hundredths) => {
        const value = hundredths / 100;
        expect(readWithPoint(value.toLocaleString('en-GB'))).toBe(value);
        expect(readWithComma(value.toLocaleString('de'))).toBe(value);
      }),
    );
  });

  test.for([
    [['1.234', '17'], { point: 1.234, comma: 1234 }],
    [['1,234', '17'], { point: 1234, comma: 1.234 }],
    [['1.5', '2,5'], { point: 1.5, comma: null }],
    [['01/02/2024', '03/04/2024'], { day: Date.UTC(2024, 1, 1), month: Date.UTC(2024, 0, 2) }],
  ])('gives nothing for %j until it is told', ([cells, answers]) => {
    expect(column(cells).column).toBeUndefined();
    for (const [convention, value] of Object.entries(answers))
      expect(column(cells, { convention }).column.values[0]).toBe(value);
  });

  test('settles a doubt by its other cells, and says so', () => {
    expect(column(['1.234', '2,5'])).toMatchObject({
      column: { values: [1234, 2.5] },
      doubt: { example: '1.234', evidence: '2,5' },
    });
  });

  test.for([
    ['2024-01-31', '2024-01-31'],
    ['31.01.2024', '2024-01-31'],
    ['1/31/24 1:05 PM', '2024-01-31T13:05:00.000Z'],
    ['31-Jan-99', '1999-01-31'],
    ['Jan 31 2024', '2024-01-31'],
    ['45322', '2024-01-31', { kind: 'dates' }],
  ])('reads the date %s', ([cell, date, choices]) => {
    expect(spellDate(column([cell, cell], choices).column.values[0])).toBe(date);
  });

  test('never takes what it cannot read for zero, and names it', () => {
    const reading = column(['1', '', 'NA', '#DIV/0!', '2', '3', '1,2,3']);
    expect(reading.column.values).toEqual([1, null, null, null, 2, 3, null]);
    expect(reading.notes.join()).toContain('“#DIV/0!” in row 5 and “1,2,3” in row 8');
  });

  test.for([
    [['4', '-9999.0', '7', '-8'], '-9999,-8', [4, null, 7, null]],
    [['4,5', '-99,9', '7'], '-99,9', [4.5, null, 7]],
    [['1.204,5', '-99.9', '7'], '-99.9', [1204.5, null, 7]],
    [['x', 'x', '(D)', '7'], 'x (D)', [null, null, null, 7]],
    [['Yes', 'No answer', 'No'], 'No answer', ['Yes', null, 'No']],
    [['2024-01-31', '9999-12-31'], '9999-12-31', [Date.UTC(2024, 0, 31), null]],
  ])('of %j takes the codes %j for no data', ([cells, codes, values]) => {
    expect(column(cells, { codes })).toMatchObject({ column: { values }, notes: [] });
  });

  test('points out a likely code, a code that it lacks, and a minus that may be a note', () => {
    expect(column(['4', '-9999', '7']).notes.join()).toContain('-9999 lies far');
    expect(column(['4', '-9999', '7', '-8888']).notes.join()).toMatch(/-9999 lies.*-8888 lies/);
    expect(column(['4', '99', '70']).notes).toEqual([]);
    expect(column(['4', '7'], { codes: '-1' }).notes).toEqual(['No cell of this column is “-1”.']);
    expect(column(['4', '(1)', '7']).notes.join()).toContain('“(1)” is read as below zero');
  });

  test('finds one category under two spellings, and merges them only when told', () => {
    const cells = ['labour', 'Labour', 'Green', 'Labour'];
    expect(column(cells)).toMatchObject({
      spellings: [['Labour', 'labour']],
      column: { values: cells },
    });
    expect(column(cells, { merges: true }).column.values[0]).toBe('Labour');
  });

  test('is of numbers, however many of its cells are Eurostat’s colon', () => {
    expect(column([':', '3,7 %', ':', ':']).column.values).toEqual([null, 3.7, null, null]);
  });

  test('warns of mixed units', () => {
    expect(column(['12%', '0.15']).notes.join()).toContain('The units differ');
  });

  test('keeps codes and Namibia as categories', () => {
    expect(column(['00501', '10001']).column.values).toEqual(['00501', '10001']);
    expect(column(['NA', 'ZA', '']).column.values).toEqual(['NA', 'ZA', null]);
  });
});
