// Which tokens go into which mode, for each way in which teams lay their files out.
import { relative } from 'node:path';
import { isJsonObject, LIMITS } from '@huewright/diagnostics';
import type { ReadContext } from '../../plugins/plugin';
import { isStudioIndex } from './detect';
import { childOf, descend, hasDollarKeys, sourceOf, type Place } from './document/place';
import { tooManyTokens } from './document/problems';
import type { Reading } from './document/reading';
import { isFromMaterial, isResolver } from './recognise';
import { mapSources, planSet, planTogether, type Plan } from './resolver/plan';

const figmaModeOf = (root: Place): unknown =>
  descend(root, ['$extensions', 'com.figma.modeName']).value;

const isFromFigma = (root: Place): boolean => typeof figmaModeOf(root) === 'string';
const isIndex = ({ file }: Place): boolean => isStudioIndex(file.path);

const mayHoldSets = (root: Place): boolean =>
  ['$themes', '$metadata'].some((key) => childOf(root, key).value !== undefined);

async function planFile(
  root: Place,
  label: string | undefined,
  reading: Reading,
  context: ReadContext,
): Promise<Plan> {
  if (!isJsonObject(root.value)) {
    reading.error(root, 'invalid-value', 'A DTCG file must hold one object.');
    return planSet([]);
  }
  if (isResolver(root))
    return (await import('./resolver/read-resolver')).readResolver(root, reading, context);
  if (isFromMaterial(root))
    return (await import('./dialects/material')).planMaterial(root, reading);
  // References can only add to what a file spells out, so it is refused before they are followed.
  if (root.file.tokenCount > LIMITS.tokens) throw tooManyTokens(root);
  if (mayHoldSets(root) || (label === undefined && !hasDollarKeys(root.file))) {
    const { findProjectInFile, planStudio } = await import('./dialects/tokens-studio/themes');
    const project = findProjectInFile(root);
    if (project) return planStudio(project, reading);
  }
  return planSet([sourceOf(root, { label })]);
}

/** The plan of a file, or of files that belong together, as those of a folder do. */
async function planGroup(roots: Place[], reading: Reading, context: ReadContext): Promise<Plan> {
  if (roots.some(isIndex)) {
    const { findProjectInFiles, planStudio } = await import('./dialects/tokens-studio/themes');
    return planStudio(findProjectInFiles(roots), reading);
  }
  const labelOf = ({ file }: Place): string | undefined =>
    roots.length > 1 ? relative(context.cwd, file.path) : undefined;
  const plans: Plan[] = [];
  const fromFigma = roots.filter(isFromFigma);
  if (fromFigma.length > 0) {
    const { planFigma } = await import('./dialects/figma');
    const files = fromFigma.map((root) => ({
      mode: String(figmaModeOf(root)),
      root,
      source: sourceOf(root, { label: labelOf(root) }),
    }));
    plans.push(planFigma(files, reading));
  }
  for (const root of roots)
    if (!isFromFigma(root)) plans.push(await planFile(root, labelOf(root), reading, context));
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
export async function planInputs(
  inputs: Place[][],
  reading: Reading,
  context: ReadContext,
): Promise<Plan> {
  const plans: Plan[] = [];
  for (const roots of gatherExports(inputs)) plans.push(await planGroup(roots, reading, context));
  return planTogether(
    plans.map((plan, rank) => mapSources(plan, (source) => ({ ...source, rank }))),
  );
}
