import { createContinuousScale, legend, type ColourMode } from 'huewright/d3';
import * as d3 from 'd3';
import { readDataset } from './data';
import { label, WIDTH, type Figure } from './figure';

const HEIGHT = 120;

export function warmingStripes(mode: ColourMode): Figure {
  const years = d3.csvParse(readDataset('global-temp.csv'), (row) => ({
    year: Number(row.year),
    anomaly: Number(row.temp),
  }));
  const reach = d3.max(years, ({ anomaly }) => Math.abs(anomaly))!;
  const colour = createContinuousScale(['blue', 'red'], mode, [-reach, 0, reach]);
  const x = d3.scaleBand(
    years.map(({ year }) => year),
    [0, WIDTH],
  );

  return {
    title: 'The world is warming',
    subtitle: `Global temperature against the 1951–1980 average, ${years[0]!.year}–${years.at(-1)!.year}`,
    legend: legend(colour, { format: (degrees) => `${d3.format('.1~f')(degrees)} °C` }),
    height: HEIGHT + 20,
    marks: [
      ...years.map(
        ({ year, anomaly }) =>
          `<rect x="${x(year)!.toFixed(2)}" width="${x.step().toFixed(2)}" height="${HEIGHT}" fill="${colour(anomaly)}"/>`,
      ),
      ...d3.range(1900, 2021, 20).map((year) => label(x(year)!, HEIGHT + 16, year)),
    ],
    source: 'NASA Goddard Institute for Space Studies',
  };
}
