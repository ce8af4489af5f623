import { spawnSync } from 'node:child_process';
import { describe } from 'vitest';

/** A suite that needs `found`. Without it the suite is skipped with a notice, but fails under CI. */
export function describeIfFound(found, notice, title, body) {
  if (!found && process.env.CI) throw new Error(`${notice}, and CI needs one.`);
  if (!found) process.stderr.write(`${notice}: skipping "${title}".\n`);
  describe.skipIf(!found)(title, body);
}

// Debian's packages belong to its own Python, which a version manager may hide on PATH.
const LANGUAGES = {
  python: {
    commands: ['python3', '/usr/bin/python3'],
    flag: '-c',
    probe: 'import matplotlib',
    what: 'Python with matplotlib',
  },
  r: {
    commands: ['Rscript'],
    flag: '-e',
    probe: 'find.package("ggplot2")',
    what: 'R with ggplot2',
  },
};

/** The command that runs `python` with matplotlib, or `r` with ggplot2, if this machine has it. */
export function findInterpreter(language) {
  const { commands, flag, probe } = LANGUAGES[language];
  return commands.find((command) => spawnSync(command, [flag, probe]).status === 0);
}

/** Runs a script, and returns its stdout. */
export function runScriptWith(command, cwd, file) {
  const env = { ...process.env, MPLBACKEND: 'Agg' };
  const { status, stdout, stderr } = spawnSync(command, [file], { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** A suite whose body gets `run(cwd, file)`, which runs a script in that language. */
export function describeInLanguage(language, title, body) {
  const command = findInterpreter(language);
  describeIfFound(command, `No ${LANGUAGES[language].what} was found`, title, () =>
    body((cwd, file) => runScriptWith(command, cwd, file)),
  );
}
