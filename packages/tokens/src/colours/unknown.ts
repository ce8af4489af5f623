// Written by `npm run tune`. To change a colour, change its constraints in apps/tuning.
export const UNKNOWN = {
  'grey-l': '#919293',
  'grey-d': '#6c6d6f',
};
