import type { GeometryCollection, Topology } from 'topojson-specification';
import { readDataset } from './read-dataset';

export declare const data: Topology<{
  counties: GeometryCollection<{ rate?: number }>;
  states: GeometryCollection;
}>;

export default {
  load(): typeof data {
    const us = readDataset<typeof data>('us-10m.json');
    const rows = readDataset<{ id: number; rate: number }[]>('unemployment.tsv');
    const rates = new Map<unknown, number>(rows.map(({ id, rate }) => [id, rate]));
    const { counties, states } = us.objects;
    // An id that ends in 000 is a state's share of a lake.
    counties.geometries = counties.geometries.filter(({ id }) => Number(id) % 1000 !== 0);
    for (const county of counties.geometries) {
      county.properties = { rate: rates.get(county.id) };
    }
    return { ...us, objects: { counties, states } };
  },
};
