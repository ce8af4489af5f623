import { escapeForTerminal, type Location } from '@huewright/diagnostics';
import type { Resolution, ResolvedSetting, RuleSummary, TrailStep } from '@huewright/theme';
import { alignColumns } from './columns';
import { displayPath, paint, swatch } from './terminal';

const DEEPEST_INDENT = 20;
const WIDEST_COLUMN = 72;

const place = ({ file, line, column }: Location): string =>
  paint('dim', escapeForTerminal(`${displayPath(file)}:${line}:${column}`));

/** A value after its swatches: one for each background where it is translucent. */
function showValue(value: unknown, over?: TrailStep['over']): string {
  if (value === undefined) return paint('red', '(error)');
  const text = escapeForTerminal(
    typeof value === 'string' && value ? value : JSON.stringify(value),
  );
  const swatches = (over?.map(({ colour }) => colour) ?? [text]).map(swatch).join('');
  return swatches ? `${swatches} ${text}` : text;
}

function renderTrail(trail: TrailStep[]): string[] {
  return alignColumns(
    trail.map(({ depth, name, expression, repeated, value, over, location }) => {
      const text = repeated ? `${name} (see above)` : name ? `${name}: ${expression}` : expression;
      const indent = '  '.repeat(1 + Math.min(depth, DEEPEST_INDENT));
      return [indent + escapeForTerminal(text), showValue(value, over), place(location)];
    }),
    WIDEST_COLUMN,
  );
}

function describeRule({ selector, name, location }: RuleSummary): string {
  const text = `${selector || 'the rule with no scope'}${name === undefined ? '' : ` in "${name}"`}`;
  return `${escapeForTerminal(text)}  ${place(location)}`;
}

function renderSetting({ name, value, rule, trail }: ResolvedSetting): string {
  const over = trail[0]?.over;
  return [
    `${paint('bold', escapeForTerminal(name))}  ${showValue(value, over)}`,
    ...(over ?? []).map(({ background, colour }) => `  over ${background}: ${showValue(colour)}`),
    ...(rule ? [`  from ${describeRule(rule)}`] : []),
    ...(rule && trail.length === 1 && trail[0]!.expression === String(value)
      ? []
      : renderTrail(trail)),
  ].join('\n');
}

function renderRules(asked: string, { rules, settings }: Resolution): string[] {
  const query = escapeForTerminal(asked);
  if (rules.length === 0)
    return settings[0]?.rule ? [`${query} has no rule of its own. These cover it:`] : [];
  if (rules.length === 1) return settings.length > 0 ? [] : [`The rule for ${query} sets nothing.`];
  const lines = rules.map(
    (rule, i) => `  ${describeRule({ ...rule, selector: `${rule.selector}.${i + 1}` })}`,
  );
  return [
    [
      `${rules.length} rules have this selector, and the later one wins each setting:`,
      ...lines,
    ].join('\n'),
  ];
}

export const renderResolution = (asked: string, resolution: Resolution): string =>
  [...renderRules(asked, resolution), ...resolution.settings.map(renderSetting)].join('\n\n');
