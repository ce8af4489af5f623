import { rmSync } from 'node:fs';
import { peakMemory, prepareFolder, run } from './commands';
import { atLeast, atMost, listFigures, type Row } from './table';
import { takeTurns } from './take-turns';

function* tokenRows(folder: string): Generator<Row> {
  const time = {
    ...takeTurns(['tokens', 'manyTokens', 'styleDictionary'], 9, (name) => run(folder, name)),
    ...takeTurns(['terrazzo'], 3, (name) => run(folder, name)),
  };
  const memory = takeTurns(['tokens', 'manyTokens', 'styleDictionary', 'terrazzo'], 3, (name) =>
    peakMemory(folder, name),
  );
  const contenders = ({
    tokens,
    styleDictionary,
    terrazzo,
  }: typeof time): Record<string, number> => ({
    Huewright: tokens,
    'Style Dictionary': styleDictionary,
    Terrazzo: terrazzo,
  });

  yield {
    work: '9,000 DTCG tokens to CSS: time',
    figures: listFigures(contenders(time), 'ms'),
    ...atLeast(4, time.styleDictionary / time.tokens, 'the speed of Style Dictionary'),
  };
  yield {
    work: '9,000 DTCG tokens to CSS: memory',
    figures: listFigures(contenders(memory), 'MB'),
    ...atMost(0.5, memory.tokens / memory.styleDictionary, 'that of Style Dictionary'),
  };
  for (const [measure, figures, unit] of [
    ['time', time, 'ms'],
    ['memory', memory, 'MB'],
  ] as const)
    yield {
      work: `90,000 tokens: ${measure}`,
      figures: listFigures({ Huewright: figures.manyTokens }, unit),
      ...atMost(10, figures.manyTokens / figures.tokens, 'our own at 9,000'),
    };
}

function* startRows(folder: string): Generator<Row> {
  const time = takeTurns(['empty', 'version', 'theme'], 41, (name) => run(folder, name));
  const works = [
    ['A 750-colour theme with six imports', time.theme, 3.5],
    ['`huewright --version`', time.version, 1.5],
  ] as const;
  for (const [work, ours, most] of works)
    yield {
      work,
      figures: listFigures({ Huewright: ours, '`node -e 0`': time.empty }, 'ms'),
      ...atMost(most, ours / time.empty, 'an empty Node process'),
    };
}

function inFolder(rows: (folder: string) => Generator<Row>): () => Generator<Row> {
  return function* () {
    const folder = prepareFolder();
    try {
      yield* rows(folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
}

export const dtcgRows = inFolder(tokenRows);
export const startUpRows = inFolder(startRows);
