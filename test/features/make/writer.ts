import { createHash } from 'node:crypto';
import sharp from 'sharp';
import type { Heard } from '../../stand-ins/model/index.ts';

export interface WrittenCard {
  lines: number[];
  question: string;
  answer: string;
}

/** What a good model would write: a question for each "… is called TERM" among the numbered lines. */
export function goodCards({ text }: Pick<Heard, 'text'>): WrittenCard[] {
  return Array.from(text.matchAll(/^\[(\d+)\] (.+) is called (?:a )?(\w+)\.$/gm), ([, line, meaning, term]) => ({
    lines: [Number(line)],
    question: `What do geologists call ${meaning!.toLowerCase()}?`,
    answer: term!,
  }));
}

export const asJson = (cards: object[]): string => JSON.stringify({ cards });

export const goodWriter = (heard: Heard): string => asJson(goodCards(heard));

/** Finds the good writer's questions, and no rule's. */
export const BY_MODEL = /What do geologists call/g;

/** A photo of looping strokes, in which OCR finds no print. */
export function scribble(): Promise<Buffer> {
  const rows = [80, 160].map((y) => {
    const heights = createHash('sha256').update(String(y)).digest();
    const loops = Array.from(
      heights.subarray(0, 8),
      (height) => `c 25 ${-10 - (height % 40)} -15 ${-20 - (height % 30)} 12 0 m 10 0`,
    );
    return `<path d="M 30 ${y} ${loops.join(' ')}" fill="none" stroke="navy" stroke-width="2"/>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="260" height="200">${rows.join('')}</svg>`;
  return sharp(Buffer.from(svg)).flatten({ background: 'white' }).jpeg().toBuffer();
}
