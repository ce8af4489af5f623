import type { Source } from '@huewright/diagnostics';
import { createHooks, type Hooks, type Plugin as HooksPlugin } from '@huewright/hooks';
import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, Plugin, PluginContext, ReadContext, WriteContext } from './plugin';
import { messageOf, problem } from '../problem';
import { validateSet } from '../sets/validate-set';

interface Signatures {
  find(name: string, context: ReadContext): Promise<Source | undefined>;
  /** `null` ends the search: a reader took the file, and reported why it has no set. */
  read(source: Source, context: ReadContext): Promise<TokenSet | null | undefined>;
  transform(set: TokenSet, context: PluginContext): Promise<TokenSet | undefined>;
  check(set: TokenSet, context: PluginContext): Promise<void>;
  write(set: TokenSet, context: WriteContext): Promise<OutputFile[] | undefined>;
}

export type BuildHooks = Hooks<Signatures>;

const isOutputFile = (file?: Partial<OutputFile>): boolean =>
  typeof file?.name === 'string' && typeof file.contents === 'string';

function adapt(plugin: Plugin): HooksPlugin<Signatures> {
  const { name, priority, formats } = plugin;
  const checked = (set: TokenSet | undefined): TokenSet | undefined =>
    set == null ? undefined : validateSet(set, `the plugin "${name}"`);

  const read: Signatures['read'] = async (source, context) => {
    let refused = false;
    const set = await plugin.read!(source, {
      ...context,
      report(diagnostic) {
        refused ||= diagnostic.severity === 'error';
        context.report(diagnostic);
      },
    });
    return refused ? null : checked(set);
  };

  const write: Signatures['write'] = async (set, context) => {
    if (!formats!.includes(context.format)) return undefined;
    const files = await plugin.write!(set, context);
    if (Array.isArray(files) && files.every(isOutputFile)) return files;
    throw new TypeError('It must return a list of { name, contents }, both text.');
  };

  return {
    name,
    priority,
    hooks: {
      find: plugin.find?.bind(plugin),
      read: plugin.read && read,
      transform: plugin.transform && (async (...args) => checked(await plugin.transform!(...args))),
      check: plugin.check?.bind(plugin),
      write: plugin.write && write,
    },
  };
}

export function createBuildHooks(plugins: Plugin[]): BuildHooks {
  const hooks = createHooks<Signatures>();
  try {
    hooks.use(plugins.map(adapt));
  } catch (cause) {
    throw problem('invalid-plugin', `${messageOf(cause)} Rename or remove one.`, { cause });
  }
  return hooks;
}
