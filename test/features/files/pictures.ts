import { hash, randomBytes } from 'node:crypto';

const PNG_START = Buffer.from('89504e470d0a1a0a', 'hex');

/** The deck "Art" as JSON, with pictures that do not compress. `uses` lists each card's; by default it has its own. */
export function deckWithPictures(
  count: number,
  size: number,
  uses = Array.from({ length: count }, (_, n) => [n]),
): string {
  const media = Array.from({ length: count }, (_, n) => {
    const bytes = Buffer.concat([PNG_START, randomBytes(size)]);
    return { hash: hash('sha256', bytes), name: `${n}.png`, base64: bytes.toString('base64') };
  });
  const cards = uses.map((pictures, n) => ({
    front: n % 2 === 0 ? 'Who painted this?' : '',
    back: `Painter ${n}`,
    media: pictures.map((at) => ({ hash: media[at]!.hash, name: media[at]!.name, kind: 'image', side: 'front' })),
  }));
  return JSON.stringify({ format: 'deckhand-deck', version: 1, name: 'Art', cards, media });
}
