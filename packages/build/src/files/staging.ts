import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { systemCode } from '../problem';

const TEMPORARY_NAME = /^\.huewright-(\d+)-\w+\.tmp$/;

export interface Staging {
  /** Writes the contents beside `path`, ready to rename. Returns nothing if `path` holds them. */
  add(path: string, contents: string | Uint8Array): { commit(): void } | undefined;
  /** Undoes everything, and returns whether it could. */
  rollBack(): boolean;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}

function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

/** Removes what a killed build left behind, but not what a running one is writing. */
function sweep(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = TEMPORARY_NAME.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true });
  }
}

/** Renaming over a symbolic link would replace the link, so the file that it points at is written. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function temporaryBeside(path: string): string {
  const unique = Math.random().toString(36).slice(2);
  return join(dirname(path), `.huewright-${process.pid}-${unique}.tmp`);
}

function writeTemporary(temporary: string, bytes: Buffer, mode?: number): void {
  writeFileSync(temporary, bytes, { flag: 'wx' });
  if (mode !== undefined) succeeds(() => chmodSync(temporary, mode));
}

export function createStaging(): Staging {
  const undos: (() => void)[] = [];
  const swept = new Set<string>();

  function add(path: string, contents: string | Uint8Array): ReturnType<Staging['add']> {
    // This throws for a loop of links, before anything follows it.
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw new Error('it is a folder or a device, not a file');
    const target = followLinks(path);
    const folder = dirname(target);
    if (!swept.has(folder)) succeeds(() => sweep(folder));
    swept.add(folder);

    const bytes = Buffer.from(contents);
    const earlier = stats && readFileSync(target);
    if (earlier?.equals(bytes)) return undefined;

    const temporary = temporaryBeside(target);
    mkdirSync(folder, { recursive: true });
    undos.push(() => succeeds(() => rmSync(temporary, { force: true })));
    writeTemporary(temporary, bytes, stats?.mode);

    function restore(): void {
      if (!earlier) return rmSync(target, { force: true });
      writeTemporary(temporary, earlier, stats.mode);
      renameSync(temporary, target);
    }
    return {
      commit() {
        renameSync(temporary, target);
        undos.push(restore);
      },
    };
  }

  return { add, rollBack: () => undos.reverse().map(succeeds).every(Boolean) };
}
