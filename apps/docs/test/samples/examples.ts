import { writeFiles } from '#support/scratch';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readFences } from './fences';
import { createProject } from './project';
import { compileModule } from './run-module';
import { typeCheck } from './type-check';

/** Each `@example` of a source file, fenced or bare, with the place of its tag. */
export function readExamples(file, source) {
  return [...source.matchAll(/@example([^]*?)(?=\n\s*\* @|\*\/)/g)].map(({ 1: body, index }) => {
    const text = body.replace(/^ *\* ?/gm, '');
    const { code, flags } = readFences(text)[0] ?? { code: text, flags: [] };
    const place = `${file}:${source.slice(0, index).split('\n').length}`;
    return { place, code, inBrowser: flags.includes('browser') };
  });
}

// One process runs them all, each in its own folder, so that the libraries load once.
const RUNNER = `
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const problems = [];
for (const { place, folder, module } of JSON.parse(readFileSync(0, 'utf8'))) {
  process.chdir(folder);
  await import(pathToFileURL(module)).catch((error) => problems.push(place + ': ' + error));
}
writeFileSync(new URL('problems.json', import.meta.url), JSON.stringify(problems));
`;

/** Type-checks and runs the examples in an empty project, and lists what is not as they say. */
export function runExamples(examples) {
  const project = createProject();
  const problems = [];
  const places = new Map();
  const modules = [];
  for (const [i, { place, code, inBrowser }] of examples.entries()) {
    const path = join(project, `${i}/example.ts`);
    writeFiles(dirname(path), { 'example.ts': code });
    places.set(path, place);
    try {
      if (!inBrowser)
        modules.push({ place, folder: dirname(path), module: compileModule(path, code) });
    } catch ({ message }) {
      problems.push(`${place}: ${message}`);
    }
  }
  for (const { path, message } of typeCheck([...places.keys()]))
    problems.push(`${places.get(path)}: ${message}`);

  writeFiles(project, { 'run.js': RUNNER });
  execFileSync(process.execPath, ['run.js'], {
    cwd: project,
    input: JSON.stringify(modules),
    timeout: 90_000,
  });
  return [...problems, ...JSON.parse(readFileSync(join(project, 'problems.json'), 'utf8'))];
}
