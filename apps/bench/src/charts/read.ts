import type { Pixels } from '@huewright/picture';
import { decode } from 'fast-png';

/** Reads 8-bit RGB or RGBA, which is what the test charts are. */
export function readPng(bytes: Buffer): Pixels {
  const { data: samples, width, height, channels } = decode(bytes);
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let i = 0; i < samples.length; i++)
    data[Math.floor(i / channels) * 4 + (i % channels)] = samples[i]!;
  return { data, width, height };
}
