import { encode } from 'fast-png';
import type { Picture } from '../harness/results/results.generated.js';

/** Nine even samples of viridis (van der Walt and Smith, CC0). */
const stops = [0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725];

const palette = Array.from({ length: 256 }, (_, index) => {
  if (index === 255) return [0, 0, 0, 0];
  const at = (index / 254) * 8;
  const i = Math.min(7, Math.floor(at));
  const mix = (shift: number): number =>
    Math.round(((stops[i] >> shift) & 255) * (i + 1 - at) + ((stops[i + 1] >> shift) & 255) * (at - i));
  return [mix(16), mix(8), mix(0), 255];
});

export function picturePng({ width, height, pixels }: Picture): Uint8Array {
  const data = new Uint8Array(width * height).fill(255);
  data.set(Buffer.from(pixels, 'base64').subarray(0, data.length));
  // The encoder packs the alphas of translucent colours from index 0, so "no value" must come first.
  return encode({
    width,
    height,
    data: data.map((byte) => byte + 1),
    depth: 8,
    channels: 1,
    palette: [palette[255], ...palette.slice(0, 255)],
  });
}
