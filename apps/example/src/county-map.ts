import * as d3 from 'd3';
import { createColourScale, legend, type ColourMode } from 'huewright/d3';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import { readDataset } from './data';
import { WIDTH, type Figure } from './figure';

type UnitedStates = Topology<{ counties: GeometryCollection; states: GeometryCollection }>;

const HEIGHT = 380;

export function countyMap(mode: ColourMode): Figure {
  const us: UnitedStates = JSON.parse(readDataset('us-10m.json'));
  const habitat = new Map(
    d3
      .csvParse(readDataset('species.csv'))
      .filter((row) => row.common_name === 'White-tailed Deer')
      .map((row) => [Number(row.county_id), row.habitat_yearround_pct]),
  );
  // An id that ends in 000 is a state's share of a lake.
  const counties = feature(us, us.objects.counties).features.filter(({ id }) => Number(id) % 1000);

  // The column is text, as the CSV parser gave it, with a gap for each county that the survey lacks.
  const shares = counties.map(({ id }) => habitat.get(Number(id)));
  const colour = createColourScale(shares, { mode, palette: 'green', method: 'pretty' });

  const projection = d3
    .geoAlbersUsa()
    .scale(800)
    .translate([WIDTH / 2, HEIGHT / 2]);
  const path = d3.geoPath(projection).digits(1);
  const borders = mesh(us, us.objects.states, (one, other) => one !== other);

  return {
    title: 'White-tailed deer have the most room in the East',
    subtitle: 'Share of each county that is their year-round habitat',
    legend: legend(colour, { format: '.0%' }),
    height: HEIGHT,
    marks: [
      ...counties.flatMap((county, i) => {
        const [outline, fill] = [path(county), colour(shares[i])];
        return outline
          ? `<path class="county" d="${outline}" fill="${fill}" stroke="${fill}"/>`
          : [];
      }),
      `<path class="border" d="${path(borders)}"/>`,
    ],
    source: 'USGS Gap Analysis Project and US Census Bureau',
  };
}
