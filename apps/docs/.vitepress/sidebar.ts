import { readdirSync, readFileSync } from 'node:fs';
import type { DefaultTheme } from 'vitepress';

const MANUAL = new URL('../manual/', import.meta.url);

const SECTIONS = {
  Charts: ['getting-started', 'palettes-api', 'd3-and-plot', 'css-and-tailwind'],
  'Your own colours': ['audit-and-generate', 'measures', 'colour'],
  'The token build': ['cli', 'build', 'check', 'bundlers', 'wordpress', 'limits'],
  Formats: ['formats', 'palettejson', 'dtcg', 'toml-palettes'],
  Themes: ['theme-language', 'theme-functions', 'theme-commands'],
  Extending: ['plugins', 'hooks'],
  Moving: ['from-abcnews-palette', 'from-sassy', 'from-palette-webpack-plugin'],
  Project: ['benchmarks', 'architecture', 'contributing'],
};

/** The packages that have a page in the API reference. */
export const PACKAGES = [
  'tokens',
  'd3',
  'css',
  'colour',
  'design',
  'palettejson',
  'theme',
  'build',
  'bundler',
  'hooks',
  'diagnostics',
];

function linkTo(page: string): DefaultTheme.SidebarItem {
  const title = /^# (.+)/m.exec(readFileSync(new URL(`${page}.md`, MANUAL), 'utf8'))?.[1];
  return { text: title?.replaceAll('`', '') ?? page, link: `/manual/${page}` };
}

/** Each page stands under its own title. One that no section lists comes last. */
export function manualSidebar(): DefaultTheme.SidebarItem[] {
  const pages = readdirSync(MANUAL).map((file) => file.replace(/\.md$/, ''));
  const listed = Object.values(SECTIONS).flat();
  return Object.entries({ ...SECTIONS, More: pages.filter((page) => !listed.includes(page)) })
    .map(([text, names]) => ({
      text,
      items: names.filter((name) => pages.includes(name)).map(linkTo),
    }))
    .filter(({ items }) => items.length > 0);
}

export const apiSidebar = (): DefaultTheme.SidebarItem[] => [
  {
    text: 'API reference',
    link: '/api/',
    items: PACKAGES.map((name) => ({ text: `@huewright/${name}`, link: `/api/${name}` })),
  },
];
