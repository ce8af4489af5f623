import { flatRollup, mean } from 'd3';
import { readDataset } from './read-dataset';

export declare const data: { week: number; hour: number; temp: number }[];

export default {
  load(): typeof data {
    // A row an hour from 1:00 on New Year's Day. Its dates would be read in the builder's time zone.
    const rows = readDataset<{ temperature: number }[]>('seattle-weather-hourly-normals.csv');
    return flatRollup(
      rows.map(({ temperature }, i) => ({ temperature, hours: i + 1 })),
      (group) => +mean(group, ({ temperature }) => temperature)!.toFixed(1),
      ({ hours }) => Math.min(52, Math.floor(hours / (7 * 24)) + 1),
      ({ hours }) => hours % 24,
    ).map(([week, hour, temp]) => ({ week, hour, temp }));
  },
};
