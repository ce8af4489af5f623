import type { ModeName } from '@huewright/tokens';
import { score, type Scores } from '../compare/score';

/** The one table that the home page shows, without the weight of all the others. */
export declare const data: Record<ModeName, Scores>;

export default {
  load: (): typeof data => ({
    light: score('categorical', 'light', 8),
    dark: score('categorical', 'dark', 8),
  }),
};
