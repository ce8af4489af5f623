import { randomValues } from './inputs';

/** One pass over the work. It returns something made of every result, so that none is optimised away. */
export type Pass = () => number | Promise<number>;

export interface Loop {
  /** Operations in a pass. */
  count: number;
  contenders: Record<string, () => Promise<Pass>>;
}

const MILLION = 1_000_000;
const HOOK_CALLS = 50_000;

function colourEach(colourOf: (value: number) => string, scale = 1): Pass {
  const values = randomValues(MILLION, scale);
  return () => {
    let characters = 0;
    for (let i = 0; i < values.length; i++) characters += colourOf(values[i]!).length;
    return characters;
  };
}

const tokens = (): Promise<typeof import('@huewright/tokens')> => import('@huewright/tokens');
const blues = async (): Promise<string[]> => (await tokens()).getSequentialSteppedPalette(10);

function paintBare(
  values: Float64Array,
  low: number,
  high: number,
  table: Uint32Array,
  pixels: Uint32Array,
): void {
  const last = table.length - 1;
  const slope = last / (high - low);
  for (let i = 0; i < values.length; i++) {
    const position = (values[i]! - low) * slope;
    pixels[i] = table[position < 0 ? 0 : position > last ? last : position | 0]!;
  }
}

interface Tally {
  calls: number;
}

const tenHandlers = (kind: 'sync' | 'async'): ((tally: Tally) => void | Promise<void>)[] =>
  Array.from({ length: 10 }, () =>
    kind === 'sync' ? (tally) => void tally.calls++ : async (tally) => void tally.calls++,
  );

function callEach(call: (tally: Tally) => unknown): Pass {
  return async () => {
    const tally = { calls: 0 };
    for (let i = 0; i < HOOK_CALLS; i++) {
      const pending = call(tally);
      if (pending) await pending;
    }
    if (tally.calls !== HOOK_CALLS * 10) throw new Error('Some handlers were not called.');
    return tally.calls;
  };
}

type Signatures = { work: (tally: Tally) => void | Promise<void> };

const hookLoop = (kind: 'sync' | 'async'): Loop => ({
  count: HOOK_CALLS,
  contenders: {
    async Huewright() {
      const { createHooks } = await import('@huewright/hooks');
      const hooks = createHooks<Signatures>({ sync: { work: kind === 'sync' } });
      for (const handler of tenHandlers(kind)) hooks.on('work', handler);
      return callEach((tally) => hooks.call('work', tally));
    },
    async hookable() {
      const hooks = (await import('hookable')).createHooks<Signatures>();
      for (const handler of tenHandlers(kind)) hooks.hook('work', handler);
      return callEach((tally) => hooks.callHook('work', tally));
    },
    async tapable() {
      const { SyncHook, AsyncSeriesHook } = await import('tapable');
      if (kind === 'sync') {
        const hook = new SyncHook<[Tally]>(['tally']);
        for (const handler of tenHandlers(kind)) hook.tap('count', handler);
        return callEach((tally) => hook.call(tally));
      }
      const hook = new AsyncSeriesHook<[Tally]>(['tally']);
      for (const handler of tenHandlers(kind))
        hook.tapPromise('count', handler as () => Promise<void>);
      return callEach((tally) => hook.promise(tally));
    },
  },
});

export const LOOPS = {
  interpolator: {
    count: MILLION,
    contenders: {
      Huewright: async () =>
        colourEach((await tokens()).getSequentialContinuousPaletteInterpolator()),
      '@abcnews/palette': async () =>
        colourEach((await import('@abcnews/palette')).getSequentialContinuousPaletteInterpolator()),
      interpolateBlues: async () =>
        colourEach((await import('d3-scale-chromatic')).interpolateBlues),
      interpolateViridis: async () =>
        colourEach((await import('d3-scale-chromatic')).interpolateViridis),
      async 'chroma-js'() {
        const scale = (await import('chroma-js')).default.scale(await blues());
        return colourEach((t) => scale(t).hex());
      },
      async culori() {
        const { interpolate, formatRgb } = await import('culori');
        const ramp = interpolate(await blues());
        return colourEach((t) => formatRgb(ramp(t)));
      },
    },
  },
  scale: {
    count: MILLION,
    contenders: {
      Huewright: async () =>
        colourEach(
          (await import('@huewright/d3')).createContinuousScale('blue', 'l', [0, 100]),
          100,
        ),
      async '@abcnews/palette'() {
        const { createContinuousScale, SequentialPalette, ColourMode } =
          await import('@abcnews/palette');
        return colourEach(
          createContinuousScale(SequentialPalette.Blue, ColourMode.Light, [0, 100]),
          100,
        );
      },
    },
  },
  pixels: {
    count: 4 * MILLION,
    contenders: {
      async Huewright() {
        const { fillPixels, getSequentialContinuousPaletteInterpolator } = await tokens();
        const ramp = getSequentialContinuousPaletteInterpolator();
        const [values, rgba] = [
          randomValues(4 * MILLION, 100),
          new Uint8ClampedArray(16 * MILLION),
        ];
        return () => fillPixels(ramp, values, [0, 100], rgba)[0]!;
      },
      async 'bare loop'() {
        const table = Uint32Array.from({ length: 256 }, (_, i) => i);
        const [values, pixels] = [randomValues(4 * MILLION, 100), new Uint32Array(4 * MILLION)];
        return () => {
          paintBare(values, 0, 100, table, pixels);
          return pixels[0]!;
        };
      },
    },
  },
  syncHooks: hookLoop('sync'),
  asyncHooks: hookLoop('async'),
} satisfies Record<string, Loop>;
