/** Fits a label, never a card, to one of a platform's lengths without splitting a character. */
export function shorten(label: string, limit: number): string {
  const fitting = label.length > limit ? `${label.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…` : label;
  return fitting.toWellFormed();
}
