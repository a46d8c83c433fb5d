import type { Block, Outline } from '../../formats/outline/outline.ts';

/** The fields of a bill, in the commoner languages. A lecture on accounting has them too, but is longer. */
const BILL_FIELDS = [
  /invoice|receipt|rechnung|factur[ae]|fatura|faktura|fattura|сч[её]т|发票/i,
  /total|gesamt|summe|betrag|amount due|razem|итого|合计/i,
  /\b(?:vat|tax|mwst|ust|iva|tva|gst|iban|nip)\b|ндс|税/i,
  /(?:\d[.,]\d\d(?!\d)[^]{0,200}?){3}/,
];
const MAX_BILL_LENGTH = 5000;
/** Bills are fields, with next to no sentences. */
const MAX_BILL_PROSE_SHARE = 0.5;
const SENTENCE = /\p{L}{2}(?: \p{L}+,?){7,}\./u;

const LOG_LINE = /^.{0,24}\d:\d\d?:\d\d?|\b(?:INFO|DEBUG|WARN|ERROR)\b/;
const CODE_LINE =
  /[{};]$|^(?:def|import|from|return|class|if|elif|for|const|let|var|self)\b.*[:=(.]|^[\w.[\]]+ [+-]?= \S*[([_"']/;
const MAX_MACHINE_SHARE = 0.4;
const SAMPLED_LINES = 400;
const SAMPLED_LENGTH = 300;

function linesOf(block: Block): string[] {
  if (block.type === 'code') return [];
  return block.type === 'table'
    ? block.rows.map((row) => row.map(({ text }) => text).join(' '))
    : block.text.split('\n');
}

function isBill(lines: string[]): boolean {
  const text = lines.join('\n');
  if (text.length > MAX_BILL_LENGTH || !BILL_FIELDS.every((field) => field.test(text))) return false;
  return lines.filter((line) => SENTENCE.test(line)).join('').length < text.length * MAX_BILL_PROSE_SHARE;
}

/** Whether a file is a bill, a log or source code, whose "label: value" lines only look like notes. */
export function isNotNotes({ blocks }: Outline): boolean {
  const lines = blocks.slice(0, SAMPLED_LINES).flatMap(linesOf).slice(0, SAMPLED_LINES);
  // A list in prose may end its items with semicolons.
  const isCode = (line: string): boolean => CODE_LINE.test(line) && /[(={}_]/.test(line);
  const machine = lines
    .map((line) => line.slice(0, SAMPLED_LENGTH))
    .filter((line) => LOG_LINE.test(line) || isCode(line));
  return machine.length > lines.length * MAX_MACHINE_SHARE || isBill(lines);
}
