/** A cloze text as a tree, since deletions nest. */
type Part = string | Deletion;

interface Deletion {
  numbers: number[];
  parts: Part[];
  hint: string;
}

const MAX_DEPTH = 20;
const TOKEN = /\{\{c(\d{1,3}(?:,\d{1,3})*)::|\\[{}]|[{}]/g;

/** A deletion whose closing braces the parser has not reached. */
interface OpenDeletion {
  marker: string;
  numbers: number[];
  parts: Part[];
  /** Braces opened inside it, so that `{{c1::\frac{a}{b}}}` closes at the right place. */
  braces: number;
}

/** If counting braces leaves a deletion unclosed, it tries again without. What is still unclosed stays literal text. */
function parse(text: string, countBraces = true): Part[] {
  const root: OpenDeletion = { marker: '', numbers: [], parts: [], braces: 0 };
  const stack = [root];
  let top = root;
  let from = 0;
  for (const match of text.matchAll(TOKEN)) {
    const [token, numbers] = match;
    const at = countBraces || token !== '\\}' ? match.index : match.index + 1;
    if (at < from) continue;
    if (numbers !== undefined && stack.length <= MAX_DEPTH) {
      top.parts.push(text.slice(from, at));
      top = { marker: token, numbers: numbers.split(',').map(Number), parts: [], braces: 0 };
      stack.push(top);
      from = at + token.length;
    } else if (token === '{' && countBraces) top.braces++;
    else if (token === '}' && top.braces > 0) top.braces--;
    else if (top !== root && text.startsWith('}}', at)) {
      const closed = closeDeletion(top, text.slice(from, at));
      stack.pop();
      top = stack.at(-1) ?? root;
      top.parts.push(closed);
      from = at + 2;
    }
  }
  if (top !== root && countBraces) return parse(text, false);
  top.parts.push(text.slice(from));
  return stack.flatMap((open) => [open.marker, ...open.parts]);
}

function closeDeletion({ numbers, parts }: OpenDeletion, last: string): Deletion {
  const hintAt = last.indexOf('::');
  if (hintAt < 0) return { numbers, parts: [...parts, last], hint: '' };
  return { numbers, parts: [...parts, last.slice(0, hintAt)], hint: last.slice(hintAt + 2) };
}

function deletions(parts: Part[]): Deletion[] {
  return parts.flatMap((part) => (typeof part === 'string' ? [] : [part, ...deletions(part.parts)]));
}

function render(parts: Part[], hidden?: number): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part;
      return hidden !== undefined && part.numbers.includes(hidden)
        ? `[${part.hint || '...'}]`
        : render(part.parts, hidden);
    })
    .join('');
}

/** The distinct deletion numbers of a text, ascending. */
export function clozeNumbers(text: string): number[] {
  if (!text.includes('{{c')) return [];
  const numbers = deletions(parse(text)).flatMap((deletion) => deletion.numbers);
  return [...new Set(numbers)].filter((number) => number > 0).sort((a, b) => a - b);
}

export interface ClozeCard {
  question: string;
  revealed: string;
  /** What was hidden, in order. */
  answers: string[];
}

export function clozeCard(text: string, number: number): ClozeCard {
  const parts = parse(text);
  const answers = deletions(parts)
    .filter((deletion) => deletion.numbers.includes(number))
    .map((deletion) => render(deletion.parts).trim());
  return { question: render(parts, number), revealed: render(parts), answers };
}

/** The text with every deletion filled in. */
export const clozeRevealed = (text: string): string => render(parse(text));

/**
 * Turns `_ orbits _` and `Io, Jupiter` into one cloze card. A run of underscores is one blank.
 * Gives nothing when the blanks and the answers differ in number.
 */
export function blanksToCloze(front: string, back: string): string | undefined {
  const blanks = front.match(/_+/g)?.length ?? 0;
  const answers = (blanks === 1 ? [back] : back.split(/[,，、]/)).map((answer) => answer.trim());
  if (blanks !== answers.length || answers.includes('')) return undefined;
  let next = 0;
  return front.replace(/_+/g, () => `{{c1::${answers[next++] ?? ''}}}`);
}

/** The text with each deletion filled in and in brackets, for lists. */
export function clozeBracketed(text: string): string {
  return parse(text)
    .map((part) => (typeof part === 'string' ? part : `[${render(part.parts)}]`))
    .join('');
}
