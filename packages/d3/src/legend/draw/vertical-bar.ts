import type { Reach, Tick } from '../ticks/tick';
import { centreWithin, remember, type Bar } from './bar';
import { element, fromStart, type Drawing, type Frame } from './markup';
import { drawStrip, drawTickLine, placeOn, type Strip } from './strip';
import { drawFromStart, setBlock } from './text';

const PIXELS_PER_TICK = 36;
const LABEL_INSET = 18;
/** Lets a label at either end sit level with its tick. */
const MARGIN = 8;

/** Has its greatest value at the top, so a strip whose values fall is drawn downwards. */
export function verticalBar(strip: Strip, frame: Frame, length: number, falls: boolean): Bar {
  const blockOf = remember((label) => setBlock(label, frame.width - LABEL_INSET));
  const height = length + 2 * MARGIN;
  const [origin, way] = falls ? [MARGIN, 1] : [MARGIN + length, -1];
  const reach: Reach = ({ at, label }) =>
    centreWithin(origin + way * placeOn(strip, length, at), blockOf(label).height, height);

  function draw(ticks: Tick[]): Drawing {
    const lines = ticks.map(({ at, isBare }) => (isBare ? '' : drawTickLine(strip, length, at)));
    const across = frame.isRightToLeft ? -1 : 1;
    const transform = `matrix(0 ${way} ${across} 0 ${fromStart(frame, 0, 0)} ${origin})`;
    const labelled = ticks.filter(({ label }) => label !== '');
    const labels = labelled.map((tick) =>
      drawFromStart(frame, blockOf(tick.label), [LABEL_INSET, reach(tick)[0]]),
    );
    return {
      marks:
        element('g', { transform }, drawStrip(strip, length) + lines.join('')) + labels.join(''),
      height: Math.max(height, ...labelled.map((tick) => reach(tick)[1])),
    };
  }

  return { count: Math.max(2, length / PIXELS_PER_TICK), reach, draw, hasTwoSides: false };
}
