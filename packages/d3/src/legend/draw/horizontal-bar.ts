import type { Reach, Tick } from '../ticks/tick';
import { centreWithin, remember, type Bar } from './bar';
import { moved, type Drawing, type Frame } from './markup';
import { drawStrip, drawTickLine, placeOn, THICKNESS, TICK_LENGTH, type Strip } from './strip';
import { drawBlock, setLabel } from './text';

const PIXELS_PER_TICK = 64;
const LABEL_OFFSET = 3;

/** Runs from left to right in every language, as number lines do. */
export function horizontalBar(strip: Strip, { width }: Frame): Bar {
  const blockOf = remember((label) => setLabel(label, width * 0.3, width));
  const reach: Reach = ({ at, label }) =>
    centreWithin(placeOn(strip, width, at), blockOf(label).width, width);
  const heightOf = (ticks: Tick[]): number =>
    Math.max(0, ...ticks.map(({ label }) => LABEL_OFFSET + blockOf(label).height));

  function drawTick(tick: Tick): string {
    const { isAbove } = tick;
    const lineTop = isAbove ? -TICK_LENGTH : THICKNESS;
    const line = tick.isBare ? '' : drawTickLine(strip, width, tick.at, lineTop);
    if (tick.label === '') return line;
    const block = blockOf(tick.label);
    const top = isAbove ? -LABEL_OFFSET - block.height : THICKNESS + LABEL_OFFSET;
    const [start, end] = reach(tick);
    if (tick.at === 0) return line + drawBlock(block, [start, top], 'left');
    if (tick.at === 1) return line + drawBlock(block, [end, top], 'right');
    return line + drawBlock(block, [(start + end) / 2, top], 'centre');
  }

  function draw(ticks: Tick[]): Drawing {
    const above = ticks.filter(({ isAbove }) => isAbove);
    const below = ticks.filter(({ isAbove }) => !isAbove);
    const labels = ticks.map(drawTick);
    return {
      marks: moved(0, heightOf(above), drawStrip(strip, width) + labels.join('')),
      height: heightOf(above) + THICKNESS + heightOf(below),
    };
  }

  return { count: Math.max(2, width / PIXELS_PER_TICK), reach, draw, hasTwoSides: true };
}
