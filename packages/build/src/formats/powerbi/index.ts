import { themePlugin } from '../shared/charts/theme-plugin';

export const powerBiPlugin = themePlugin(
  'powerbi',
  'a Power BI report theme',
  () => import('./theme'),
);
