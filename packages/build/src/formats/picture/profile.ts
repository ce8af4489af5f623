// Screenshots hold the screen's own numbers, with an ICC profile that says what they mean. Those of
// screens and of RGB spaces are three curves and a matrix (ICC.1:2022, annex F), and are converted.
import { toRgb, type Colour } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import type { Pixels } from '@huewright/picture';

/** The colour that channels from 0 to 1 stand for, or words for a profile that is not understood. */
export type Profile = ((r: number, g: number, b: number) => Colour) | string;

type Curve = (value: number) => number;

const fixedAt = (tag: Buffer, at: number): number => tag.readInt32BE(at) / 0x10000;

function readTable(tag: Buffer): Curve {
  const length = tag.readUInt32BE(8);
  const entry = (i: number): number => tag.readUInt16BE(12 + 2 * Math.min(i, length - 1));
  if (length < 2) return (x) => x ** (length === 0 ? 1 : entry(0) / 0x100);
  return (x) => {
    const [i, share] = [Math.floor(x * (length - 1)), (x * (length - 1)) % 1];
    return (entry(i) * (1 - share) + entry(i + 1) * share) / 0xffff;
  };
}

function readFormula(tag: Buffer): Curve {
  const kind = tag.readUInt16BE(8);
  const numbers = Array.from({ length: [1, 3, 4, 5, 7][kind]! }, (_, i) =>
    fixedAt(tag, 12 + 4 * i),
  );
  const [g = 1, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers;
  if (kind < 3) return (x) => Math.max(0, a * x + b) ** g + c;
  return (x) => (x >= d ? (a * x + b) ** g + e : c * x + f);
}

/** The light that each of a channel's 256 values stands for. */
function readCurve(tag: Buffer): number[] {
  const curve = tag.toString('latin1', 0, 4) === 'curv' ? readTable(tag) : readFormula(tag);
  return Array.from({ length: 256 }, (_, value) => curve(value / 255));
}

function readMatrixProfile(icc: Buffer): Profile {
  const tags = new Map<string, Buffer>();
  for (let i = 0, at = 132; i < icc.readUInt32BE(128); i++, at += 12)
    tags.set(icc.toString('latin1', at, at + 4), icc.subarray(icc.readUInt32BE(at + 4)));
  if (tags.has('kTRC')) {
    const light = readCurve(tags.get('kTRC')!);
    return (grey) => {
      const y = light[Math.round(grey * 255)]!;
      return { mode: 'lrgb', r: y, g: y, b: y };
    };
  }
  const channels = [...'rgb'].map((name) => ({
    light: readCurve(tags.get(`${name}TRC`)!),
    primary: [8, 12, 16].map((at) => fixedAt(tags.get(`${name}XYZ`)!, at)),
  }));
  return (...values) => {
    const along = (axis: number): number =>
      channels.reduce(
        (sum, { light, primary }, i) => sum + light[Math.round(values[i]! * 255)]! * primary[axis]!,
        0,
      );
    return { mode: 'xyz50', x: along(0), y: along(1), z: along(2) };
  };
}

export function readProfile(unpack: () => Buffer): Profile {
  try {
    return readMatrixProfile(unpack());
  } catch {
    return 'a colour profile that is damaged, or made of look-up tables';
  }
}

/** Converts in place, clipping what sRGB cannot show. Warns of a profile that is not understood. */
export function convertToSrgb(image: Pixels, profile: Profile | undefined, report: Report): Pixels {
  if (typeof profile === 'string') {
    const message = `This picture has ${profile}, which could not be converted exactly, so its colours may look different from those measured. Save it in sRGB.`;
    report({ severity: 'warning', code: 'colour-profile', message });
  }
  if (typeof profile !== 'function') return image;
  const { data } = image;
  // Where each colour was last met. A chart has few, so most pixels are copied from there.
  const lastMet = new Int32Array(1 << 24);
  const bytes = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
  for (let at = 0; at < bytes.length; at += 4) {
    const key = (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!;
    const earlier = lastMet[key]! - 1;
    if (earlier >= 0) for (let i = 0; i < 3; i++) bytes[at + i] = bytes[earlier + i]!;
    else {
      const { r, g, b } = toRgb(
        profile(bytes[at]! / 255, bytes[at + 1]! / 255, bytes[at + 2]! / 255),
      );
      bytes.set([r * 255, g * 255, b * 255], at);
    }
    lastMet[key] = at + 1;
  }
  return image;
}
