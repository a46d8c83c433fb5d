import { strToU8, zipSync } from 'fflate';

const escape = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

export function zip(parts: Record<string, string>): Uint8Array {
  const entries = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: '2024-01-01' });
}

export const run = (text: string, properties = ''): string =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t>${escape(text).replaceAll('\t', '</w:t><w:tab/><w:t>')}</w:t></w:r>`;

export const BOLD = '<w:b/>';

/** Takes plain text, or runs. */
export const paragraph = (content: string, properties = ''): string =>
  `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith('<w:') ? content : run(content)}</w:p>`;

export function wordTable(rows: string[][]): string {
  const cell = (text: string): string =>
    `<w:tc>${text
      .split('\n')
      .map((line) => paragraph(line))
      .join('')}</w:tc>`;
  return `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map(cell).join('')}</w:tr>`).join('')}</w:tbl>`;
}

export const wordParts = (...blocks: string[]): Record<string, string> => ({
  'word/document.xml': `<w:document xmlns:w="w"><w:body>${blocks.join('')}</w:body></w:document>`,
});

export const docx = (...blocks: string[]): Uint8Array => zip(wordParts(...blocks));

/** Text, a number, or a number with its format. */
export type Cell = string | number | [number, string];

export function workbookParts(sheets: Record<string, Cell[][]>, hidden: string[] = []): Record<string, string> {
  const strings: string[] = [];
  const formats = ['General'];
  const cellXml = (cell: Cell, place: string): string => {
    if (typeof cell === 'string')
      return cell === '' ? '' : `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    const [value, format] = typeof cell === 'number' ? [cell, 'General'] : cell;
    return `<c r="${place}" s="${formats.push(format) - 1}"><v>${value}</v></c>`;
  };
  const rowXml = (cells: Cell[], at: number): string =>
    `<row r="${at + 1}">${cells.map((cell, column) => cellXml(cell, `${'ABCDEFGH'[column]}${at + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const each = (xml: (name: string, at: number) => string): string => names.map(xml).join('');
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/sheet${at}.xml`,
    `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
  ]);
  const state = (name: string): string => (hidden.includes(name) ? 'hidden' : 'visible');
  const numFmts = formats.map((format, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escape(format)}"/>`);
  const xfs = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  return {
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook><sheets>${each((name, at) => `<sheet name="${name}" state="${state(name)}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${numFmts.join('')}</numFmts><cellXfs>${xfs.join('')}</cellXfs></styleSheet>`,
  };
}

export const xlsx = (sheets: Record<string, Cell[][]>, hidden?: string[]): Uint8Array =>
  zip(workbookParts(sheets, hidden));

/** Text at a place in points from the top left of an A4 page, in 11-point Helvetica unless a size follows. */
export type Printed = [x: number, y: number, text: string, size?: number, weight?: 'bold'];

/** In place of text: a border across the page. */
export const RULE = '<rule>';

export function pdf(...pages: Printed[][]): Uint8Array {
  const show = ([x, y, text, size = 11, weight]: Printed): string =>
    `BT /${weight ? 'B' : 'F'} ${size} Tf ${x} ${842 - y} Td (${text.replace(/[()\\]/g, '\\$&')}) Tj ET`;
  const draw = ([x, y]: Printed): string => `${x} ${842 - y} 450 0.5 re f`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${4 + at * 2} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    ...pages.flatMap((page, at) => {
      const stream = page.map((each) => (each[2] === RULE ? draw(each) : show(each))).join('\n');
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R /B ${4 + pages.length * 2} 0 R >> >> /Contents ${5 + at * 2} 0 R >>`,
        `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
      ];
    }),
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold /Encoding /WinAnsiEncoding >>',
  ];
  let body = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    index += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`;
  return Buffer.from(body + index + trailer, 'latin1');
}

/** Rows of cells at the given left edges. A cell's later lines stand 13 points apart. */
export function printedRows(rows: string[][], edges: number[], { top = 100, padding = 6 } = {}): Printed[] {
  let y = top;
  return rows.flatMap((cells) => {
    const stacks = cells.map((cell) => cell.split('\n'));
    const printed = stacks.flatMap((lines, column) =>
      lines.map((line, at): Printed => [edges[column] ?? 0, y + at * 13, line]),
    );
    y += Math.max(...stacks.map(({ length }) => length)) * 13 + padding;
    return printed;
  });
}
