import { csvFormat } from 'd3-dsv';
import { readDataset } from '../../data/read-dataset';

/** A table to try the tab with, as CSV. */
export declare const data: string;

export default {
  load: (): string => csvFormat(readDataset<object[]>('gapminder-health-income.csv')),
};
