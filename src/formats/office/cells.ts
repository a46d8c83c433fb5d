import { dateToSerial, format } from 'numfmt';
import { child, children, type Element, textOf } from '../markup.ts';

/** What a workbook's cells refer to. */
export interface CellContext {
  strings: string[];
  styles: { pattern: string; bold: boolean }[];
  /** Old Macs count days from 1904. */
  from1904: boolean;
}

/** Excel shows 14 and 22 in the reader's own locale, which a file does not record, so those take the one plain order. */
const BUILT_IN: Record<string, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  5: '$#,##0',
  6: '$#,##0',
  7: '$#,##0.00',
  8: '$#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: 'yyyy-mm-dd',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'yyyy-mm-dd h:mm',
  31: 'yyyy"年"m"月"d"日"',
  37: '#,##0;(#,##0)',
  38: '#,##0;(#,##0)',
  39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;(#,##0.00)',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
  55: 'yyyy"年"m"月"',
  56: 'm"月"d"日"',
  57: 'yyyy"年"m"月"',
  58: 'm"月"d"日"',
};
const DAYS_TO_1904 = 1462;
const LONGEST_PATTERN = 255;

export function readStyles(sheet: Element | undefined): CellContext['styles'] {
  const custom = new Map(
    children(child(sheet, 'numFmts')).map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  const bold = children(child(sheet, 'fonts')).map((font) => {
    const mark = child(font, 'b');
    return mark !== undefined && !['0', 'false'].includes(mark.attributes.val ?? '');
  });
  return children(child(sheet, 'cellXfs')).map(({ attributes: { numFmtId = '0', fontId } }) => ({
    // eslint-disable-next-line deckhand/no-sentences -- the name of Excel’s default number format
    pattern: custom.get(numFmtId) ?? BUILT_IN[Number(numFmtId)] ?? 'General',
    bold: bold[Number(fontId)] ?? false,
  }));
}

/** Leaves out the phonetic guide that Japanese Excel keeps beside the text. */
export function stringOf(item: Element | undefined): string {
  const text = children(item).map((part) =>
    part.name === 't' ? textOf(part) : part.name === 'r' ? textOf(child(part, 't')) : '',
  );
  return text.join('').replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** A cell as the spreadsheet displays it. */
export function displayed(cell: Element, { strings, styles, from1904 }: CellContext): string {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  if (type === 'inlineStr') return stringOf(child(cell, 'is'));
  const value = textOf(child(cell, 'v'));
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' && type !== 'd') return value;

  const number = type === 'd' ? serialOf(value) : Number(value);
  // eslint-disable-next-line deckhand/no-sentences -- the name of Excel’s default number format
  const pattern = styles[Number(style)]?.pattern ?? 'General';
  if (!Number.isFinite(number)) return value;
  if (/^(?:general|@)$/i.test(pattern) || pattern.length > LONGEST_PATTERN) {
    return type === 'd' ? value : String(Number(number.toPrecision(Number.isInteger(number) ? 15 : 10))).toUpperCase();
  }
  const shifted = from1904 && type === 'n' && /[dy]/i.test(pattern.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
  try {
    return format(pattern, shifted ? number + DAYS_TO_1904 : number, { nbsp: false });
  } catch {
    return value;
  }
}

function serialOf(date: string): number {
  return dateToSerial(date.split(/\D/, 6).map(Number)) ?? NaN;
}
