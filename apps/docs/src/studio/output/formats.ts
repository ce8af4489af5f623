/** The formats of the build that suit a palette, by their names in `--format`, in groups. */
export const FORMAT_GROUPS = {
  'Web pages': {
    css: 'CSS variables',
    scss: 'Sass',
    tailwind: 'Tailwind 4',
    tailwind3: 'Tailwind 3',
    ts: 'TypeScript',
    json: 'JSON',
    wordpress: 'WordPress palette',
    'theme-json': 'WordPress theme.json',
  },
  Charts: {
    matplotlib: 'Python (matplotlib)',
    r: 'R (ggplot2)',
    vega: 'Vega and Vega-Lite',
    echarts: 'ECharts',
    plotly: 'Plotly',
    tableau: 'Tableau',
    powerbi: 'Power BI',
  },
  'Drawing programs': {
    ase: 'Adobe swatches',
    gpl: 'GIMP, Inkscape, QGIS',
  },
  'To keep or share': {
    palettejson: 'PaletteJSON',
    dtcg: 'DTCG design tokens',
    theme: 'Theme file',
    preview: 'Preview sheet',
  },
} as const;

type KeysOf<Group> = Group extends unknown ? keyof Group : never;
export type Format = KeysOf<(typeof FORMAT_GROUPS)[keyof typeof FORMAT_GROUPS]>;
