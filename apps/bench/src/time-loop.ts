// Times one contender in a process of its own, so that no other has shaped its call sites.
import { LOOPS, type Loop } from './loops';
import { median } from './table';

const WARM_UPS = 3;
const PASSES = 7;

const [loopName, contender] = process.argv.slice(2) as [keyof typeof LOOPS, string];
const { count, contenders }: Loop = LOOPS[loopName];
const pass = await contenders[contender]!();

const nanoseconds: number[] = [];
for (let i = 0; i < WARM_UPS + PASSES; i++) {
  const start = performance.now();
  await pass();
  nanoseconds.push(((performance.now() - start) * 1e6) / count);
}
console.log(median(nanoseconds.slice(WARM_UPS)));
