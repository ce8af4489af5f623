export const SHARED = {
  'sd-0-l': '#f5f5f5',
  'so-10-l': '#0a0a0a',
  'sd-0-d': '#1c1c1c',
  'so-10-d': '#fdfdfd',
};
