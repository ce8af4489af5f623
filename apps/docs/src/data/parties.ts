import type { PoliticalColour } from '@huewright/tokens';

/** Australian parties with made-up seats, from the left of the chamber to the right. */
export const data: { party: string; hue: PoliticalColour; seats: number }[] = [
  { party: 'Greens', hue: 'lightgreen', seats: 14 },
  { party: 'Labor', hue: 'red', seats: 58 },
  { party: 'Territory Alliance', hue: 'aqua', seats: 6 },
  { party: 'Other parties', hue: 'purple', seats: 5 },
  { party: 'Independents', hue: 'black', seats: 12 },
  { party: 'Family First', hue: 'lightblue', seats: 7 },
  { party: 'Liberal', hue: 'blue', seats: 46 },
  { party: 'Nationals', hue: 'green', seats: 13 },
  { party: 'United Australia', hue: 'gold', seats: 7 },
  { party: 'Katter’s Australian', hue: 'brown', seats: 5 },
  { party: 'One Nation', hue: 'orange', seats: 7 },
];
