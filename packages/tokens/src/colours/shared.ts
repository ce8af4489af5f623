// Written by `npm run tune`. To change a colour, change its constraints in apps/tuning.
export const SHARED = {
  'sd-0-l': '#f5f5f3',
  'so-10-l': '#0d0b12',
  'sd-0-d': '#1b1b1d',
  'so-10-d': '#fdfcf8',
};
