import { asList, isRecord } from '../../unknown-record.ts';

/** In the short form, `^` and one or two digits of this base, counted from `0`, stand for an earlier key. */
const CACHE = { base: 44, firstDigit: 48, minLength: 4 };
const MAP_MARK = '^ ';

/**
 * Transit, which is Clojure's data in JSON, as plain data: keywords are strings, sets and lists are arrays, and times
 * are milliseconds. Data that is plain already stays so. Its nesting must have been checked.
 */
export function fromTransit(whole: unknown): unknown {
  const cache: string[] = [];

  function cached(text: string, isKey: boolean): string {
    if (/^\^[0-[]{1,2}$/.test(text)) {
      return (
        cache[
          [...text.slice(1)].reduce((sum, digit) => sum * CACHE.base + digit.charCodeAt(0) - CACHE.firstDigit, 0)
        ] ?? text
      );
    }
    if (text.length >= CACHE.minLength && (isKey || /^~[:#$]/.test(text))) {
      if (cache.length === CACHE.base ** 2) cache.length = 0;
      cache.push(text);
    }
    return text;
  }

  function scalar(text: string): string | number {
    if (/^~m\d+$/.test(text)) return Number(text.slice(2));
    if (/^~t\d{4}-/.test(text)) return Date.parse(text.slice(2));
    return text.replace(/^~(?::|(?=[~^`]))/, '');
  }

  function decode(value: unknown, isKey = false): unknown {
    if (typeof value === 'string') return scalar(cached(value, isKey));
    if (value instanceof Date) return value.getTime();
    if (isRecord(value)) {
      const entries = Object.entries(value);
      const [only] = entries;
      if (entries.length === 1 && only?.[0].startsWith('~#')) return decode(only[1]);
      return Object.fromEntries(entries.map(([key, inner]) => [scalar(key), decode(inner)]));
    }
    if (!Array.isArray(value)) return value;
    const isMap = value[0] === MAP_MARK;
    const items = asList(value).map((item, at) => decode(item, isMap && at % 2 === 1));
    if (isMap)
      return Object.fromEntries(
        items.flatMap((key, at) => (at % 2 === 1 ? [[typeof key === 'object' ? '' : key, items[at + 1]]] : [])),
      );
    return items.length === 2 && typeof items[0] === 'string' && items[0].startsWith('~#') ? items[1] : items;
  }

  return decode(whole);
}
