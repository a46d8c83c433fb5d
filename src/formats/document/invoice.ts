import { fractionOf } from '../parse-result.ts';
import { sourceOf } from '../table/table.ts';
import { withoutMarker } from '../text/lines.ts';
import { type Document, linesOutsideTables } from './document.ts';

const TITLE = /(?<!\p{L})(?:invoice|receipt|rechnung|fa[ck]?tur[ae]|fattura|recibo|сч[её]т)(?!\p{L})|发票|請求書/iu;
const TOTAL =
  /(?:total|amount due|balance due|summe|gesamt|betrag|razem|итого|合计|合計)\D{0,30}(?:\d[.,]\d\d(?!\d)|[$€£¥₽] ?\d|\d[\d., ]{0,12}(?:[.,]\d\d(?!\d)|[$€£¥₽]))/iu;
/** It names itself in a short line near the top, is a page or two long, and has figures in many of its lines. */
const INVOICE = { titleLines: 20, titleLength: 80, maxLines: 150, minWithFigures: 0.35 };
const LINE_LENGTH = 200;

/** An invoice has labels with values, a table and sentences, so it would pass both for cards and for notes. */
export function isInvoice(document: Document): boolean {
  const rows = document.tables.flatMap((table) => table.rows);
  if (rows.length > INVOICE.maxLines) return false;
  const lines = [...linesOutsideTables(document), ...rows.map((row) => ({ number: row.line, text: sourceOf(row) }))];
  const filled = lines.filter(({ text }) => text.trim() !== '');
  if (filled.length > INVOICE.maxLines) return false;
  const texts = filled
    .sort((a, b) => a.number - b.number)
    .map(({ text }) => withoutMarker(text).replace(/\s+/g, ' ').trim().slice(0, LINE_LENGTH));
  const isTitle = (text: string): boolean =>
    text.length <= INVOICE.titleLength && TITLE.test(text) && !/[?？]/.test(text);
  return (
    texts.slice(0, INVOICE.titleLines).some(isTitle) &&
    texts.some((text) => TOTAL.test(text)) &&
    fractionOf(texts, (text) => /\d/.test(text)) >= INVOICE.minWithFigures
  );
}
