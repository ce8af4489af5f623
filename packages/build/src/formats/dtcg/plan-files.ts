// Which tokens go into which mode, for each way in which teams lay their files out and write them.
import { relative } from 'node:path';
import { isJsonObject, LIMITS } from '@huewright/diagnostics';
import { isStudioIndex } from './detect';
import type { Dialect } from './dialects/dialect';
import { VALUE_BY_MODE } from './document/parse-file';
import { childOf, hasDollarKeys, sourceOf, type Place } from './document/place';
import { tooManyTokens } from './document/problems';
import type { Reading } from './document/reading';
import { figmaModeOf, isFromMaterial, isResolver } from './recognise';
import { mapSources, planSet, planTogether, type Plan } from './resolver/plan';

/**
 * Each is loaded only where a file has one of its marks. They apply in this order:
 * syntax, then the choice of a value, then changes to the value.
 */
const DIALECTS: [marks: string[], load: () => Promise<{ dialect: Dialect }>][] = [
  [['value'], () => import('./dialects/style-dictionary')],
  [[VALUE_BY_MODE], () => import('./dialects/value-modes')],
  [['com.figma.aliasData'], () => import('./dialects/figma')],
  [['mode'], () => import('./dialects/extension-modes')],
  [['org.primer.overrides', 'alpha'], () => import('./dialects/primer')],
  [['studio.tokens', 'type other'], () => import('./dialects/tokens-studio/tokens')],
];

const isFromFigma = (root: Place): boolean => typeof figmaModeOf(root) === 'string';
const isIndex = ({ file }: Place): boolean => isStudioIndex(file.path);

const mayHoldSets = (root: Place): boolean =>
  ['$themes', '$metadata'].some((key) => childOf(root, key).value !== undefined);

async function planFile(root: Place, label: string | undefined, reading: Reading): Promise<Plan> {
  if (!isJsonObject(root.value))
    return reading.error(root, 'invalid-value', 'A DTCG file must hold one object.') ?? planSet([]);
  if (isResolver(root))
    return (await import('./resolver/read-resolver')).readResolver(root, reading);
  if (isFromMaterial(root))
    return (await import('./dialects/material')).planMaterial(root, reading);
  // References can only add to what a file spells out, so it is refused before they are followed.
  if (root.file.tokenCount > LIMITS.tokens) throw tooManyTokens(root);
  if (mayHoldSets(root) || (label === undefined && !hasDollarKeys(root.file))) {
    const plan = (await import('./dialects/tokens-studio/themes')).planStudioFile(root, reading);
    if (plan) return plan;
  }
  return planSet([sourceOf(root, { label })]);
}

/** The plan of a file, or of files that belong together, as those of a folder do. */
async function planGroup(roots: Place[], reading: Reading): Promise<Plan> {
  if (roots.some(isIndex))
    return (await import('./dialects/tokens-studio/themes')).planStudioFolder(roots, reading);
  const labelOf = ({ file }: Place): string | undefined =>
    roots.length > 1 ? relative(reading.context.cwd, file.path) : undefined;
  const plans: Plan[] = [];
  const fromFigma = roots.filter(isFromFigma);
  if (fromFigma.length > 0)
    plans.push((await import('./dialects/figma')).planFigma(fromFigma, labelOf, reading));
  for (const root of roots)
    if (!isFromFigma(root)) plans.push(await planFile(root, labelOf(root), reading));
  return planTogether(plans);
}

/** Files that were named one by one still belong together if one tool exported them. */
function gatherExports(inputs: Place[][]): Place[][] {
  const loose = inputs.filter((roots) => roots.length === 1).flat();
  const exported = loose.some(isIndex) ? loose : loose.filter(isFromFigma);
  return inputs.flatMap((roots) => {
    if (!roots.some((root) => exported.includes(root))) return [roots];
    return roots[0] === exported[0] ? [exported] : [];
  });
}

/** The plan of some inputs, each a file or the files of a folder. The earlier input wins a name. */
export async function planInputs(inputs: Place[][], reading: Reading): Promise<Plan> {
  const plans: Plan[] = [];
  for (const [rank, roots] of gatherExports(inputs).entries())
    plans.push(mapSources(await planGroup(roots, reading), (source) => ({ ...source, rank })));
  let plan = planTogether(plans);
  for (const [marks, load] of DIALECTS)
    if (marks.some((mark) => reading.hasMark(mark))) plan = (await load()).dialect(plan, reading);
  return plan;
}
