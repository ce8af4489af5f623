import { flatRollup, mean, utcDay, utcYear } from 'd3';
import { readDataset } from './read-dataset';

export declare const data: { week: number; hour: number; temp: number }[];

export default {
  load(): typeof data {
    const rows = readDataset<{ date: Date; temperature: number }[]>(
      'seattle-weather-hourly-normals.csv',
    );
    // The file's times have no zone, so they were parsed as local ones.
    const weekOf = (date: Date): number => {
      const day = new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()));
      return Math.min(51, Math.floor(utcDay.count(utcYear(day), day) / 7)) + 1;
    };
    return flatRollup(
      rows,
      (hours) => +mean(hours, ({ temperature }) => temperature)!.toFixed(1),
      ({ date }) => weekOf(date),
      ({ date }) => date.getHours(),
    ).map(([week, hour, temp]) => ({ week, hour, temp }));
  },
};
