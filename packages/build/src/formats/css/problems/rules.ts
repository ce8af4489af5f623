import { evaluateColour } from '@huewright/colour';
import { listSome } from '../../../sets/list-some';
import { toColour, type View } from '../cascade/view';
import type { Block, Declared } from '../stylesheet/stylesheet';
import { listVariables, type Findings } from './findings';

const MOST_WARNINGS = 20;
const LONGEST_LABEL = 120;

const cite = (label: string): string =>
  label.length > LONGEST_LABEL ? `"${label.slice(0, LONGEST_LABEL)}…"` : `"${label}"`;

/** Warns of the rules that set colours under a selector or a condition that is no mode. */
export function warnOfUnappliedRules(findings: Findings): void {
  const { blocks, views, synonyms, used, sheet, takesAll, report } = findings;
  const applied = new Set([...views.values(), ...synonyms].flatMap(({ matched }) => [...matched]));
  const keyOf = ({ name, value }: Declared): string => `${name}:${value}`;
  const inForce = new Set([...applied].flatMap(({ declarations }) => declarations.map(keyOf)));
  const holdsColour = (declared: Declared): boolean =>
    toColour(
      { text: evaluateColour(declared.value, 'light') ?? declared.value, declared },
      sheet.wrappers,
    ) !== undefined;
  const matters = (declared: Declared): boolean =>
    !inForce.has(keyOf(declared)) &&
    (used.has(declared.name) || (takesAll && holdsColour(declared)));

  const byLabel = new Map<string, Declared[]>();
  for (const block of blocks) {
    const lost =
      applied.has(block) || block.when === 'never' ? [] : block.declarations.filter(matters);
    if (lost.length > 0) byLabel.set(block.label, [...(byLabel.get(block.label) ?? []), ...lost]);
  }

  // Rules that change a token come first, and the rest are only a component's own colours.
  const changesToken = ([, lost]: [string, Declared[]]): number =>
    Number(lost.some(({ name }) => used.has(name)));
  const all = [...byLabel].sort((a, b) => changesToken(b) - changesToken(a));
  for (const [label, lost] of all.slice(0, MOST_WARNINGS)) {
    const message = `${cite(label)} is not read as a mode, so what it gives to ${listVariables(lost.map(({ name }) => name))} is left out.`;
    report({ severity: 'warning', code: 'unapplied-rule', message, ...lost[0]?.locate() });
  }
  const rest = all.slice(MOST_WARNINGS).map(([label]) => cite(label));
  if (rest.length > 0)
    report({
      severity: 'warning',
      code: 'unapplied-rule',
      message: `Nor are the colours read under ${listSome(rest)}.`,
    });
}

/** Warns where the rule for a mode loses to one for every mode, as a `.dark` before `:root` does. */
export function warnOfBeatenModes({ views, synonyms, look, used, report }: Findings): void {
  const pages = [look({ markers: [], scheme: 'light' }), ...views.values(), ...synonyms];
  const isEverywhere = (block: Block): boolean => pages.every(({ matched }) => matched.has(block));
  const general = [...(pages[0]?.matched ?? [])].filter(isEverywhere);
  const generalDeclarations = new Set(general.flatMap(({ declarations }) => declarations));

  for (const block of new Set(pages.flatMap(({ matched }) => [...matched]))) {
    if (isEverywhere(block)) continue;
    const losesOn = ({ values }: View, { name, value }: Declared): boolean => {
      const winner = values.get(name)?.declared;
      return winner !== undefined && generalDeclarations.has(winner) && winner.value !== value;
    };
    const own = pages.filter(({ matched }) => matched.has(block));
    const beaten = block.declarations.filter(
      (one) => used.has(one.name) && own.every((page) => losesOn(page, one)),
    );
    if (beaten.length === 0) continue;
    const message = `${cite(block.label)} sets ${listVariables(beaten.map(({ name }) => name))}, but a rule for every mode beats it, being later, more specific or in a stronger layer. Move it after that rule.`;
    report({ severity: 'warning', code: 'unapplied-rule', message, ...beaten[0]?.locate() });
  }
}

/** Warns where two ways to ask for dark give different colours, since one mode holds both. */
export function warnOfTwoDarks({ views, look, chosen, report }: Findings): void {
  const [light, dark] = [views.get('light'), views.get('dark')];
  if (!light || !dark) return;
  const bare = look({ markers: [], system: 'light', scheme: 'light' });
  const alone = [
    look({ ...dark.page, markers: [] }),
    ...dark.page.markers.map((marker) =>
      look({ ...dark.page, system: 'light', markers: [marker] }),
    ),
  ];
  const differing = chosen
    .filter(({ variable }) => {
      const known = [bare, light, dark].map(({ colours }) => colours.get(variable));
      return alone.some(
        ({ colours }) => colours.has(variable) && !known.includes(colours.get(variable)),
      );
    })
    .map(({ variable }) => variable);
  const [first] = differing;
  if (first === undefined) return;
  const message = `The ways to ask for dark, such as a class and prefers-color-scheme, disagree on ${listVariables(differing)}. The dark mode takes what wins when all apply.`;
  report({
    severity: 'warning',
    code: 'mode-mismatch',
    message,
    ...dark.values.get(first)?.declared.locate(),
  });
}
