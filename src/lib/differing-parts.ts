export interface DifferingParts {
  /** The length of the common prefix. */
  start: number;
  left: string;
  right: string;
}

/** What remains of two strings without their common prefix and suffix, compared by UTF-16 code unit. */
export function differingParts(a: string, b: string): DifferingParts {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (end < shorter - start && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return { start, left: a.slice(start, a.length - end), right: b.slice(start, b.length - end) };
}
