// Nobody was asked and nobody was elected: these figures only give the charts a shape.

/** Percentages. Each side runs from the mildest answer to the strongest. */
export const survey = [
  { topic: 'More parks', against: [5, 3, 2], neutral: 10, inFavour: [17, 26, 34], na: 3 },
  { topic: 'Night buses', against: [9, 6, 4], neutral: 15, inFavour: [21, 23, 18], na: 4 },
  { topic: 'Cycle lanes', against: [10, 10, 12], neutral: 12, inFavour: [16, 18, 19], na: 3 },
  { topic: 'Taller flats', against: [14, 15, 16], neutral: 18, inFavour: [14, 10, 7], na: 6 },
  { topic: 'A stadium', against: [14, 18, 25], neutral: 14, inFavour: [10, 7, 5], na: 7 },
  { topic: 'Road tolls', against: [14, 22, 37], neutral: 10, inFavour: [7, 4, 3], na: 3 },
];

/** The percentage of each gender that travels to work in each way. */
export const commutes = Object.entries({
  Car: { nonbinary: 24, female: 36, male: 44 },
  Bus: { nonbinary: 27, female: 25, male: 16 },
  Train: { nonbinary: 19, female: 17, male: 19 },
  Foot: { nonbinary: 16, female: 15, male: 9 },
  Bicycle: { nonbinary: 14, female: 7, male: 12 },
}).flatMap(([way, shares]) =>
  Object.entries(shares).map(([gender, share]) => ({ way, gender, share })),
);

/** Seats, from the left of the chamber to the right. */
export const seats = new Map([
  ['lightgreen', 14],
  ['red', 58],
  ['aqua', 6],
  ['purple', 5],
  ['black', 12],
  ['lightblue', 7],
  ['blue', 46],
  ['green', 13],
  ['gold', 7],
  ['brown', 5],
  ['orange', 7],
] as const);
