import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitepress';
import { codeTheme } from './code-theme';
import { keepCodeSpans, labelFences, servePublicPictures } from './markdown-rules';
import { pictureReader } from './picture-reader';
import { writeRedirects } from './redirects';
import { search } from './search';
import { apiSidebar, manualSidebar } from './sidebar';
import { favicon, tokensCss } from './site-colours';
import { stackWideTables } from './wide-tables';

const folders = (process.env.DOCS_BASE ?? '/huewright/').split('/').filter(Boolean);

export default defineConfig({
  title: 'Huewright',
  description: 'Chart colours for light and dark pages, measured under simulated colour blindness.',
  lang: 'en-GB',
  base: ['', ...folders, ''].join('/'),
  outDir: 'dist',
  srcExclude: ['README.md'],
  metaChunk: true,
  // Otherwise every page fetches each page that it links to, the whole studio among them.
  router: { prefetchLinks: false },
  head: [['link', { rel: 'icon', href: favicon() }]],
  markdown: {
    theme: { light: codeTheme('light'), dark: codeTheme('dark') },
    config: (md) =>
      md.use(labelFences).use(keepCodeSpans).use(servePublicPictures).use(stackWideTables),
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith('api/'))
      Object.assign(frontmatter, { outline: [2, 3], pageClass: 'api' });
  },
  buildEnd: ({ outDir }) => writeRedirects(outDir),
  vite: {
    plugins: [tokensCss, pictureReader()],
    // The studio runs the build's own readers and writers, which are no public export.
    resolve: {
      alias: { '#packages': fileURLToPath(new URL('../../../packages', import.meta.url)) },
    },
    // The dev server does not look in workers, and on meeting these it would reload and lose the chart.
    optimizeDeps: {
      include: ['buffer', '@resvg/resvg-wasm'].concat(
        ['css-select', 'css-what', 'htmlparser2', 'jpeg-js', 'postcss'].map(
          (name) => `@huewright/build > ${name}`,
        ),
      ),
    },
    // The county map is one large file, and loads only where it is drawn.
    build: { target: 'es2022', chunkSizeWarningLimit: 1000, reportCompressedSize: false },
    worker: { format: 'es', plugins: () => [pictureReader()] },
  },
  themeConfig: {
    nav: [
      { text: 'Guides', link: '/guides/', activeMatch: '^/guides/' },
      { text: 'Reference', link: '/manual/getting-started', activeMatch: '^/manual/' },
      { text: 'Gallery', link: '/gallery/', activeMatch: '^/gallery/' },
      { text: 'Compare', link: '/compare' },
      { text: 'Studio', link: '/studio' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: { '/guides/': manualSidebar(), '/manual/': manualSidebar(), '/api/': apiSidebar() },
    search,
    footer: {
      message:
        'MIT licence. Chart data is credited under each chart, and most comes from vega-datasets.',
    },
  },
});
