import { randomInt } from 'node:crypto';

/** Without 0, 1, I, L and O, which are misread. Each character is worth nearly five bits. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';

export const SHARE_CODE_LENGTH = 16;
export const LINK_CODE_LENGTH = 12;

export function newCode(length: number): string {
  return Array.from({ length }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
}

/** Extracts a code from pasted text. It may be in lower case, in quotes or at the end of a link. */
export function extractCode(text: string): string {
  const words =
    text
      .normalize('NFKC')
      .toUpperCase()
      .match(/[A-Z0-9]+/g) ?? [];
  return words.findLast((word) => word.length >= LINK_CODE_LENGTH) ?? words.join('');
}
