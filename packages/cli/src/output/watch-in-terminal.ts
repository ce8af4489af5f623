import { emitKeypressEvents, type Key } from 'node:readline';
import { watch, type BuildResult, type ConfigSource } from '@huewright/build';
import { printBuild, type BuildFlags } from './print-build';
import { EXIT, note, paint } from './terminal';

const QUIT_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const GRACE_MS = 2000;

/** Listens for single keys. Returns a function that gives the terminal back as it was. */
function onKey(listener: (key: Key) => void): () => void {
  const { stdin } = process;
  emitKeypressEvents(stdin);
  // A terminal that has hung up refuses to be read or reset.
  stdin.on('error', () => {});
  stdin.on('keypress', (_, key: Key) => listener(key));
  if (stdin.isTTY) stdin.setRawMode(true);
  return () => {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.destroy();
  };
}

/** Builds on every change until the user quits, which is a success whatever the last build was. */
export async function watchInTerminal(
  config: ConfigSource,
  flags: BuildFlags,
  isMisused: (result: BuildResult) => boolean,
): Promise<void> {
  let end!: (exitCode: number) => void;
  const ending = new Promise<number>((resolve) => (end = resolve));
  const quit = (): void => end(0);

  const hint = process.stdin.isTTY ? ' Press r to rebuild or q to quit.' : '';
  let builds = 0;
  const watcher = watch(config, {
    dryRun: flags.dryRun,
    onBuild(result) {
      printBuild(result, flags);
      if (builds++ === 0 && isMisused(result)) return end(EXIT.usage);
      if (!flags.silent) note(paint('dim', `Watching for changes.${hint}`, 'stderr'));
    },
  });

  for (const signal of QUIT_SIGNALS) process.on(signal, quit);
  // With nobody left to read a dry run, there is no more to do.
  if (flags.dryRun) process.stdout.on('error', quit);
  const releaseKeys = onKey(({ name, ctrl }) => {
    if (ctrl ? name === 'c' : name === 'q') quit();
    else if (name === 'r' || name === 'f5') watcher.rebuild();
  });

  const exitCode = await ending;
  releaseKeys();
  // Files are written in one synchronous run, so a plugin that hangs can be left safely.
  const deadline = setTimeout(() => process.exit(exitCode), GRACE_MS);
  await watcher.close();
  deadline.unref();
  process.exitCode = exitCode;
}
