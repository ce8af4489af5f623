import { writeFiles } from '#support/scratch';
import { join } from 'node:path';
import { readFences } from './fences';
import { createProject } from './project';
import { findMissing, runCommands } from './run-commands';
import { runModule } from './run-module';
import { runScript } from './run-script';
import { typeCheck } from './type-check';

/** Follows a page from top to bottom in an empty project, and lists what is not as it says. */
export function runPage(markdown) {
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

  for (const fence of readFences(markdown)) {
    const { language, flags, title, code, line } = fence;
    if (flags.includes('output')) {
      const missing = output !== undefined && findMissing(code, output);
      if (missing) report(line, `The output lacks:\n${missing}\nIt is:\n${output}`);
    } else if (title) {
      write(title, fence);
    } else if (language === 'sh') {
      const result = runCommands(code, folder);
      for (const problem of result.problems) report(line, problem);
      output = result.output;
    } else if (language === 'ts' || language === 'js') {
      const path = write(`sample-${line}.${language}`, fence);
      if (!flags.includes('browser')) report(line, runModule(path, code));
    } else if (language === 'python' || language === 'r') {
      const result = runScript(language, write(`sample_${line}.${language}`, fence));
      report(line, result?.problem);
      output = result?.output;
    }
  }
  checkTypes([...unchecked.keys()]);
  return problems;
}
