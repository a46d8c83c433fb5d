import { checkLength } from './limits.ts';
import { type MarkedText, unmarked } from './outline.ts';

export interface Cell {
  text: MarkedText;
  /** How many it spans, where that is more than one. */
  columns?: number;
  rows?: number;
  /** It goes on from the cell above, as Word and PowerPoint record a span. */
  continues?: boolean;
}

const WIDEST_SPAN = 20;

/** A cell that spans rows is repeated in each, since it belongs to each. One that spans columns fills the first. */
export function gridOf(rows: Cell[][]): MarkedText[][] {
  const grid: MarkedText[][] = [];
  /** For each column, the last row that a cell from above reaches. */
  const reach: number[] = [];
  let size = 0;
  for (const [at, cells] of rows.entries()) {
    const row: MarkedText[] = [];
    const above = (): MarkedText => grid[at - 1]?.[row.length] ?? unmarked('');
    const fill = (): void => {
      while ((reach[row.length] ?? -1) >= at) row.push(above());
    };
    for (const cell of cells) {
      fill();
      for (let column = 0; column < Math.min(Math.max(cell.columns || 1, 1), WIDEST_SPAN); column++) {
        reach[row.length] = at + (cell.rows || 1) - 1;
        row.push(cell.continues ? above() : column === 0 ? cell.text : unmarked(''));
      }
    }
    fill();
    checkLength((size += row.length));
    grid.push(row);
  }
  return grid;
}
