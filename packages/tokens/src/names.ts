import { toModeSuffix, type ColourMode, type ModeSuffix } from './model/mode';

type OneToFour = 1 | 2 | 3 | 4;
type OneToNine = OneToFour | 5 | 6 | 7 | 8 | 9;
type SequentialHue = 'blue' | 'red' | 'green' | 'purple';

type DivergentHue = SequentialHue | 'violet';

export type PoliticalColour =
  | 'red'
  | 'blue'
  | 'black'
  | 'green'
  | 'lightgreen'
  | 'gold'
  | 'brown'
  | 'lightblue'
  | 'aqua'
  | 'orange'
  | 'purple';

export type BasicColourName =
  | `${SequentialHue | 'midblue' | 'midred' | 'pink' | 'teal' | 'orange' | 'grey' | 'taupe'}-${ModeSuffix}`
  | `dark${'blue' | 'red' | 'grey'}-l`
  | `light${'blue' | 'pink' | 'grey'}-d`;

export type PartyColourName = `p-${PoliticalColour}-${ModeSuffix}`;

export type SequentialStopName = `s-${SequentialHue}-${OneToNine}-${ModeSuffix}`;

export type DivergentStopName = `d-${DivergentHue}-${OneToNine | 10}-${ModeSuffix}`;

export type SequentialColourName = SequentialStopName | `${'sd-0' | 'so-10'}-${ModeSuffix}`;

export type OrdinalColourName = `${`o-${SequentialHue}-${OneToFour}` | 'so-10'}-${ModeSuffix}`;

export type DivergentColourName = DivergentStopName | `sd-0-${ModeSuffix}`;

export type ColourName =
  | SequentialColourName
  | DivergentColourName
  | OrdinalColourName
  | PartyColourName
  | BasicColourName;

/** Hex by colour name. Each family is handed only the colours it needs, so bundles hold no others. */
export type Colours = Readonly<Record<string, string>>;

/** Looks up names without their mode: in dark mode, `blue` is `blue-d`. */
export const inMode = (colours: Colours, mode?: ColourMode) => (name: string) =>
  colours[`${name}-${toModeSuffix(mode)}`]!;

export interface ColourWithUsage {
  colour: string;
  usage: string;
}
