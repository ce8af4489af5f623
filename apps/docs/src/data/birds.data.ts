import { readDataset } from './read-dataset';

export declare const data: { day: number; lon: number; lat: number }[];

export default {
  load: (): typeof data =>
    readDataset<typeof data>('bird-migration.csv').map(({ day, lon, lat }) => ({
      day,
      lon: +lon.toFixed(1),
      lat: +lat.toFixed(1),
    })),
};
