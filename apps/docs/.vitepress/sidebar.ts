import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { DefaultTheme } from 'vitepress';

const SITE = new URL('../', import.meta.url);

const GUIDES = [
  'index',
  'first-chart',
  'check-a-chart',
  'map-from-csv',
  'survey-chart',
  'election-map',
  'which-palette',
  'brand-colours',
  'checking-in-ci',
  'chart-libraries',
  'python-and-r',
  'from-design-tools',
  'which-format',
];

const REFERENCE = {
  Start: ['getting-started', 'studio'],
  Charts: ['palettes', 'measures', 'scales', 'chart-libraries', 'css'],
  'Your own colours': ['check', 'pictures', 'fix-and-generate', 'colour'],
  'The token build': ['build', 'token-files', 'themes', 'wordpress', 'plugins'],
  Project: ['migrating', 'benchmarks', 'architecture'],
};

/** The subpaths of `huewright` that have a page in the API reference, and the source of each. */
export const API_ENTRIES = [
  ...[
    'tokens',
    'd3',
    'charts',
    'css',
    'colour',
    'design',
    'picture',
    'palettejson',
    'theme',
    'build',
    'hooks',
    'diagnostics',
    'bundler',
  ].map((name) => ({ name, source: `${name}/src/index` })),
  ...['vite', 'webpack', 'rollup', 'esbuild', 'mix'].map((name) => ({
    name,
    source: `bundler/src/${name}`,
  })),
];

function pagesIn(folder: string): string[] {
  const path = new URL(folder, SITE);
  const files = existsSync(path) ? readdirSync(path) : [];
  return files.filter((file) => file.endsWith('.md')).map((file) => file.replace(/\.md$/, ''));
}

function linkTo(folder: string, page: string): DefaultTheme.SidebarItem {
  if (page === 'index') return { text: 'All guides', link: `/${folder}/` };
  const markdown = readFileSync(new URL(`${folder}/${page}.md`, SITE), 'utf8');
  const title = /^# (.+)/m.exec(markdown)?.[1];
  return { text: title?.replaceAll('`', '') ?? page, link: `/${folder}/${page}` };
}

/** Each page stands under its own title. One that no section lists comes last. */
function sectionsOf(
  folder: string,
  sections: Record<string, string[]>,
): DefaultTheme.SidebarItem[] {
  const pages = pagesIn(folder);
  const listed = Object.values(sections).flat();
  return Object.entries({ ...sections, More: pages.filter((page) => !listed.includes(page)) })
    .map(([text, names]) => ({
      text,
      items: names.filter((name) => pages.includes(name)).map((name) => linkTo(folder, name)),
    }))
    .filter(({ items }) => items.length > 0);
}

export const manualSidebar = (): DefaultTheme.SidebarItem[] => [
  ...sectionsOf('guides', { Guides: GUIDES }),
  ...sectionsOf('manual', REFERENCE),
];

export const apiSidebar = (): DefaultTheme.SidebarItem[] => [
  {
    text: 'API reference',
    link: '/api/',
    items: API_ENTRIES.map(({ name }) => ({ text: `huewright/${name}`, link: `/api/${name}` })),
  },
];
