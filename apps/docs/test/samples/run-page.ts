import { writeFiles } from '#support/scratch';
import { join } from 'node:path';
import { readFences, readPictures } from './fences';
import { packagesInstalledBy } from './packages';
import { createProject, install } from './project';
import { findMissing, runCommands } from './run-commands';
import { runModule } from './run-module';
import { runScript } from './run-script';
import { typeCheck } from './type-check';

/**
 * Follows a page from top to bottom in an empty project, and lists what is not as it says.
 * `checkPicture(folder, name)` is given each picture of a guide, with the project as it is by then.
 */
export async function runPage(markdown, checkPicture?) {
  const folder = createProject();
  const problems = [];
  const report = (line, message) => message && problems.push(`line ${line}: ${message}`);
  // Of the last sample that prints. There is none where this machine could not run that one.
  let output = '';

  // Types are checked as late as can be, since a sample may import a file that a later one writes.
  const unchecked = new Map();
  function checkTypes(paths) {
    for (const { path, line, message } of typeCheck(paths))
      report(unchecked.get(path) + line, message);
  }
  function write(name, { code, line }) {
    const path = join(folder, name);
    if (unchecked.has(path)) checkTypes([path]);
    writeFiles(folder, { [name]: code });
    if (/\.[cm]?[jt]s$/.test(name)) unchecked.set(path, line);
    return path;
  }

  function follow(fence) {
    const { language, flags, title, code, line } = fence;
    if (flags.includes('output')) {
      const missing = output !== undefined && findMissing(code, output);
      if (missing) report(line, `The output lacks:\n${missing}\nIt is:\n${output}`);
    } else if (title) {
      write(title, fence);
    } else if (language === 'sh') {
      for (const name of packagesInstalledBy(code)) install(folder, name);
      const result = runCommands(code, folder);
      for (const problem of result.problems) report(line, problem);
      output = result.output;
    } else if (['ts', 'js', 'python', 'r'].includes(language)) {
      const path = write(`sample_${line}.${language}`, fence);
      if (flags.includes('browser')) return;
      const result = /[jt]s/.test(language) ? runModule(path, code) : runScript(language, path);
      report(line, result?.problem);
      output = result?.output;
    }
  }

  async function look({ picture, line }) {
    if (output === undefined) return;
    const { problem, loaded = [] } = await checkPicture(folder, picture);
    report(line, problem);
    // Plain JavaScript that has run in the browser makes no claim about types.
    for (const path of loaded) if (path.endsWith('.js')) unchecked.delete(path);
  }

  const steps = [...readFences(markdown), ...(checkPicture ? readPictures(markdown) : [])];
  for (const step of steps.sort((a, b) => a.line - b.line)) {
    if (step.picture) await look(step);
    else follow(step);
  }
  checkTypes([...unchecked.keys()]);
  return problems;
}
