import type { Command } from 'commander';

const americanise = (flag: string): string => flag.replace(/(?<=colo)u(?=r)/gi, '');

/** Rewrites `--color` as `--colour`, or the reverse, to match the flags that `command` has. */
export function respell(args: readonly string[], command: Command): string[] {
  const flags = new Map(command.options.map(({ long = '' }) => [americanise(long), long]));
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, i) =>
    i < end ? arg.replace(/^--[^=]+/, (flag) => flags.get(americanise(flag)) ?? flag) : arg,
  );
}
