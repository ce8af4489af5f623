// Written by `npm run tune`. To change a colour, change its constraints in apps/tuning.
export const EXTENDED = {
  l: ['#bf8c00', '#6e4029', '#919293', '#25292f'],
  d: ['#f3c231', '#a46d48', '#6c6d6f', '#eeeeee'],
};
