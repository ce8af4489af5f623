// The tests for daily work: those that need no build, start no other program, and run no long search.
import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import whole from './vitest.config';

const SLOW_IMPORT =
  /from '(#support\/(browser|programs|workspace)|node:child_process|esbuild|sass|webpack|vite'|rollup|style-dictionary|echarts|vega|@terrazzo|tailwindcss)/;
const SLOW_PACKAGE = /^(cli|bundler)\//;
const SLOW_FILE =
  /(generate|repair|audit|preview|limits|published|primer|sass|tailwind|watch|dtcg-tokens|formats\/css|properties|expression|proof)\.test/;

function isQuick(path: string): boolean {
  if (SLOW_PACKAGE.test(path) || SLOW_FILE.test(path)) return false;
  const text = readFileSync(`packages/${path}`, 'utf8');
  // A mock needs its file to be isolated.
  return !SLOW_IMPORT.test(text) && !text.includes('vi.mock(');
}

const testsOf = (name: string): string[] =>
  readdirSync(`packages/${name}/test`, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `${name}/test/${file.replaceAll('\\', '/')}`);

export default defineConfig({
  ...whole,
  test: {
    ...whole.test,
    include: readdirSync('packages')
      .flatMap(testsOf)
      .filter(isQuick)
      .map((path) => `packages/${path}`),
    // Each file would load the sources again.
    isolate: false,
  },
});
