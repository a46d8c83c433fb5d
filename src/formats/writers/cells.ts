/** A cell that already has apostrophes before the sign gains one too, so that the guard can always be taken off. */
const FORMULA = /^'*[=+\-@]/;

/** Keeps a spreadsheet from running the cell as a formula. */
export function guardCell(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function unguardCell(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

export function quoteCell(cell: string): string {
  return `"${cell.replaceAll('"', '""')}"`;
}

export function joinTags(tags: string[]): string {
  return tags.map((tag) => tag.replace(/[\\,]/g, '\\$&')).join(', ');
}

export function splitTags(cell: string): string[] {
  const tags = cell.match(/(?:\\[^]?|[^\\,])+/g) ?? [];
  return tags.map((tag) => tag.replace(/\\([\\,])/g, '$1').trim()).filter(Boolean);
}
