import { LIMITS, type Source } from '@huewright/diagnostics';
import { describeFileCycle, loadFile, type ThemeOptions } from '../input';
import { limitAt, type Problems } from '../problems';
import { mergeNodes, type Scalar } from '../syntax/node';
import { parseFile } from '../syntax/parse-file';
import { pairsOf } from '../syntax/shape';
import { configValues, fillPath, readConfig, type Config } from './config';
import { createLayers, type ThemeDocument } from './document';
import { mergeFile } from './merge-file';

// Every value is evaluated in every mode.
const MOST_MODES = 100;
const MOST_MODE_VALUES = 2_000_000;

const OTHER_FORMAT = /\.(?:toml|s?css|sass|[cm]?[jt]s|tokens)$/i;

const size = ({ palette, vars, colors, rules }: ThemeDocument): number =>
  palette.size + vars.size + colors.size + rules.length;

/** In a mode, a `^` that no earlier import answers stands for the value outside the mode. */
function linkModesToPalette({ modes, palette }: ThemeDocument): void {
  for (const layers of modes.values())
    for (let entry of layers.palette.values()) {
      while (entry.prior) entry = entry.prior;
      if (entry.node.text.includes('^')) entry.prior = palette.get(entry.name);
    }
}

/** Merges a theme with its imports. Returns nothing where a file is missing or cannot be parsed. */
export function compose(
  main: Source,
  { load }: ThemeOptions,
  problems: Problems,
): ThemeDocument | undefined {
  const document: ThemeDocument = {
    ...createLayers(),
    config: new Map(),
    modes: new Map(),
    rules: [],
    semantic: new Map(),
    charts: new Map(),
    pairs: [],
    source: main,
    offset: 0,
  };
  const merged = new Set<string>();
  let values = 0;
  let whole = true;

  /** `trail` is the importing files, and `configs` their configs, with the main file's last. */
  function include(source: Source, trail: string[], configs: Config[]): boolean {
    if (OTHER_FORMAT.test(source.path)) {
      const message =
        'This is not a theme file, which is YAML or JSON5. "huewright validate" checks other formats, and "huewright build --format theme" makes a theme of them.';
      problems.add({ severity: 'error', code: 'not-a-theme', message, file: source.path });
      return false;
    }
    const node = parseFile(source, problems);
    if (!node) return false;
    const root = pairsOf(node, 'A theme file', problems);
    const { config, imports } = readConfig(root, problems);
    for (const path of imports)
      if (values > LIMITS.tokens || !follow(path, [...trail, source.path], [config, ...configs]))
        whole = false;
    if (values > LIMITS.tokens) return false;

    for (const [key, value] of config)
      document.config.set(key, mergeNodes(document.config.get(key), value));
    values += mergeFile(document, root, problems);
    merged.add(source.path);
    if (values > LIMITS.tokens) problems.add(limitAt('tokens', 'This theme', node));
    return values <= LIMITS.tokens;
  }

  function follow(node: Scalar, trail: string[], configs: Config[]): boolean {
    const path = fillPath(node, configValues(document.config, ...configs), problems);
    const source = path === undefined ? undefined : loadFile(path, node, load, problems);
    if (!source) return false;
    if (trail.includes(source.path)) {
      const cycle = describeFileCycle(trail, source.path);
      problems.error(
        'import-cycle',
        `These imports go round in a cycle: ${cycle}. Remove one.`,
        node,
      );
      return false;
    }
    // Two imports may share a third. Merging it again would undo what the first changed.
    if (merged.has(source.path) && trail.length > 1) return true;
    if (trail.length <= LIMITS.depth) return include(source, trail, configs);
    problems.add(limitAt('depth', 'The depth of imports', node));
    return false;
  }

  if (!include(main, [], []) || !whole) return;
  if (document.modes.size > MOST_MODES || size(document) * document.modes.size > MOST_MODE_VALUES) {
    const message =
      'This theme is over the limit of 100 modes, or of 2,000,000 values across them. Split it.';
    return void problems.error('limit-exceeded', message, document);
  }
  linkModesToPalette(document);
  return document;
}
