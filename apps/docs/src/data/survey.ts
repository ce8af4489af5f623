/** Made-up percentages. Each side runs from the mildest answer to the strongest. */
export const data = [
  { topic: 'More parks', against: [5, 3, 2], neutral: 10, inFavour: [17, 26, 34], na: 3 },
  { topic: 'Night buses', against: [9, 6, 4], neutral: 15, inFavour: [21, 23, 18], na: 4 },
  { topic: 'Cycle lanes', against: [10, 10, 12], neutral: 12, inFavour: [16, 18, 19], na: 3 },
  { topic: 'Taller flats', against: [14, 15, 16], neutral: 18, inFavour: [14, 10, 7], na: 6 },
  { topic: 'A stadium', against: [14, 18, 25], neutral: 14, inFavour: [10, 7, 5], na: 7 },
  { topic: 'Road tolls', against: [14, 22, 37], neutral: 10, inFavour: [7, 4, 3], na: 3 },
];
