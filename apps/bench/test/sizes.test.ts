import { describe, expect, test } from 'vitest';
import { bundleSize, SCALE_SIZE_LIMITS, SIZE_LIMITS } from '../src/sizes';

describe.each(['@huewright/tokens', '@huewright/d3'])('from %s', (from) => {
  test.each(Object.entries(SIZE_LIMITS))(
    'a bundle of %s is at most %i B gzipped',
    (name, limit) => {
      expect(bundleSize(name, from)).toBeLessThanOrEqual(limit);
    },
  );
});

test.each(Object.entries(SCALE_SIZE_LIMITS))(
  'a bundle of %s is at most %i B gzipped',
  (name, limit) => {
    expect(bundleSize(name, '@huewright/d3')).toBeLessThanOrEqual(limit);
  },
);
