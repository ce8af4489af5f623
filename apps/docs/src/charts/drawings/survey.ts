import { createCategoricalScale, getSentimentPalette, legend } from '@huewright/d3';
import * as Plot from '@observablehq/plot';
import { sum } from 'd3';
import { survey } from '../../data/made-up';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const width = root.clientWidth;
  const { negative, neutral, positive, na } = getSentimentPalette(choice.count, choice.mode);
  // Each side runs from light to dark; the darkest goes outermost.
  const colours = [...negative.toReversed(), neutral, ...positive, na];
  const degrees = ['', 'firmly ', 'strongly '].slice(0, choice.count);
  const answers = [
    ...degrees.map((degree) => `${degree}against`).reverse(),
    'neutral',
    ...degrees.map((degree) => `${degree}for`),
    'no answer',
  ];
  const colour = createCategoricalScale(answers, choice.mode, { colours });

  // With fewer levels, the last one takes in those beyond it.
  const merge = (shares: number[]): number[] =>
    degrees.map((_, i) => (i < degrees.length - 1 ? shares[i]! : sum(shares.slice(i))));
  const rows = survey.flatMap((d) =>
    [...merge(d.against).reverse(), d.neutral, ...merge(d.inFavour), d.na].map((share, i) => ({
      topic: d.topic,
      share,
      fill: colours[i],
    })),
  );

  const chart = Plot.plot({
    width,
    height: 340,
    marginLeft: 80,
    x: { ticks: 5, tickFormat: (share) => `${share}%`, label: null },
    y: { domain: survey.map((d) => d.topic), tickSize: 0, label: null, padding: 0.25 },
    marks: [Plot.barX(rows, { x: 'share', y: 'topic', fill: 'fill', insetRight: 1 })],
  });
  root.innerHTML = legend(colour, { width });
  root.append(chart);
}
