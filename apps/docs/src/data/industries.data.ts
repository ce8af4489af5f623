import { readDataset } from './read-dataset';

/** The eight industries with the most people out of work, by their short names. */
const INDUSTRIES = {
  'Wholesale and Retail Trade': 'Trade',
  Manufacturing: 'Manufacturing',
  'Leisure and hospitality': 'Leisure',
  'Business services': 'Business',
  Construction: 'Construction',
  'Education and Health': 'Education and health',
  Government: 'Government',
  Finance: 'Finance',
};

type Row = { series: string; year: number; month: number; count: number };

export declare const data: { industry: string; year: number; month: number; millions: number }[];

export default {
  load(): typeof data {
    const rows = readDataset<Row[]>('unemployment-across-industries.json');
    return Object.entries(INDUSTRIES).flatMap(([name, industry]) =>
      rows
        .filter(({ series, year }) => series === name && year < 2010)
        .map(({ year, month, count }) => ({ industry, year, month, millions: count / 1000 })),
    );
  },
};
