import { BASIC, POLITICAL, type Problem } from './constraints';
import { drawRamps } from './ramps';
import { search } from './search';

const SEED = 2026;

/** Every built-in colour, by the data file that holds it. */
export function findColours(): Record<string, Record<string, string>> {
  const solve = (problems: Problem[]): Record<string, string> =>
    Object.assign({}, ...problems.map((problem) => search(problem, SEED)));
  const [light, dark] = [drawRamps('light'), drawRamps('dark')];
  const ramps = (Object.keys(light) as (keyof typeof light)[]).map((file) => [
    file,
    { ...light[file], ...dark[file] },
  ]);
  return { basic: solve(BASIC), political: solve(POLITICAL), ...Object.fromEntries(ramps) };
}
