import { inGamut, parseCssColour } from '@huewright/colour';
import type { CallListener } from '../expression/interpreter';
import { FUNCTIONS } from '../expression/functions';
import type { Call } from '../expression/parse';
import { asColour } from '../expression/value';
import { quote, type Problems } from '../problems';
import { placeIn, type Scalar } from '../syntax/node';

/** These give their first argument back when all is well. */
const MAY_CHANGE_NOTHING = ['css', 'readable'];

const withAlpha = (hex: string | undefined): string | undefined => hex?.padEnd(9, 'f');

function explain(name: string, colour: string): string {
  if (name === 'lighten' && colour.startsWith('#000000'))
    return ' It multiplies lightness, and black has none: use tint().';
  if (name === 'solidify') return ' It multiplies alpha: to set it, use alpha().';
  return ' Remove the call, or change its arguments.';
}

/** Watches each call as it is evaluated. A call that changes a colour in any mode has an effect. */
export function watchCalls(): { onCall: CallListener; report(problems: Problems): void } {
  const calls = new Map<Scalar, Map<number, { call: Call; colour: string; isIdle: boolean }>>();
  const onCall: CallListener = (call, { node }, [first], colour) => {
    if (!calls.has(node)) calls.set(node, new Map());
    const adjusts = Object.hasOwn(FUNCTIONS, call.name) && !MAY_CHANGE_NOTHING.includes(call.name);
    const wasIdle = calls.get(node)!.get(call.start)?.isIdle ?? true;
    const isIdle = adjusts && wasIdle && withAlpha(asColour(first!)) === withAlpha(colour);
    calls.get(node)!.set(call.start, { call, colour, isIdle });
  };

  function report(problems: Problems): void {
    for (const [node, inNode] of calls)
      for (const { call, colour, isIdle } of inNode.values()) {
        const place = placeIn(node, call.start);
        if (isIdle)
          problems.warning(
            'no-effect',
            `${call.name}() has no effect on ${colour}.${explain(call.name, colour)}`,
            place,
          );
        const text = node.text.slice(call.start, call.end);
        const literal = parseCssColour(text);
        if (literal && !inGamut(literal))
          problems.info(
            'outside-srgb',
            `${quote(text)} is outside sRGB. CSS keeps it, but VS Code and the colour functions get ${colour}.`,
            place,
          );
      }
  }
  return { onCall, report };
}
