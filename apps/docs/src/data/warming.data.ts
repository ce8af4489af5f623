import { readDataset } from './read-dataset';

export declare const data: { year: number; temp: number }[];

export default { load: (): typeof data => readDataset('global-temp.csv') };
