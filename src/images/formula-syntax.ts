export interface Formula {
  /** Without its delimiters. */
  tex: string;
  /** Set on a line of its own. */
  display: boolean;
  /** Where it lies in the text, delimiters included. */
  start: number;
  end: number;
}

const MAY_OPEN = /\$|\\[([]/;
const TOKEN = /`+|\\[^]|\$\$?/g;
const CLOSERS = new Map([
  ['\\(', '\\)'],
  ['\\[', '\\]'],
  ['$$', '$$'],
]);

/** `$HOME/$USER`, `$a=$b` and `5$/6$` have two dollar signs and no formula. */
const SHELL_OR_PRICE = /[/:=,;.&|-]$|^[/,;:)]/;

/** The index of the `$` that closes a formula begun at `from`, or -1. As in Pandoc, neither has a space inside. */
function closingDollar(text: string, from: number): number {
  if (/\s/.test(text[from] ?? ' ')) return -1;
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '`' || text.startsWith('\n\n', at)) return -1;
    else if (text[at] === '$') return closesHere(text, from, at) ? at : -1;
  }
  return -1;
}

function closesHere(text: string, from: number, at: number): boolean {
  const tex = text.slice(from, at);
  const next = text[at + 1] ?? '';
  if (/\s/.test(text[at - 1] ?? '') || /\d/.test(next)) return false;
  if (/[\\^]/.test(tex)) return true;
  const afterAmount = /\d/.test(text[from - 2] ?? '');
  const beforeName = /[A-Za-z_{(]/.test(next) && (SHELL_OR_PRICE.test(tex) || /[([{"']$/.test(tex));
  const prose = /^\d[\d.,]*[km]? [a-z]{2,} /i.test(tex);
  return !afterAmount && !beforeName && !prose;
}

/** The LaTeX in a text: `\(…\)`, `\[…\]`, `$…$` and `$$…$$`. Prices and anything in code are left alone. */
export function findFormulas(text: string): Formula[] {
  if (!MAY_OPEN.test(text)) return [];
  const formulas: Formula[] = [];
  // A closer that was not found once will not be found later: remembering that keeps the search linear.
  const absent = new Set<string>();
  let from = 0;
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    const isCode = token.startsWith('`');
    const closer = isCode || token === '$' ? token : CLOSERS.get(token);
    if (start < from || closer === undefined || absent.has(closer)) continue;
    const inside = start + token.length;
    const close = token === '$' ? closingDollar(text, inside) : text.indexOf(closer, inside);
    if (close < 0) {
      if (token !== '$') absent.add(closer);
      continue;
    }
    from = close + closer.length;
    const tex = text.slice(inside, close).trim();
    if (!isCode && tex !== '' && !tex.startsWith('$'))
      formulas.push({ tex, display: token === '\\[' || token === '$$', start, end: from });
  }
  return formulas;
}

export const hasFormula = (text: string): boolean => findFormulas(text).length > 0;
