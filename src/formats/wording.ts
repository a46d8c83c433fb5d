/** Two lines that would work, shown wherever a file gave no cards. */
export const EXAMPLE = 'Put one card on each line, like this:\nCapital of France? - Paris\nLargest planet? - Jupiter';

const EXCERPT_LENGTH = 40;

/** The start of a user's text, in quotes and on one line. */
export function quote(text: string): string {
  const letters = [
    ...text
      .slice(0, EXCERPT_LENGTH * 4)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return `“${letters.slice(0, EXCERPT_LENGTH).join('')}${letters.length > EXCERPT_LENGTH ? '…' : ''}”`;
}

export const grouped = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ',');

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
