export interface ListMarker {
  /** With the spaces around it. */
  length: number;
  ordered: boolean;
  /** The same for the markers of one list: `1.` for `7.`, and `a)` for `c)`. */
  kind: string;
}

const BULLET = /^(?:[-*+–—>#]\s|[-–](?=\p{L}{2})|o(?=\t| {2})|[°•●○◦▪▫■□◆◇‣·・➢➤►▶✓✔\uf0b7\uf0a7\uf0d8\uf076\uf0fc])/u;
const NUMBER =
  /^(?:[(（]?\d{1,3}(?:\.?[.)-]\s|\.-\s?|[)）、．](?!\d)|\.(?=\p{L}{2}))|[(（]?[a-zа-яA-H][)）]\s?|[a-h]\.\s(?!\p{L}\.)|\(?[ivx]{2,4}[.)]\s|[①-⑳])/u;
const AFTER = /^\s*(?:\[[ xX]\] )?/;

/** The bullet or number that someone typed at the start of a line. */
export function listMarkerOf(line: string): ListMarker | undefined {
  const text = line.trimStart();
  const number = NUMBER.exec(text)?.[0];
  const marker = number ?? BULLET.exec(text)?.[0];
  if (marker === undefined) return undefined;
  const length = line.length - text.length + marker.length + (AFTER.exec(text.slice(marker.length))?.[0].length ?? 0);
  const kind = marker
    .trim()
    .replace(/\d+/, '1')
    .replace(/\p{L}+/u, number ? 'a' : 'o')
    .replace(/[①-⑳]/, '①');
  return length < line.length ? { length, ordered: number !== undefined, kind } : undefined;
}

/** Works out the depth of typed items: by their indent, and at one indent by a change of marker. */
export class ListDepths {
  private open: { indent: number; kind: string }[] = [];

  depthOf(indent: number, kind: string): number {
    // Numbers that are set flush right differ by one column.
    while ((this.open.at(-1)?.indent ?? 0) > indent + 1) this.open.pop();
    const same = this.open.findIndex((level) => level.kind === kind && Math.abs(level.indent - indent) <= 1);
    if (same >= 0) this.open.length = same;
    return this.open.push({ indent, kind }) - 1;
  }

  endList(): void {
    this.open = [];
  }
}

export const indentOf = (line: string): number =>
  line.slice(0, line.length - line.trimStart().length).replaceAll('\t', '    ').length;
