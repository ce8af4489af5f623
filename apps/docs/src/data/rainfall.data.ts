import { readDataset } from './read-dataset';

export declare const data: { width: number; height: number; centimetres: number[] };

export default {
  load(): typeof data {
    const { width, height, values } = readDataset<typeof data & { values: number[] }>(
      'annual-precip.json',
    );
    return {
      width,
      height,
      centimetres: values.map((millimetres) => Math.round(millimetres / 10)),
    };
  },
};
