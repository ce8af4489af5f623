import { hasErrors, type Diagnostic } from '@huewright/diagnostics';
import { compose } from './document/compose';
import type { Entry, Layers, ThemeDocument } from './document/document';
import { explainMissingPrior, parsedOf } from './expression/evaluator';
import { parseExpression } from './expression/parse';
import { stemOf, toSource, type ThemeInput, type ThemeOptions } from './input';
import { createProblems, type Problems } from './problems';
import { placeIn, type Node } from './syntax/node';
import { fieldsToTree, nest, toTree, treeOf, treeToJson, writeYaml, type Tree } from './write/yaml';

export interface Proof {
  /** The merged theme as a file. It is missing where there are errors. */
  yaml?: string;
  /** The same as data. */
  document?: Record<string, unknown>;
  diagnostics: Diagnostic[];
}

function fillLayer(
  entry: Entry,
  prior: string | undefined,
  problems: Problems,
): string | undefined {
  const { text } = entry.node;
  const marks = parsedOf(entry).links.filter(({ kind }) => kind === 'prior');
  if (!marks[0]) return text;
  if (prior === undefined) {
    if (!entry.prior)
      problems.error(
        'no-prior-value',
        explainMissingPrior(entry),
        placeIn(entry.node, marks[0].start),
      );
    return;
  }
  const pieces = marks.map(
    ({ start }, i) => text.slice(marks[i - 1]?.end ?? 0, start) + prior.trim(),
  );
  const filled = pieces.join('') + text.slice(marks.at(-1)!.end);
  // Layers that build one by one can be too long or too deep as one value.
  const { expression } = parseExpression(filled);
  if (expression.kind !== 'invalid' || expression.code !== 'limit-exceeded') return filled;
  problems.error(expression.code, `Each ^ cannot be filled in. ${expression.message}`, entry.node);
}

/** An entry's value with each `^` replaced by what it stands for. */
function fillPriors(entry: Entry, problems: Problems): unknown {
  if (entry.section !== 'palette' || !entry.node.text.includes('^')) return entry.node.value;
  const layers = [entry];
  for (let { prior } = entry; prior; prior = prior.prior) layers.push(prior);
  return layers.reduceRight<string | undefined>(
    (prior, layer) => fillLayer(layer, prior, problems),
    undefined,
  );
}

/** For values that are read as text, where `1.10` must not become `1.1`. */
function asSpelt(fields: Map<string, Node>): Tree {
  const spell = (node: Node): unknown =>
    node.kind === 'scalar' && typeof node.value === 'number' && `${node.value}` !== node.text
      ? node.text
      : toTree(node);
  return new Map(
    [...fields].map(([key, node]) => [
      key,
      node.kind === 'list' ? node.items.map(spell) : spell(node),
    ]),
  );
}

function toSections(document: ThemeDocument, problems: Problems): Tree {
  const section = (entries: Map<string, Entry>): Tree =>
    nest(
      [...entries.values()].map((entry) => ({
        keys: entry.keys!,
        value: fillPriors(entry, problems),
      })),
    );
  const mode = ({ palette, vars, colors }: Layers): Tree =>
    treeOf({
      palette: section(palette),
      vars: section(vars),
      theme: treeOf({ colors: section(colors) }),
    });

  const sections = treeOf({
    // The name that comes from the file's own would be lost in another file.
    config: new Map([['name', stemOf(document.source)], ...asSpelt(document.config)]),
    palette: section(document.palette),
    vars: section(document.vars),
    modes: new Map([...document.modes].map(([name, layers]) => [name, mode(layers)])),
    background: document.background?.value,
    charts: new Map([...document.charts].map(([slug, { fields }]) => [slug, asSpelt(fields)])),
    pairs: document.pairs.map(({ fields }) => fieldsToTree(fields)),
  });
  if (!document.hasEditorTheme) return sections;
  const styles = [...document.semantic].map(([selector, { fields, short }]): [string, unknown] => [
    selector,
    short ? toTree(fields.get('foreground')!) : fieldsToTree(fields),
  ]);
  return sections.set(
    'theme',
    treeOf({
      colors: section(document.colors),
      tokenColors: document.rules.map(({ fields }) => fieldsToTree(fields)),
      semanticTokenColors: new Map(styles),
    }),
  );
}

/** A theme with its imports merged and each `^` filled in, but nothing evaluated. It builds to the same output. */
export function proofTheme(input: ThemeInput, options: ThemeOptions = {}): Proof {
  const problems = createProblems();
  const document = compose(toSource(input), options, problems);
  const sections = document && toSections(document, problems);
  const diagnostics = problems.list();
  if (!sections || hasErrors(diagnostics)) return { diagnostics };
  return {
    yaml: writeYaml(sections),
    document: treeToJson(sections) as Proof['document'],
    diagnostics,
  };
}
