// Written by `npm run tune`. To change a colour, change its constraints in apps/tuning.
export const EXTENDED = {
  l: ['#927150', '#af87b6', '#320f2e', '#5e748f'],
  d: ['#8c7051', '#9a4477', '#faf280', '#6d739e'],
};
