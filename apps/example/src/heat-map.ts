import { createContinuousScale, legend, SequentialPalette, type ColourMode } from 'huewright/d3';
import * as d3 from 'd3';
import { readDataset } from './data';
import { label, WIDTH, type Figure } from './figure';

const LEFT = 40;
const CELL_WIDTH = (WIDTH - LEFT) / 52;
const CELL_HEIGHT = 7;

export function heatMap(mode: ColourMode): Figure {
  const hours = d3.csvParse(readDataset('seattle-weather-hourly-normals.csv'), (row) => ({
    date: new Date(`${row.date}Z`),
    temperature: Number(row.temperature),
  }));
  const weekOf = (date: Date): number =>
    Math.min(51, Math.floor(d3.utcDay.count(d3.utcYear(date), date) / 7));
  const cells = d3.flatRollup(
    hours,
    (group) => d3.mean(group, ({ temperature }) => temperature)!,
    ({ date }) => weekOf(date),
    ({ date }) => date.getUTCHours(),
  );
  const [coldest, warmest] = d3.extent(cells, ([, , temperature]) => temperature);
  const colour = createContinuousScale(SequentialPalette.Red, mode, [coldest!, warmest!]);
  const x = (week: number): number => LEFT + week * CELL_WIDTH;

  return {
    title: 'Seattle is warmest on midsummer afternoons',
    subtitle: 'Normal temperature by week and hour, 1981–2010',
    legend: legend(colour, { format: (degrees) => `${Math.round(degrees)} °C` }),
    height: 24 * CELL_HEIGHT + 20,
    marks: [
      ...cells.map(
        ([week, hour, temperature]) =>
          `<rect x="${x(week).toFixed(2)}" y="${hour * CELL_HEIGHT}" width="${CELL_WIDTH.toFixed(2)}" height="${CELL_HEIGHT}" fill="${colour(temperature)}"/>`,
      ),
      ...[6, 12, 18].map((hour) => label(LEFT - 6, (hour + 1) * CELL_HEIGHT, `${hour}:00`, 'end')),
      ...d3
        .range(12)
        .map((month) =>
          label(
            x(((month + 0.5) * 52) / 12),
            24 * CELL_HEIGHT + 16,
            d3.utcFormat('%b')(new Date(Date.UTC(2010, month))),
          ),
        ),
    ],
    source: 'NOAA National Climatic Data Center',
  };
}
