import { readDataset } from './read-dataset';

/** Twelve industries by their short names. The first eight had the most people out of work. */
const INDUSTRIES = {
  'Wholesale and Retail Trade': 'Trade',
  Manufacturing: 'Manufacturing',
  'Leisure and hospitality': 'Leisure',
  'Business services': 'Business',
  Construction: 'Construction',
  'Education and Health': 'Education and health',
  Government: 'Government',
  Finance: 'Finance',
  'Transportation and Utilities': 'Transport',
  Other: 'Other services',
  Information: 'Information',
  Agriculture: 'Agriculture',
};

type Row = { series: string; year: number; month: number; count: number; rate: number };

export declare const data: {
  industry: string;
  year: number;
  month: number;
  millions: number;
  rate: number;
}[];

export default {
  load(): typeof data {
    const rows = readDataset<Row[]>('unemployment-across-industries.json');
    return Object.entries(INDUSTRIES).flatMap(([name, industry]) =>
      rows
        .filter(({ series, year }) => series === name && year < 2010)
        .map(({ year, month, count, rate }) => ({
          industry,
          year,
          month,
          millions: count / 1000,
          rate,
        })),
    );
  },
};
