import { findBrowser } from '#support/browser';
import { OFFLINE_ENV } from '#support/workspace';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './project';

const CLI = `"${process.execPath}" "${join(ROOT, 'packages/cli/dist/bin.cjs')}"`;

export const listCommands = (code) => code.replace(/\\\n/g, '').split('\n').filter(Boolean);

/** The others install, serve or watch. */
export const isRun = (command) =>
  /^(npx huewright|node|mkdir|cp|cat)\b/.test(command) && !command.includes('--watch');

/** Runs the lines of a shell sample. */
export function runCommands(code, folder) {
  const commands = listCommands(code).filter(isRun);
  const problems = [];
  let output = '';
  for (const command of commands) {
    const wanted = Number(/# exits (\d)$/.exec(command)?.[1] ?? 0);
    const { status, stdout } = spawnSync(`exec 2>&1; ${command.replaceAll('npx huewright', CLI)}`, {
      cwd: folder,
      shell: true,
      encoding: 'utf8',
      env: { ...OFFLINE_ENV, NO_COLOR: '1', CHROME_PATH: findBrowser() },
      timeout: 90_000,
    });
    output += stdout;
    if (status !== wanted) problems.push(`${command}\nexits ${status}, not ${wanted}:\n${stdout}`);
  }
  return { output, problems };
}

const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

/** The first run of shown lines that the output lacks. A line `…` stands for any lines. */
export function findMissing(shown, output) {
  let rest = squeeze(output);
  for (const lines of shown.split(/^\s*…\s*$/m)) {
    const start = rest.indexOf(squeeze(lines));
    if (start < 0) return lines;
    rest = rest.slice(start + squeeze(lines).length);
  }
}
