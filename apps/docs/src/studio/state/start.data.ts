import { generatePalettes } from '@huewright/design';
import { BACKGROUNDS, getNamedColour } from '@huewright/tokens';
import type { Draft } from './draft';

/** What the studio opens with, generated as the site is built. */
export declare const data: Draft;

export default {
  load(): Draft {
    const options = { brand: getNamedColour('p-aqua-l'), count: 8, seed: 1 };
    const { light, dark, brandChanges = [] } = generatePalettes(options);
    return {
      ...options,
      name: 'Brand',
      style: 'default',
      pages: BACKGROUNDS,
      modes: ['light', 'dark'],
      marks: 'lines',
      targets: {},
      palettes: { light, dark },
      own: [],
      names: {},
      labels: true,
      steps: {},
      locked: { light: [], dark: [] },
      brandNotes: brandChanges,
    };
  },
};
