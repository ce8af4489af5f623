import { createColourScale, fillPixels, legend } from '@huewright/d3';
import { data } from '../../data/rainfall.data';
import type { Choice } from '../choice';

export function draw(root: HTMLElement, choice: Choice): void {
  const { width, height, centimetres } = data;
  const colour = createColourScale(centimetres, {
    palette: choice.ramp,
    domain: [0, 400],
    mode: choice.mode,
  });

  // 60,480 values go straight into the pixels.
  const image = new ImageData(width, height);
  fillPixels(colour.interpolator(), centimetres, [0, 400], image.data);

  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width, height, style: 'width: 100%' });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  root.innerHTML = legend(colour);
  root.append(canvas);
}
