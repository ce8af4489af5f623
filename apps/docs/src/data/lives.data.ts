import { readDataset } from './read-dataset';

export declare const data: { country: string; year: number; life: number }[];

export default {
  load: (): typeof data =>
    readDataset<{ country: string; year: number; life_expect: number }[]>('gapminder.json')
      .filter(({ year }) => year >= 1965)
      .map(({ country, year, life_expect }) => ({ country, year, life: life_expect })),
};
