import type { Diagnostic, Source } from '@huewright/diagnostics';
import { hasValueIn, valueIn, type TokenSet, type TokenSetMetadata } from '@huewright/tokens';
import { basename } from 'node:path';
import { isFolder } from '../../files/is-folder';
import type { ReadContext } from '../../plugins/plugin';
import { axesOf, modeFor, uniteModifiers } from '../../sets/choices';
import { isStudioIndex, mayHoldTokens } from './detect';
import { loadYamlParser } from './document/parse-file';
import { childOf, locatePlace, type Place } from './document/place';
import { Reading } from './document/reading';
import { planInputs } from './plan-files';
import { isResolver, parseTokenFile } from './recognise';
import { resolveModes } from './resolver/modes';
import type { Plan } from './resolver/plan';
import { keptOfSet } from './set/kept';
import { toTokenSet } from './set/to-token-set';
import { valueOf } from './tokens/leaf';

/** A token file, or a folder and the token files in it. */
export interface TokenInput {
  roots: [Place, ...Place[]];
  folder?: string;
}

function describeSkipped(set: TokenSet, file: string): Diagnostic | undefined {
  const { others = [] } = keptOfSet(set);
  if (others.length === 0) return undefined;
  const counts = new Map<string, number>();
  for (const { variants } of others) {
    const type = variants[0]?.type;
    const name = typeof type === 'string' ? type : 'untyped';
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const list = [...counts].sort(([, a], [, b]) => b - a).map(([name, count]) => `${count} ${name}`);
  const subject =
    others.length === 1
      ? '1 token that is not a colour'
      : `${others.length} tokens that are not colours`;
  const message = `Skipped ${subject}: ${list.join(', ')}. Only DTCG output keeps such tokens.`;
  return { severity: 'info', code: 'skipped-tokens', message, file };
}

function readMetadata(root: Place): TokenSetMetadata {
  const name = isResolver(root) && childOf(root, 'name').value;
  const description = childOf(root, isResolver(root) ? 'description' : '$description').value;
  const stem = basename(root.file.path).replace(
    /(\.tokens|\.resolver)?(\.json[c5]?|\.ya?ml)?$/i,
    '',
  );
  return {
    name: typeof name === 'string' ? name : stem,
    ...(typeof description === 'string' && { description }),
  };
}

function borrowFrom(lenders: TokenSet[], plan: Plan): Plan {
  if (lenders.length === 0) return plan;
  const tokens = lenders.flatMap((set) => set.tokens.map((token) => ({ set, token })));
  const byName = new Map(tokens.reverse().map((one) => [one.token.path.join('-'), one]));
  // The plan's own modifiers stay as they are, since its dialects hold on to them.
  const added = uniteModifiers([plan.modifiers, ...lenders.map(axesOf)]).slice(
    plan.modifiers.length,
  );
  return {
    ...plan,
    modifiers: [...plan.modifiers, ...added],
    borrow(name, choice) {
      const found = byName.get(name.replaceAll('.', '-'));
      if (!found) return undefined;
      const mode = modeFor(found.set, choice);
      return hasValueIn(found.token, mode) ? valueIn(found.token, mode).colour : undefined;
    },
  };
}

/**
 * Reads token files and resolvers, in DTCG or a dialect of it, as one set. Their aliases may also
 * name the colours of `lenders`, which are merged inputs of other formats.
 */
export async function readDtcg(
  inputs: [TokenInput, ...TokenInput[]],
  context: ReadContext,
  lenders: TokenSet[] = [],
): Promise<TokenSet | undefined> {
  const [{ folder, roots: firstRoots }] = inputs;
  const reading = new Reading(firstRoots[0], context);
  const roots = inputs.map((input) => input.roots);
  // With one file unread, every reference into it would be reported too.
  if (
    roots
      .flat()
      .map((root) => reading.add(root))
      .includes(undefined)
  )
    return undefined;
  const plan = borrowFrom(lenders, await planInputs(roots, reading));
  const resolved = await resolveModes(plan, reading);
  const metadata = folder === undefined ? readMetadata(reading.root) : { name: basename(folder) };
  const set = toTokenSet(resolved, metadata, reading);
  reading.finish();
  if (reading.hasFailed) return undefined;
  context.keepPlaces?.(set.tokens, ({ id }, mode) => {
    const { colours } = resolved.modes.get(mode) ?? resolved.all[0];
    const leaf = colours.find((entry) => entry.id === id)?.leaf;
    return leaf && locatePlace(valueOf(leaf));
  });

  const file = folder ?? reading.root.file.path;
  const skipped = describeSkipped(set, file);
  if (skipped) context.report(skipped);
  if (set.tokens.length === 0) {
    const message = `This ${folder === undefined ? 'file' : 'folder'} has no colour tokens.`;
    context.report({ severity: 'warning', code: 'no-colours', message, file });
  }
  return set;
}

/** Reads one file, if it is design tokens. */
export async function readTokenFile(
  source: Source,
  context: ReadContext,
): Promise<TokenSet | undefined> {
  const root = await parseTokenFile(source);
  return root && readDtcg([{ roots: [root] }], context);
}

/** The token files at a path, or nothing for a file of another format. Throws a `DiagnosticError`. */
export async function loadTokenInput(
  path: string,
  context: ReadContext,
): Promise<TokenInput | undefined> {
  if (isFolder(path)) {
    const { loadFolder } = await import('./document/folder');
    await loadYamlParser();
    return { roots: loadFolder(path, context), folder: path };
  }
  const source = context.load(path, path);
  const root = mayHoldTokens(source) ? await parseTokenFile(source) : undefined;
  return root && { roots: [root] };
}

export async function readFolder(
  path: string,
  context: ReadContext,
): Promise<TokenSet | undefined> {
  const input = await loadTokenInput(path, context);
  return input && readDtcg([input], context);
}

/** Whether an input is a part of an export, which means something else without the other parts. */
export const isPartOfExport = ({ roots }: TokenInput): boolean =>
  roots.some(
    ({ file: { path, marks } }) =>
      isStudioIndex(path) || marks.has('com.figma.modeName') || marks.has('com.figma.aliasData'),
  );
