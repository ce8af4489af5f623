import { flatGroup } from 'd3';
import { readDataset } from './read-dataset';

type Row = { common_name: string; county_id: number; habitat_yearround_pct: number };

/** The share of each county in which an animal can live all year. */
export declare const data: { id: number; deer?: number; bullfrog?: number }[];

function shareOf(name: string, rows: Row[]): number | undefined {
  const row = rows.find(({ common_name }) => common_name === name);
  return row && +row.habitat_yearround_pct.toFixed(2);
}

export default {
  load: (): typeof data =>
    flatGroup(readDataset<Row[]>('species.csv'), (row) => row.county_id).map(([id, rows]) => ({
      id,
      deer: shareOf('White-tailed Deer', rows),
      bullfrog: shareOf('American Bullfrog', rows),
    })),
};
