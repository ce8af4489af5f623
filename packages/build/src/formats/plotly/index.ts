import { themePlugin } from '../shared/charts/theme-plugin';

export const plotlyPlugin = themePlugin('plotly', 'a Plotly template', () => import('./theme'));
