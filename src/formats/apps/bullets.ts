import type { FileLimits } from '../format.ts';
import { tooDeep } from '../markup.ts';
import { dedent, FENCE } from './card-text.ts';

/** An item of an outliner's page. */
export interface Bullet {
  line: number;
  /** Without the bullet. Further lines of the same item follow the first. */
  text: string;
  /** False for a line that has no bullet. */
  isListed: boolean;
  parent?: Bullet;
  children: Bullet[];
  /** From 0. */
  depth: number;
}

const BULLET = /^[ \t]*(?:[-*+]|\d{1,3}\.)(?: +|$)/;
const DASH = /^[ \t]*-(?: +|$)/;
const TAB_WIDTH = 4;

/**
 * All the items, in the file's order. In Logseq only a dash starts an item, and other lines continue one. With
 * `everyLine`, as in RemNote, each line outside code is an item.
 */
export function readBullets(text: string, everyLine: boolean): Bullet[] {
  const items: { bullet: Bullet; rest: string[] }[] = [];
  const open: { bullet: Bullet; indent: number }[] = [];
  let fenceIndent: number | undefined;
  for (const [at, line] of text.split('\n').entries()) {
    const indent = line.slice(0, Math.max(0, line.search(/\S/))).replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
    const marker = (everyLine ? BULLET : DASH).exec(line)?.[0];
    // Code that is never closed ends with its item.
    if (marker && fenceIndent !== undefined && indent < fenceIndent) fenceIndent = undefined;
    const content = line.slice(marker?.length).trim();
    const isCode = fenceIndent !== undefined;
    if (FENCE.test(content)) fenceIndent = isCode ? undefined : indent + (marker ? 1 : 0);
    const startsItem =
      marker !== undefined || (content !== '' && (everyLine ? !FENCE.test(content) : /^#+ /.test(line)));
    if (isCode || !startsItem) {
      items.at(-1)?.rest.push(line);
      continue;
    }
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const parent = open.at(-1)?.bullet;
    const bullet: Bullet = {
      line: at + 1,
      text: content,
      isListed: marker !== undefined,
      parent,
      children: [],
      depth: open.length,
    };
    parent?.children.push(bullet);
    open.push({ bullet, indent });
    items.push({ bullet, rest: [] });
  }
  for (const { bullet, rest } of items) if (rest.length > 0) bullet.text = `${bullet.text}\n${dedent(rest)}`.trimEnd();
  return items.map(({ bullet }) => bullet);
}

/** What stands beneath an item, as a list. One item alone has no bullet. It stops once it is too long for any card. */
export function textBeneath(top: Bullet, limits: FileLimits, textOf: (bullet: Bullet) => string): string {
  const lines: { depth: number; text: string }[] = [];
  let room = limits.sideLength * 2;
  const visit = (bullet: Bullet): void => {
    if (bullet.depth > limits.nesting) throw tooDeep(limits.nesting, bullet.line);
    const text = textOf(bullet).trim();
    room -= text.length;
    if (text) lines.push({ depth: bullet.depth - top.depth - 1, text });
    for (const child of bullet.children) if (room > 0) visit(child);
  };
  for (const child of top.children) if (room > 0) visit(child);
  const isBare = (text: string): boolean => lines.length === 1 || /^(?:```|\$\$|!\[|\|)/.test(text);
  return lines
    .map(({ depth, text }) => (isBare(text) ? text : `${'  '.repeat(depth)}- ${text.replace(/^#+ /, '')}`))
    .join('\n');
}
