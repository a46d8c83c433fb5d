/** Higher the more the positions gather at a few values. */
export function sharpness(positions: number[], tolerance: number): number {
  const bins = new Map<number, number>();
  for (const position of positions) {
    const bin = Math.floor(position / tolerance);
    const share = position / tolerance - bin;
    bins.set(bin, (bins.get(bin) ?? 0) + 1 - share).set(bin + 1, (bins.get(bin + 1) ?? 0) + share);
  }
  let score = 0;
  for (const [bin, count] of bins) score += count * (count + (bins.get(bin + 1) ?? 0));
  return score;
}
