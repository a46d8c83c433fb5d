import { excerpt, isolated } from '../lib/strings.ts';

export const formatNumber = (value: number): string => (value < 1000 ? String(value) : value.toLocaleString('en-GB'));

/** `1 card`, `2,000 cards`. */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

/** A user's words inside a sentence of ours. */
export const quoted = (text: string, max = 60): string => `“${isolated(excerpt(text, max))}”`;

/** `a, b and c`. */
export function listed(items: readonly string[], last = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}
