import { transformSync } from 'esbuild';
import { transform } from 'lightningcss';

// Browsers as old as these lack light-dark(), so Lightning CSS rewrites it, as it does under Vite.
const targets = { chrome: 111 << 16, firefox: 114 << 16, safari: (16 << 16) | (4 << 8) };

export const MINIFIERS = {
  'Lightning CSS': (css) =>
    String(transform({ filename: 'a.css', code: Buffer.from(css), minify: true, targets }).code),
  esbuild: (css) =>
    transformSync(css, { loader: 'css', minify: true, target: ['chrome111', 'safari16.4'] }).code,
};
