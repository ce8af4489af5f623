import {
  createCategoricalScale,
  getDefaultCategoricalPalette,
  legend,
  type ColourMode,
} from 'huewright/d3';
import * as d3 from 'd3';
import { readDataset } from './data';
import { label, WIDTH, type Figure } from './figure';

interface Month {
  series: string;
  year: number;
  month: number;
  rate: number;
}

const INDUSTRIES = [
  'Construction',
  'Manufacturing',
  'Leisure and hospitality',
  'Information',
  'Finance',
  'Government',
];
const HEIGHT = 280;

export function lineChart(mode: ColourMode): Figure {
  const months: Month[] = JSON.parse(readDataset('unemployment-across-industries.json'));
  const colours = getDefaultCategoricalPalette(INDUSTRIES.length, mode);
  const x = d3.scaleLinear([2001, 2010.2], [32, WIDTH]);
  const y = d3.scaleLinear([0, 21], [HEIGHT - 22, 0]);

  const lines = INDUSTRIES.map((industry, i) => {
    const own = months.filter(({ series }) => series === industry);
    const points = own
      .slice(12)
      .map(({ year, month }, j): [number, number] => [
        x(year + (month - 1) / 12),
        y(d3.mean(own.slice(j + 1, j + 13), ({ rate }) => rate)!),
      ]);
    return `<path d="${d3.line()(points)}" fill="none" stroke="${colours[i]}" stroke-width="2.5"/>`;
  });

  return {
    title: 'Builders were hit hardest',
    subtitle: 'US unemployment rate by industry, 12-month average',
    legend: legend(createCategoricalScale(INDUSTRIES, mode), { width: WIDTH }),
    height: HEIGHT,
    marks: [
      ...y
        .ticks(4)
        .map(
          (rate) =>
            `<path class="grid" d="M32,${y(rate)}H${WIDTH}"/>${label(26, y(rate) + 4, `${rate}%`, 'end')}`,
        ),
      ...x.ticks(9).map((year) => label(x(year), HEIGHT - 4, year)),
      ...lines,
    ],
    source: 'US Bureau of Labor Statistics',
  };
}
