import { localizePlain } from '../../protocol/localize.ts';
import type { Localizable } from '../../protocol/phrase.ts';
import { WIDTH } from '../png.ts';

const DEFAULT_SIZE = 24;
/** An estimate for the default size, since text cannot be measured before it is rendered. */
const CHARACTER_WIDTH = 15;
const EDGE_PADDING = 12;

interface LabelStyle {
  fill: string;
  size?: number;
  anchor?: 'start' | 'middle' | 'end';
  bold?: boolean;
  /** Moves a centred label left if it would run off the right edge. */
  keepInside?: boolean;
}

/** Text at a position in a chart, in no language yet. `y` is its baseline. */
export interface Label extends LabelStyle {
  text: Localizable;
  x: number;
  y: number;
}

export const label = (text: Localizable, x: number, y: number, style: LabelStyle): Label => ({ text, x, y, ...style });

export function labelSvg(
  { text, x, y, fill, size = DEFAULT_SIZE, anchor = 'start', bold, keepInside }: Label,
  language: string,
): string {
  const words = localizePlain(text, language);
  const maxX = keepInside ? WIDTH - EDGE_PADDING - (words.length * CHARACTER_WIDTH) / 2 : Infinity;
  const escaped = words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const style = `font-size="${size}" font-weight="${bold ? 700 : 400}" text-anchor="${anchor}" fill="${fill}"`;
  return `<text x="${Math.min(x, maxX)}" y="${y}" ${style}>${escaped}</text>`;
}
