import { readdirSync, statSync } from 'node:fs';
import { runBuild, type BuildResult } from './build';
import type { Config } from '../config/config';
import { stoppedBy } from '../run/findings';

// Polling the few files of a build works where events do not: after a save by rename, through
// links, for a file or folder that is not there yet, and on network and container mounts.
const POLL_MS = 80;

export interface WatchOptions {
  /** Called after each build, whether or not it had errors. */
  onBuild: (result: BuildResult) => void;
  /** Builds in memory only. */
  dryRun?: boolean;
}

export interface Watcher {
  /** Builds now, or as soon as the build under way has ended. */
  rebuild(): void;
  /** Resolves when the build under way has ended. */
  close(): Promise<void>;
}

/** Makes the config for each build, and tells `watch` of the files that it comes from. */
export type ConfigSource = (watch: (path: string) => void) => Config | Promise<Config>;

function fingerprint(path: string): string {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    // A folder's times change with each output that is written to it, so only its names count.
    if (stats?.isDirectory()) return readdirSync(path).sort().join();
    if (!stats?.isFile()) return '';
    return `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}`;
  } catch {
    return '';
  }
}

/** Builds, and builds again whenever a file that the last build read has changed. */
export function watch(config: Config | ConfigSource, { onBuild, dryRun }: WatchOptions): Watcher {
  let known = new Map<string, string>();
  let lastSeen = '';
  let wanted = false;
  let closed = false;
  let building: Promise<void> | undefined;

  async function buildOnce(): Promise<BuildResult> {
    const files = new Map<string, string>();
    // Taken before the file is read, so that a save during the build starts another.
    const track = (path: string): void =>
      void files.set(path, files.get(path) ?? fingerprint(path));
    try {
      const current = typeof config === 'function' ? await config(track) : config;
      return await runBuild(current, !dryRun, track);
    } catch (error) {
      return { ...stoppedBy(error, files.keys()), outputs: [], sets: [] };
    } finally {
      known = files;
    }
  }

  async function drain(): Promise<void> {
    try {
      while (wanted && !closed) {
        wanted = false;
        onBuild(await buildOnce());
      }
    } finally {
      building = undefined;
    }
  }

  function rebuild(): void {
    wanted = true;
    if (!closed) building ??= drain();
  }

  function poll(): void {
    if (building) return;
    const seen = [...known.keys()].map(fingerprint).join();
    // Waiting for two polls to agree lets an editor finish saving.
    if (seen === lastSeen && seen !== [...known.values()].join()) rebuild();
    lastSeen = seen;
  }

  const timer = setInterval(poll, POLL_MS);
  rebuild();
  return {
    rebuild,
    async close() {
      closed = true;
      clearInterval(timer);
      await building;
    },
  };
}
