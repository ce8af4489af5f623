import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Output } from '../config/config';
import { loadVerbatim } from '../files/load-source';
import { pictureOf } from '../formats/picture/picture';
import type { Prepared } from './prepare';
import { problem } from '../problem';
import type { WriteStatus } from '../files/write-files';

export interface BuiltFile {
  /** Absolute. */
  path: string;
  format: string;
  /** Empty for a binary file. */
  contents: string;
  /** What a binary file holds. */
  bytes?: Uint8Array;
  /** It is an edit of the file that was there, which may be an input. */
  edits?: boolean;
  /** Set once the file is on disk. */
  status?: WriteStatus;
}

function within(folder: string, name: string, format: string): string {
  const path = resolve(folder, name);
  const route = relative(folder, path);
  if (route === '' || route.split(sep)[0] === '..' || isAbsolute(route) || name.includes('\0'))
    throw problem(
      'unsafe-output-name',
      `The format "${format}" named a file "${name}", which is not inside the output folder.`,
    );
  return path;
}

async function renderOutput({ job, read, set }: Prepared, output: Output): Promise<BuiltFile[]> {
  const { format, file } = output;
  const { config, context, cwd } = job;
  const folder = config.outputDir === undefined ? read.folder : resolve(cwd, config.outputDir);
  const pathOf = (name: string): string =>
    file === undefined ? within(folder, name, format) : resolve(folder, file);

  if (format !== 'preview' && pictureOf(set)?.reason)
    throw problem('no-colours', 'This picture gives no colours to write.');

  const files = await job.hooks.first('write', set, {
    ...context,
    options: { ...context.options, ...output.options },
    format,
    stem: read.stem,
    existing: (name) =>
      existsSync(pathOf(name)) ? loadVerbatim(pathOf(name), context.report) : undefined,
  });
  if (!files) throw problem('unknown-format', `No plugin writes the format "${format}".`);
  if (file !== undefined && files.length > 1)
    throw problem(
      'invalid-config',
      `The format "${format}" writes ${files.length} files here, so "file" cannot name them. Remove it.`,
    );
  return files.map(({ name, contents, bytes, edits }) => ({
    path: pathOf(name),
    format,
    ...(bytes ? { contents: '', bytes } : { contents }),
    ...(edits && { edits }),
  }));
}

/** Every output of one input, in memory. One writer's error does not hide the next one's. */
export async function render(prepared: Prepared): Promise<BuiltFile[]> {
  const { job, read } = prepared;
  const files: BuiltFile[] = [];
  for (const entry of new Set(job.config.outputs?.length ? job.config.outputs : [read.format])) {
    const output = typeof entry === 'string' ? { format: entry } : entry;
    try {
      files.push(...(await renderOutput(prepared, output)));
    } catch (error) {
      job.fail(error);
    }
  }
  return files;
}
