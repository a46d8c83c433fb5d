import { tooDeep } from '../markup.ts';

const UNESCAPED = String.raw`[^"\\\0-\x1f]*`;
/** The count of escapes is bounded, since each takes room on the regular expression's stack. */
const STRING = String.raw`"${UNESCAPED}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${UNESCAPED}){0,100000}"`;
const NUMBER = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const TOKEN = String.raw`[ \t\n\r]*([{}[\]:,]|${STRING}|${NUMBER}|true|false|null)?`;

type Expected = 'value' | 'key' | 'colon' | 'comma';

export interface SyntaxErrorPosition {
  /** The index of the first character that cannot be JSON. */
  at: number;
  /** All before it is one whole value. */
  afterValue: boolean;
}

/** Finds where a text that `JSON.parse` refused goes wrong, which its errors often do not say. */
export function findSyntaxError(text: string, nesting: number): SyntaxErrorPosition {
  const tokens = new RegExp(TOKEN, 'y');
  const closers: string[] = [];
  let expected: Expected = 'value';
  let previous = '';
  for (;;) {
    const token = tokens.exec(text)?.[1] ?? '';
    const position = { at: tokens.lastIndex - token.length, afterValue: expected === 'comma' && closers.length === 0 };
    if (token === '' || position.afterValue) return position;
    if (token === closers.at(-1) && (expected === 'comma' || previous === '[' || previous === '{')) {
      closers.pop();
      expected = 'comma';
    } else if (expected === 'value' && (token === '[' || token === '{')) {
      if (closers.push(token === '[' ? ']' : '}') > nesting) throw tooDeep(nesting);
      expected = token === '[' ? 'value' : 'key';
    } else if (expected === 'value' && !':,]}'.includes(token)) expected = 'comma';
    else if (expected === 'key' && token.startsWith('"')) expected = 'colon';
    else if (expected === 'colon' && token === ':') expected = 'value';
    else if (expected === 'comma' && token === ',') expected = closers.at(-1) === '}' ? 'key' : 'value';
    else return position;
    previous = token;
  }
}

export function checkNesting(value: unknown, limit: number, depth = 1): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > limit) throw tooDeep(limit);
  for (const inner of Object.values(value)) checkNesting(inner, limit, depth + 1);
}
