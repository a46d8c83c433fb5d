/** Fits a label, never a card, to one of Discord's lengths without splitting a character. */
export function shorten(label: string, limit: number): string {
  if (label.length <= limit) return label;
  return `${label.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
