import { readDataset } from './read-dataset';

const REGIONS = {
  east_asia_pacific: 'East Asia and Pacific',
  europe_central_asia: 'Europe and Central Asia',
  sub_saharan_africa: 'Sub-Saharan Africa',
  america: 'Americas',
  south_asia: 'South Asia',
  middle_east_north_africa: 'Middle East and North Africa',
};

export declare const data: { region: string; income: number; health: number; population: number }[];

export default {
  load(): typeof data {
    const rows = readDataset<typeof data>('gapminder-health-income.csv');
    return Object.entries(REGIONS).flatMap(([key, region]) =>
      rows
        .filter((row) => row.region === key)
        .map(({ income, health, population }) => ({ region, income, health, population })),
    );
  },
};
