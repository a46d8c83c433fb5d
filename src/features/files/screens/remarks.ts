import type { Problem } from '../../../formats/format.ts';
import { groupBy } from '../../../lib/arrays.ts';
import { firstKey, isList, listed, type Localizable, t } from '../../../protocol/phrase.ts';

/** More problems of one kind than this become one remark. */
const MAX_OF_A_KIND = 3;
const MAX_LINES_NAMED = 8;

/** A problem as the preview lists it. */
export interface Remark extends Problem {
  /** The other problems of its kind, for which it stands, and the first of their lines. */
  similar?: { count: number; lines: number[] };
}

/** A problem in one sheet of several is a phrase around that problem. */
function kindOf({ message, minor }: Problem): string {
  const inner = message && typeof message === 'object' && !isList(message) && 'key' in message && message.args?.problem;
  return `${firstKey(message)} ${typeof inner === 'number' ? '' : firstKey(inner)} ${minor === true}`;
}

/** What holds for the whole file, such as a column that was not used, matters more than one line. */
const rankOf = ({ line, minor }: Problem): number => (line === undefined ? 0 : 2) + (minor ? 1 : 0);

/** Orders problems by how much they matter, and folds many of one kind into the first of them. */
export function remarksOf(problems: Problem[]): Remark[] {
  const remarks = [...groupBy(problems, kindOf).values()].flatMap((kind): Remark[] => {
    const [first, ...others] = kind;
    if (!first || kind.length <= MAX_OF_A_KIND) return kind;
    const lines = [...new Set(others.slice(0, MAX_LINES_NAMED).flatMap(({ line }) => line ?? []))];
    return [{ ...first, similar: { count: others.length, lines } }];
  });
  return remarks.sort((a, b) => rankOf(a) - rankOf(b) || (a.line ?? 0) - (b.line ?? 0));
}

export function similarText({ count, lines }: NonNullable<Remark['similar']>): Localizable {
  if (lines.length === 0) return t('reading-same-elsewhere', { count });
  const more = count > lines.length ? [t('read-list-more', { count: count - lines.length })] : [];
  return t('reading-same-in-lines', { count, lines: listed([...lines.map(String), ...more]) });
}
