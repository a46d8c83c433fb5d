/** Truncates a label to a platform's limit without splitting a character. A card's text is split, never truncated. */
export function shorten(label: string, limit: number): string {
  const fitting = label.length > limit ? `${label.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…` : label;
  return fitting.toWellFormed();
}
