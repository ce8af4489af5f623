/** Made-up percentages of each gender that travel to work in each way. */
export const data = Object.entries({
  Car: { 'Non-binary': 24, Female: 36, Male: 44 },
  Bus: { 'Non-binary': 27, Female: 25, Male: 16 },
  Train: { 'Non-binary': 19, Female: 17, Male: 19 },
  Foot: { 'Non-binary': 16, Female: 15, Male: 9 },
  Bicycle: { 'Non-binary': 14, Female: 7, Male: 12 },
}).flatMap(([way, shares]) =>
  Object.entries(shares).map(([gender, share]) => ({ way, gender, share })),
);
