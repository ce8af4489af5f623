import { LIMITS, type Source } from '@huewright/diagnostics';
import { describeFileCycle, loadFile, type ThemeLoader } from '../input';
import { limitAt, type Problems } from '../problems';
import { mergeNodes, type Mapping, type Node, type Pair, type Scalar } from '../syntax/node';
import { parseFile, parseJson5 } from '../syntax/parse-file';
import { isPlist, parsePlist } from '../syntax/plist';
import { hasShape, pairsAsWritten } from '../syntax/shape';
import { takeEditorColours } from './old-settings';

// The binary form, and the oldest one: `{ name = "Sea"; }`.
const PLIST_BUT_NOT_XML = /^(?:bplist|\s*\{\s*"?\w+"?\s*=)/;

/** A VS Code theme with the files that it includes merged in. */
export interface Included {
  /** `name`, `type` and whatever else stands at the top. */
  others: Map<string, Node>;
  colors: Map<string, Node>;
  rules: Node[];
  semantic: Map<string, Node>;
}

/** The long form of a semantic style, in which a colour alone is the foreground. */
export function asStyle(node: Node): Mapping {
  const { source, offset } = node;
  return node.kind === 'map'
    ? node
    : { kind: 'map', pairs: [{ key: 'foreground', value: node, source, offset }], source, offset };
}

export function readVsCodeTheme(
  main: Source,
  load: ThemeLoader | undefined,
  problems: Problems,
): Included {
  const theme: Included = { others: new Map(), colors: new Map(), rules: [], semantic: new Map() };
  const merged = new Set<string>();

  function follow(path: Scalar, trail: string[]): void {
    const source = loadFile(path.text, path, load, problems);
    if (!source) return;
    if (PLIST_BUT_NOT_XML.test(source.text)) {
      const message =
        'This TextMate theme is a property list that is not XML. Convert it with "plutil -convert xml1".';
      problems.error('unsupported-include', message, path);
    } else if (trail.includes(source.path)) {
      const cycle = describeFileCycle(trail, source.path);
      problems.error(
        'import-cycle',
        `These files include each other in a cycle: ${cycle}. Remove one.`,
        path,
      );
    } else if (trail.length > LIMITS.depth)
      problems.add(limitAt('depth', 'The depth of includes', path));
    else if (!merged.has(source.path)) include(source, trail);
  }

  function addRules(node: Node, trail: string[]): void {
    if (node.kind === 'scalar') follow(node, trail);
    else if (hasShape(node, 'list', '"tokenColors"', problems))
      theme.rules = theme.rules.concat(node.items);
  }

  function add({ key, value }: Pair, trail: string[]): void {
    const { others, colors, semantic } = theme;
    if (key === 'tokenColors') addRules(value, trail);
    else if (key === 'settings' && value.kind === 'list')
      theme.rules = theme.rules.concat(
        value.items.map((rule) => takeEditorColours(rule, colors, problems)),
      );
    else if (key === 'colors')
      for (const pair of pairsAsWritten(value, '"colors"', problems))
        colors.set(pair.key, pair.value);
    else if (key === 'semanticTokenColors')
      for (const pair of pairsAsWritten(value, '"semanticTokenColors"', problems)) {
        const earlier = semantic.get(pair.key);
        const hasMap = earlier && (earlier.kind === 'map' || pair.value.kind === 'map');
        semantic.set(
          pair.key,
          hasMap ? mergeNodes(asStyle(earlier), asStyle(pair.value)) : pair.value,
        );
      }
    else if (key !== 'include') others.set(key, value);
  }

  function include(source: Source, before: string[]): void {
    const trail = [...before, source.path];
    const root = parseFile(source, problems, isPlist(source) ? parsePlist : parseJson5);
    merged.add(source.path);
    if (!root) return;
    if (root.kind === 'list' && before.length > 0) return addRules(root, trail);
    const pairs = pairsAsWritten(root, 'A VS Code theme', problems);
    const base = pairs.find(({ key }) => key === 'include')?.value;
    if (base && hasShape(base, 'scalar', '"include"', problems)) follow(base, trail);
    // A TextMate theme that another names lends only its rules and colours, not its name or author.
    const isLent = isPlist(source) && before.length > 0;
    const own = isLent ? pairs.filter(({ key }) => key === 'settings') : pairs;
    // As in VS Code, the editor colours that come with the rules win over `colors`.
    for (const pair of own) if (pair.key === 'colors') add(pair, trail);
    for (const pair of own) if (pair.key !== 'colors') add(pair, trail);
  }

  include(main, []);
  return theme;
}
