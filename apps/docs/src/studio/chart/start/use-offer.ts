import { shallowRef, type ShallowRef } from 'vue';
import { useKept } from '../../state/keeping';

/** A chart that was given on the home page, until the studio takes it. */
export const useOffer = (): ShallowRef<File[] | undefined> =>
  useKept('huewright-offered-chart', () => shallowRef<File[]>());
