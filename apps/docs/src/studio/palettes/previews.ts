import { toLab65 } from '@huewright/colour';
import { createInterpolator, type PaletteType } from '@huewright/tokens';
import * as Plot from '@observablehq/plot';
import { group, union } from 'd3';
import { data as lives } from '../../data/lives.data';
import { data as seattle } from '../../data/seattle.data';
import { data as warming } from '../../data/warming.data';

const FIRST = ['China', 'India', 'Japan', 'South Africa', 'Chile', 'Haiti', 'Indonesia', 'Nigeria'];

function categorical(colours: string[]): Plot.PlotOptions[] {
  const byCountry = group(lives, ({ country }) => country);
  const series = [...union(FIRST, byCountry.keys())].map((country) => byCountry.get(country)!);
  const lines = colours.map((stroke, i) =>
    Plot.line(series[i], { x: 'year', y: 'life', stroke, strokeWidth: 2.5, curve: 'monotone-x' }),
  );
  const bars = Plot.barY(colours, {
    x: (_, i) => i,
    y: (_, i) => series[i]!.at(-1)!.life,
    fill: colours,
  });
  return [{ marks: lines }, { height: 72, marginTop: 12, marks: [bars] }];
}

function sequential(colours: string[]): Plot.PlotOptions[] {
  const ramp = createInterpolator(colours);
  const fill = ({ temp }: { temp: number }): string => ramp((temp - 3) / 21);
  const cells = Plot.cell(seattle, { x: 'week', y: 'hour', fill, shapeRendering: 'crispEdges' });
  return [{ padding: 0, round: false, marks: [cells] }];
}

function diverging(colours: string[]): Plot.PlotOptions[] {
  const warmth = (colour: string): number => toLab65(colour).a + toLab65(colour).b;
  const warmLast = warmth(colours.at(-1)!) > warmth(colours[0]!) ? colours : colours.toReversed();
  const ramp = createInterpolator(warmLast);
  const fill = ({ temp }: { temp: number }): string => ramp((temp + 1) / 2);
  const stripes = Plot.cell(warming, { x: 'year', fill, shapeRendering: 'crispEdges' });
  return [{ padding: 0, round: false, marks: [stripes] }];
}

/** Small charts with no axes, to show a palette at work. */
export function drawPreview(root: HTMLElement, type: PaletteType, colours: string[]): void {
  const frame = { width: root.clientWidth, height: 160, margin: 0, axis: null };
  for (const chart of { categorical, sequential, diverging }[type](colours))
    root.append(Plot.plot({ ...frame, ...chart }));
}
