import { toPlot } from '@huewright/charts';
import { createColourScale, getSentimentPalette, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { data } from '../../data/survey';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const { negative, neutral, positive, na } = getSentimentPalette(choice.count, choice.mode);
  const degrees = ['', 'firmly ', 'strongly '].slice(0, choice.count);
  const against = degrees.map((degree) => `${degree}against`);
  const inFavour = degrees.map((degree) => `${degree}for`);
  // Each side starts mild; its strongest answer goes outermost.
  const answers = [...against.toReversed(), 'neutral', ...inFavour, 'no answer'];
  const colour = createColourScale(answers, {
    colours: [...negative.toReversed(), neutral, ...positive, na],
  });

  // With fewer levels, the last one takes in those beyond it.
  const rows = data.flatMap(({ topic, ...d }) => [
    ...d.against.map((share, i) => ({ topic, share, answer: against[i] ?? against.at(-1) })),
    ...d.inFavour.map((share, i) => ({ topic, share, answer: inFavour[i] ?? inFavour.at(-1) })),
    { topic, share: d.neutral, answer: 'neutral' },
    { topic, share: d.na, answer: 'no answer' },
  ]);

  const bars = { x: 'share', y: 'topic', fill: 'answer', order: answers, insetRight: 1 };
  const chart = Plot.plot({
    width,
    height: 340,
    marginLeft: 80,
    color: toPlot(colour),
    x: { ticks: 5, tickFormat: (share) => `${share}%`, label: null },
    y: { domain: data.map((d) => d.topic), tickSize: 0, label: null, padding: 0.25 },
    marks: [Plot.barX(rows, Plot.groupY({ x: 'sum' }, bars))],
  });
  root.innerHTML = legend(colour, { width });
  root.append(chart);
}
