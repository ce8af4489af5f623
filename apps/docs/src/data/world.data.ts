import type { GeometryCollection, Topology } from 'topojson-specification';
import { readDataset } from './read-dataset';

export declare const data: Topology<{ land: GeometryCollection }>;

export default {
  load(): typeof data {
    const world = readDataset<typeof data>('world-110m.json');
    return { ...world, objects: { land: world.objects.land } };
  },
};
