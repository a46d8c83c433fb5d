import { quoted, sentences, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';

/** What a numbered list holds. */
export type ItemKind = 'deck' | 'card' | 'tag';

/** A higher number is not repeated in a refusal, since it may be very long or have lost precision. */
const MAX_SHOWN_NUMBER = 1e9;

/** The value of an `N` or `NS` argument: ranges of list numbers, and the ids that buttons use. */
export interface Selection {
  ranges: [number, number][];
  ids: number[];
}

const ITEM = /^(?:id:(\d{1,15})|#?(\d+)(?:-(\d+))?)$/;

/** Parses text such as `1-3, 7 id:42`. Returns `undefined` if any part of it is not a number, a range or an id. */
export function parseSelection(text: string): Selection | undefined {
  const items = text
    .normalize('NFKC')
    .replace(/ ?[-–—] ?/g, '-')
    .split(/[\s,]+/)
    .filter(Boolean);
  const selection: Selection = { ranges: [], ids: [] };
  for (const item of items) {
    const [, id, from, to = from] = ITEM.exec(item) ?? [];
    if (id) selection.ids.push(Number(id));
    else if (from) selection.ranges.push([Number(from), Number(to)]);
    else return undefined;
  }
  return items.length > 0 ? selection : undefined;
}

export function requireSelection(text: string): Selection {
  const selection = parseSelection(text);
  if (selection) return selection;
  throw new Refusal(t('browse-not-a-number', { text: quoted(text) }));
}

/** The refusal for a number that is not in a list of `count` items. */
export function outOfRangeRefusal(number: number, count: number, kind: ItemKind): Refusal {
  const problem =
    number > MAX_SHOWN_NUMBER ? t('browse-number-too-high', { kind }) : t('browse-no-such-number', { kind, number });
  return new Refusal(sentences(problem, t('browse-valid-numbers', { count })), { redraw: count === 0 });
}

/** The numbers in the order given, each once. Ranges are checked first, so an enormous one costs nothing. */
export function selectedNumbers({ ranges }: Selection, count: number, kind: ItemKind): number[] {
  for (const [from, to] of ranges) {
    if (from > to && from <= count) {
      throw new Refusal(t('browse-range-backwards', { range: `${from}-${to}`, corrected: `${to}-${from}` }));
    }
    const outside = [from, to].find((number) => number < 1 || number > count);
    if (outside !== undefined) throw outOfRangeRefusal(outside, count, kind);
  }
  const numbers = new Set<number>();
  for (const [from, to] of ranges) {
    for (let number = from; number <= to && numbers.size < count; number++) numbers.add(number);
  }
  return [...numbers];
}

export const staleListRefusal = (): Refusal => new Refusal(t('browse-list-changed'), { redraw: true });
