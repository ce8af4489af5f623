import { simulateVision, toHex, VISIONS } from '@huewright/colour';
import { simulatePicture } from '@huewright/picture';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('each pixel is simulated as its colour would be, alpha is kept, and the input is left alone', () => {
  const pixel = fc.uint8Array({ minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(pixel, fc.constantFrom(...VISIONS), (bytes, vision) => {
      const image = { data: Uint8Array.of(...bytes, ...bytes), width: 2, height: 1 };
      const { data } = simulatePicture(image, vision);
      const wanted = toHex(simulateVision(`rgb(${bytes.slice(0, 3)})`, vision));
      expect([toHex(`rgb(${data.slice(4, 7)})`), data[7]]).toEqual([wanted, bytes[3]]);
      expect([...image.data]).toEqual([...bytes, ...bytes]);
    }),
    { seed: 1 },
  );
});
