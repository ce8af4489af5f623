import { didYouMean } from '@huewright/diagnostics';
import { MARKS, PALETTE_TYPES, toPaletteType } from '@huewright/tokens';
import type { ChartPalette, PaletteType, Token, TokenSet } from '@huewright/tokens';
import { CHART_TARGETS, idOf, type Entry, type Fields } from '../document/document';
import { parsedOf, type Evaluator } from '../expression/evaluator';
import { asNumber } from '../expression/value';
import { quote, type Problems } from '../problems';
import { textOf, type Node } from '../syntax/node';
import { hasShape, itemsOf } from '../syntax/shape';
import { valuesOf } from './tokens';

function typeOf(slug: string, chart: Fields, problems: Problems): PaletteType {
  const node = chart.fields.get('type');
  const written = textOf(node)?.trim() ?? '';
  const type = toPaletteType(written);
  if (!type) {
    const message = `The chart ${quote(slug)} needs a type: ${PALETTE_TYPES.join(', ')}.${written && didYouMean(written, PALETTE_TYPES)}`;
    problems.error('invalid-chart', message, node ?? chart);
  }
  return type ?? 'categorical';
}

/** The colours of a chart: a list, or a reference to a list in `palette` or `vars`. */
function entriesOf(slug: string, node: Node, evaluator: Evaluator): Entry[] {
  const { problems } = evaluator;
  const nameAt = (i: number): string => `charts.${slug}.${i + 1}`;
  const list = node.kind === 'scalar' ? parsedOf({ name: slug, node }).expression : undefined;
  if (node.kind !== 'scalar' || list?.kind !== 'reference')
    return itemsOf(node, `The colours of ${quote(slug)}`, problems)
      .filter((item) => hasShape(item, 'scalar', 'A colour', problems))
      .map((item, i) => ({ name: nameAt(i), node: item }));

  const name = evaluator.nameOf(list) ?? list.name;
  const entries: Entry[] = [];
  for (let i = 0; evaluator.scope.find(`${name}.${i + 1}`); i++) {
    const text = `$(${list.name}.${i + 1})`;
    entries.push({ name: nameAt(i), node: { ...node, value: text, text } });
  }
  if (entries.length === 0)
    problems.error(
      'unknown-reference',
      `${quote(node.text)} is no list in "palette" or "vars".`,
      node,
    );
  return entries;
}

function detailsOf({ fields }: Fields, problems: Problems): Partial<ChartPalette> {
  const details: Partial<ChartPalette> = {};
  for (const key of ['name', 'description'] as const) {
    const node = fields.get(key);
    if (node && hasShape(node, 'scalar', `"${key}"`, problems)) details[key] = node.text;
  }
  for (const key of CHART_TARGETS) {
    const node = fields.get(key);
    if (!node) continue;
    const target = asNumber(textOf(node) ?? '') ?? NaN;
    if (target >= 0) details[key] = target;
    else problems.error('invalid-chart', `"${key}" must be a number, 0 or more.`, node);
  }
  const marks = fields.get('marks');
  if (marks) {
    details.marks = MARKS.find((known) => known === textOf(marks));
    if (!details.marks)
      problems.error('invalid-chart', '"marks" must be lines, dots or fills.', marks);
  }
  const tags = fields.get('tags');
  if (tags)
    details.tags = itemsOf(tags, '"tags"', problems).flatMap((tag) =>
      hasShape(tag, 'scalar', 'A tag', problems) ? tag.text : [],
    );
  return details;
}

/** The page that a chart is made for, whatever the mode. */
function backgroundOf(slug: string, { fields }: Fields, evaluator: Evaluator): string | undefined {
  const node = fields.get('background');
  if (!node || !hasShape(node, 'scalar', '"background"', evaluator.problems)) return undefined;
  return evaluator.colourOf({ name: `charts.${slug}.background`, node });
}

/** The chart palettes, and a token `<slug>-1`, `<slug>-2`, … for each of their colours. */
export function createCharts(evaluators: Evaluator[]): Pick<TokenSet, 'palettes' | 'tokens'> {
  const first = evaluators[0]!;
  const { document, problems } = first;
  const palettes: ChartPalette[] = [];
  const tokens: Token[] = [];
  if (document.charts.size === 0) return { palettes, tokens };
  const taken = new Set([...first.scope.vars.keys()].map((name) => name.replaceAll('.', '-')));

  for (const [slug, chart] of document.charts) {
    const node = chart.fields.get('colours');
    const entries = node ? entriesOf(slug, node, first) : [];
    if (!node || (node.kind === 'list' && entries.length === 0))
      problems.error(
        'invalid-chart',
        `The chart ${quote(slug)} has no colours. List them under "colours".`,
        chart,
      );
    for (const evaluator of evaluators) for (const entry of entries) evaluator.colourOf(entry);

    // A var called `<slug>-1` would clash with the chart's own token, so the chart uses the vars.
    const targets = entries.map((entry) => first.aliasOf(entry));
    const borrows =
      targets.every((target) => target?.section) &&
      entries.some((_, i) => taken.has(`${slug}-${i + 1}`));
    const ids = entries.map((entry, i) => idOf(borrows ? targets[i]! : entry));
    if (!borrows)
      entries.forEach((entry, i) => {
        const values = valuesOf(evaluators, () => entry);
        if (values)
          tokens.push({ id: entry.name, path: [slug, `${i + 1}`], layer: 'semantic', values });
      });
    const page = backgroundOf(slug, chart, first);
    palettes.push({
      slug,
      type: typeOf(slug, chart, problems),
      tokens: ids,
      ...detailsOf(chart, problems),
      ...(page && { background: page }),
    });
  }
  return { palettes, tokens };
}
