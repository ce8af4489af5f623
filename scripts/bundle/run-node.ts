import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs Node in a process of its own, so that other work can go on beside it. */
export async function runNode(...args: string[]): Promise<void> {
  const [code] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (code !== 0) throw new Error(`node ${args.join(' ')} failed.`);
}
