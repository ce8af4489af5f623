import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { LOOPS } from './loops';
import { atLeast, atMost, listFigures, type Row } from './table';
import { takeTurns } from './take-turns';

const ROUNDS = 5;
const TIMER = fileURLToPath(new URL('time-loop.ts', import.meta.url));

const timeLoop = (name: keyof typeof LOOPS): Record<string, number> =>
  takeTurns(Object.keys(LOOPS[name].contenders), ROUNDS, (contender) =>
    Number(execFileSync(process.execPath, ['--import', 'tsx', TIMER, name, contender])),
  );

function speedRow(work: string, name: keyof typeof LOOPS, peer: string, least: number): Row {
  const times = timeLoop(name);
  return {
    work,
    figures: listFigures(times, 'ns'),
    ...atLeast(least, times[peer]! / times.Huewright!, `the speed of ${peer}`),
  };
}

export function* interpolatorRows(): Generator<Row> {
  yield speedRow('Interpolator, 1M random t', 'interpolator', '@abcnews/palette', 25);
}

export function* scaleRows(): Generator<Row> {
  yield speedRow('`createContinuousScale`, 1M values', 'scale', '@abcnews/palette', 25);
}

export function* pixelRows(): Generator<Row> {
  const times = timeLoop('pixels');
  yield {
    work: '`fillPixels`, 4M values',
    figures: listFigures(times, 'ns'),
    ...atMost(2, times.Huewright! / times['bare loop']!, 'the time of a bare loop'),
  };
}

export function* hookRows(): Generator<Row> {
  yield speedRow('Calling ten sync handlers', 'syncHooks', 'hookable', 1);
  yield speedRow('Calling ten async handlers', 'asyncHooks', 'hookable', 1);
}
