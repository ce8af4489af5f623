import { toModeSuffix, type ColourMode } from '../model/mode';
import type { Colours, ColourWithUsage, PoliticalColour } from '../names';

export type PoliticalPalette = Map<PoliticalColour, ColourWithUsage>;

const AUSTRALIAN_PARTIES: [PoliticalColour, string][] = [
  ['red', 'Labor'],
  ['blue', 'Liberal/Coalition (except Nationals)'],
  ['black', 'Independents, others'],
  ['green', 'Nationals'],
  ['lightgreen', 'Greens'],
  ['gold', 'United Australia / Country Lib (NT)'],
  ['brown', "Katter's Australia Party / Shooters, Fishers & Farmers"],
  ['lightblue', 'Family First / Christian Democrats'],
  ['aqua', 'Territory Alliance (NT)'],
  ['orange', 'One Nation'],
  ['purple', 'Rarely used'],
];

export function politicalPalette(colours: Colours, mode?: ColourMode): PoliticalPalette {
  const suffix = toModeSuffix(mode);
  return new Map(
    AUSTRALIAN_PARTIES.map(([name, usage]) => [
      name,
      { colour: colours[`p-${name}-${suffix}`]!, usage },
    ]),
  );
}
