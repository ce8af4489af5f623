import type { ModeName } from '@huewright/tokens';
import { score, type Scores } from './score';

interface ModeScores {
  /** By the number of colours taken. */
  categorical: Record<number, Scores>;
  sequential: Scores;
  diverging: Scores;
}

export declare const data: Record<ModeName, ModeScores>;

const scoreMode = (mode: ModeName): ModeScores => ({
  categorical: Object.fromEntries(
    [3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((count) => [count, score('categorical', mode, count)]),
  ),
  sequential: score('sequential', mode),
  diverging: score('diverging', mode),
});

export default {
  load: (): typeof data => ({ light: scoreMode('light'), dark: scoreMode('dark') }),
};
