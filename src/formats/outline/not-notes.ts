import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { detectMachineText } from '../machine-text.ts';
import { fractionOf } from '../parse-result.ts';
import { sampleEvenly } from '../table/table.ts';
import { sampleOf } from '../text/lines.ts';
import { folded } from './leave-out/headings.ts';
import { linesOf } from './leave-out/shapes.ts';
import type { Block, TableBlock } from './outline.ts';
import { endsSentence, widthOf } from './text/wrapping.ts';

/** Fewer lines of a kind could be chance, and a smaller fraction could be examples in notes. */
const MACHINE = { lines: 3, fraction: 0.6 };
const MAX_LINE_LENGTH = 300;

const LOG_LINE = new RegExp(
  [
    /^.{0,60}\d\d:\d\d:\d\d.{0,80}\b(?:TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|FATAL|notice|error)\b/,
    /^\W?(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|FATAL)\b|^.{0,30}\d (?:DEBUG|INFO|WARN|ERROR) /,
    /^\[?(?:\d{2,4}[-/.]?\d\d[-/.]?\d{2,4}|\d\d[-.]\d\d|\w{3} \w{3} [ \d]\d)[-T ]\d\d?:\d\d?:\d\d?(?![\d,;\t])/,
    /^\S+ \S+ \S+ \[\d\d\/\w{3}\/\d{4}:|^\[ *\d+\.\d{6}\] /,
    /^\s+at \S.*[:(].*\)?$|^\s+File ".*", line \d|^Traceback /,
  ]
    .map(({ source }) => source)
    .join('|'),
);
/** Settings, records of JSON, SQL, and encoded bytes. */
const DATA_LINE =
  /^\s*(?:\[[\w ."-]+\]$|[\w.-]*[_.][\w.-]+ ?[=:] ?\S*$|\{".*[},]$|"[^"]*": |INSERT INTO |\(\d+, ?['\d].*\)[,;]$|[\w+/=-]{40,}$|(?:[\da-f]{2,8}:? +){8})/i;
const CODE_NAME =
  /\.(?:py|[cm]?[jt]sx?|java|kt|[ch](?:pp)?|cc|cs|go|rs|rb|php|swift|s?css|sh|bat|ps1|sql|r|lua|pl|hs|scala|dart|vue)$/i;
const CODE_LINE =
  /[;{}]$|^\s*(?:(?:def|class|if|elif|else|for|while|try|except|with)\b.*:$|(?:import|return|package|using|#include)\b|from \S+ import |[\w.[\]]+ ?(?:[-+:]?=|<-) ?\S*[(["']|[\w.]+\(.*\)$|\/\/ )/;
const DATA_NAME = /\.(?:jsonl?|ndjson|xml|ini|cfg|conf|toml|env|lock|properties|ics|vcf|pem)$/i;
const DATA_START = /^(?:<\?xml|<svg|\{\s*"[^"]*"\s*:|\[\s*[[{]\s*["\d]|BEGIN:V|-----BEGIN )/;

/** Refuses a log, a program or a program's data. Notes may quote any of them. */
export function refuseMachineText(text: string, fileName: string): void {
  const sample = sampleOf(text);
  const quoted = /^\s*(?:```|~~~)/m.test(sample) && !CODE_NAME.test(fileName);
  const lines = sample.split('\n').flatMap((line) => (line.trim() ? [line.slice(0, MAX_LINE_LENGTH).trimEnd()] : []));
  const mostly = (pattern: RegExp): boolean =>
    !quoted && lines.length >= MACHINE.lines && fractionOf(lines, (line) => pattern.test(line)) >= MACHINE.fraction;
  const known = quoted ? undefined : detectMachineText(text, fileName);
  if (known === 'log' || mostly(LOG_LINE)) throw new FileError(t('outline-is-log'));
  const startsAsData = DATA_START.test(sample.replace(/^\/\/.*\s*/, ''));
  if (startsAsData || mostly(DATA_LINE) || (DATA_NAME.test(fileName) && !lines.some(isSentence)))
    throw new FileError(t('outline-is-data'));
  // A list of terms may end each line with a semicolon.
  const isProgram =
    mostly(CODE_LINE) && fractionOf(lines, (line) => /[={(]/.test(line)) >= 1 / 3 && !mostly(/ [-–—] |\t\S.*\t|\S\t/);
  if (
    known ||
    isProgram ||
    sample.startsWith('#!/') ||
    (CODE_NAME.test(fileName) && lines.some((line) => CODE_LINE.test(line)))
  ) {
    throw new FileError(t('outline-is-code'));
  }
}

/** The fields of a bill, as `folded` writes them. Each line is one field, in several languages. */
const BILL_FIELDS = [
  /\b(?:invoice|receipt|factura|recibo|fatura|nota fiscal|rechnung|quittung|kassenbon|facture|ticket de caisse|faktura|fattura|factuur)|счет(?: фактура| на оплату| no)|кассовыи чек|发票|收据/,
  /\b(?:sub ?total|zwischensumme|sous total|netto|base imponible|total ht)|小计/,
  /\b(?:total|gesamt|summe|brutto|razem|totaal)|итого|всего|合计|总计/,
  /\b(?:vat|gst|tax|iva|icms|mwst|ust|tva|btw)\b|ндс|税额|税率/,
  /\b(?:bill(?:ed)? to|ship to|sold to|(?:order|customer|invoice) (?:no|number|id)|cliente|kunden ?(?:nr|nummer)|rechnungs ?(?:nr|nummer)|nabywca)|покупатель|购买方|订单号/,
  /\b(?:due date|(?:amount|balance) due|payment|vencim(?:i?ento)|forma de pag|zahlbar|zahlung|echeance|a payer|iban|cash|change|visa|efectivo)|к оплате|наличны|应付|实付/,
  /\b(?:qty|quantity|unit price|cantidad|quantidade|qtde?|menge|einzelpreis|quantite|prix unitaire|cena)|кол во|количество|数量|单价/,
];
const AMOUNT = /\d[.,]\d\d(?![\d.,%])|[$€£¥₽₹] ?\d|\d ?[€₽元]/g;
/** A bill is short, names several of its fields, has sums of money, and little of it is in sentences. */
const BILL = { length: 12_000, fields: 4, fieldsWhenNamed: 3, amounts: 3, maxProse: 0.5, headLength: 600 };
/** A table this long with so few words in it was written by a program. */
const DUMP = { rows: 30, minWords: 0.3 };

const isSentence = (line: string): boolean => endsSentence(line) && widthOf(line) > 50;

/** Refuses an invoice, a receipt or a table of raw data, whichever format it came in. */
export function refusePaperwork(blocks: Block[]): void {
  const lines = blocks.flatMap((block) => (block.type === 'code' ? [] : linesOf(block)));
  const text = lines.join('\n');
  if (text.length <= BILL.length && isBill(text, lines)) throw new FileError(t('outline-is-invoice'));
  const dumped = blocks.flatMap((block) => (block.type === 'table' && isDump(block) ? linesOf(block) : []));
  const figures = lines.filter((line) => !/[\p{L}=]/u.test(line));
  if (dumped.length > lines.length * 0.9 || figures.length > Math.max(lines.length * 0.9, DUMP.rows))
    throw new FileError(t('outline-is-data'));
}

function isBill(text: string, lines: string[]): boolean {
  const words = folded(lines.filter((line) => !isSentence(line)).join('\n'));
  const isNamed = BILL_FIELDS[0]?.test(words.slice(0, BILL.headLength));
  return (
    BILL_FIELDS.filter((field) => field.test(words)).length >= (isNamed ? BILL.fieldsWhenNamed : BILL.fields) &&
    (text.match(AMOUNT)?.length ?? 0) >= BILL.amounts &&
    lines.filter(isSentence).join('').length < text.length * BILL.maxProse
  );
}

function isDump({ rows }: TableBlock): boolean {
  if (rows.length < DUMP.rows) return false;
  const sample = sampleEvenly(rows.slice(1)).map((row) => row.map(({ text }) => text));
  const isWord = (cell = ''): boolean =>
    /\p{L}/u.test(cell) && !/^(?=\S*[\d@_])\S{6,}$|^(?:true|false|null|nan?)$/i.test(cell);
  // A table of facts, such as the elements and their masses, has a column that names each row.
  const namesRows = (column: number): boolean =>
    new Set(sample.map((row) => row[column]).filter(isWord)).size > sample.length * 0.8;
  const listsPeople = fractionOf(sample, (row) => row.some((cell) => /^[^\s@]+@[^\s@.]+\.\S+$/.test(cell))) > 0.8;
  return (
    listsPeople || (fractionOf(sample.flat().filter(Boolean), isWord) < DUMP.minWords && ![0, 1, 2].some(namesRows))
  );
}
