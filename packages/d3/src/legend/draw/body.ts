import type { ClassedDescription, ContinuousDescription } from '../../describe/description';
import { listEntries } from '../entries';
import { tickClasses } from '../labels/classes';
import type { Plan } from '../plan';
import { tickRamp } from '../ticks/ramp-ticks';
import { allFit } from '../ticks/tick';
import type { Bar } from './bar';
import { horizontalBar } from './horizontal-bar';
import { drawList } from './list';
import { stack, type Drawing } from './markup';
import { drawSquare } from './square';
import type { Strip } from './strip';
import { verticalBar } from './vertical-bar';

const RAMP_LENGTH = 160;
const CLASS_LENGTH = 24;
const NO_DATA_GAP = 4;

function layBar(plan: Plan, strip: Strip, length: number, falls = false): Bar {
  const { frame, isVertical, options } = plan;
  return isVertical
    ? verticalBar(strip, frame, options.length ?? length, falls)
    : horizontalBar(strip, frame);
}

function drawRamp(description: ContinuousDescription, plan: Plan): Drawing {
  const { domain, clipped } = description;
  // Every other stop is fine enough for the eye, and keeps both ends and the middle.
  const colours = description.colours.filter((_, i, all) => i % 2 === 0 || i === all.length - 1);
  const falls = Number(domain[0]) > Number(domain.at(-1));
  const bar = layBar(plan, { colours, open: clipped }, RAMP_LENGTH, falls);
  return bar.draw(tickRamp(description, plan.options, bar));
}

/** Nothing, if a bar could not label every break. */
function drawClassBar(description: ClassedDescription, plan: Plan): Drawing | undefined {
  const { colours, clipped } = description;
  const ticks = tickClasses(description, plan.options);
  if (colours.length <= 2 && ticks.every(({ isBare }) => isBare)) return undefined;
  const bar = layBar(plan, { colours, open: clipped }, CLASS_LENGTH * colours.length);
  if (allFit(ticks, bar.reach)) return bar.draw(ticks);

  const inTurns = ticks.map((tick, i) => ({ ...tick, isAbove: i % 2 === 1 }));
  return bar.hasTwoSides && allFit(inTurns, bar.reach) ? bar.draw(inTurns) : undefined;
}

/** All of a legend but its title. */
export function drawBody(plan: Plan): Drawing {
  const { description, options, frame, isVertical, noData } = plan;
  const withNoData = (drawing: Drawing): Drawing =>
    stack([drawing, drawList(noData, frame, isVertical)], NO_DATA_GAP);

  if (description.kind === 'continuous') return withNoData(drawRamp(description, plan));
  if (description.kind === 'bivariate') return withNoData(drawSquare(description, options, frame));
  const bar = description.kind === 'classed' ? drawClassBar(description, plan) : undefined;
  if (bar) return withNoData(bar);
  return drawList([...listEntries(description, options), ...noData], frame, isVertical);
}
