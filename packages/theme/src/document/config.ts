import { didYouMean, nearestName } from '@huewright/diagnostics';
import { fillText, lookUpIn } from '../expression/references';
import { quote, type Problems } from '../problems';
import { forEachValue, isEmpty, mergeNodes, placeIn } from '../syntax/node';
import type { Node, Pair, Scalar } from '../syntax/node';
import { hasShape, pairsOf } from '../syntax/shape';
import { METADATA_KEYS } from './document';

export type Config = Map<string, Node>;

const TEXT_KEYS = ['name', 'type', '$schema', ...METADATA_KEYS, 'license'];

/** Refuses imports that are written in any way but as the list `config.import`. */
export function reportOldImports(pair: Pair, problems: Problems): void {
  const paths: string[] = [];
  forEachValue(pair.value, [], (_, { text }) => paths.push(JSON.stringify(text)));
  const list = paths.slice(0, 10).join(', ') || '"./palette.yaml"';
  problems.error(
    'old-imports',
    `Imports are a list of paths under "config". Write import: [${list}].`,
    pair,
  );
}

/** One file's `config`, and apart from it the paths that it imports. */
export function readConfig(
  root: Pair[],
  problems: Problems,
): { config: Config; imports: Scalar[] } {
  const config: Config = new Map();
  const imports: Scalar[] = [];
  const blocks = root.filter(({ key }) => key === 'config');
  for (const pair of blocks.flatMap(({ value }) => pairsOf(value, '"config"', problems))) {
    const { key, value } = pair;
    if (key === 'imports' || (key === 'import' && value.kind === 'map'))
      reportOldImports(pair, problems);
    else if (key === 'import') {
      for (const item of value.kind === 'list' ? value.items : [value])
        if (!isEmpty(item) && hasShape(item, 'scalar', 'An import', problems)) imports.push(item);
    } else if (key === 'custom' || TEXT_KEYS.includes(key)) {
      if (hasShape(value, key === 'custom' ? 'map' : 'scalar', `"config.${key}"`, problems))
        config.set(key, mergeNodes(config.get(key), value));
    } else {
      // Any other key is a value for import paths, unless it looks like a slip.
      const meant = nearestName(key, [...TEXT_KEYS, 'import', 'custom']);
      if (meant)
        problems.warning(
          'unknown-key',
          `${quote(key)} is no setting. Did you mean "${meant}"?`,
          pair,
        );
      config.set(key, mergeNodes(config.get(key), value));
    }
  }
  return { config, imports };
}

/** What each name stands for in a path or the theme's name. Later configs win. */
export function configValues(...configs: Config[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const config of configs)
    for (const [key, node] of config)
      forEachValue(node, [key], (name, { text }) => values.set(name, text));
  return values;
}

/** An import's path with its config values filled in, or nothing where one is missing. */
export function fillPath(
  path: Scalar,
  values: Map<string, string>,
  problems: Problems,
): string | undefined {
  let complete = true;
  const filled = fillText(path.text.trim(), lookUpIn(values), ({ name, start }) => {
    complete = false;
    const advice = didYouMean(name, values.keys()) || ' Set it under "config".';
    problems.error(
      'unknown-reference',
      `The config has no ${quote(name)}.${advice}`,
      placeIn(path, start),
    );
  });
  return complete ? filled : undefined;
}
