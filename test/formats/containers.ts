import { zipSync } from 'fflate';
import { zip } from './documents.ts';

type Kind = 'text' | 'spreadsheet' | 'presentation';

export const openParts = (kind: Kind, body: string, styles = ''): Record<string, string> => ({
  mimetype: `application/vnd.oasis.opendocument.${kind}`,
  'content.xml': `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:${kind}>${body}</office:${kind}></office:body></office:document-content>`,
});

export const odt = (body: string, styles?: string): Uint8Array => zip(openParts('text', body, styles));
export const ods = (body: string, styles?: string): Uint8Array => zip(openParts('spreadsheet', body, styles));

export const p = (content: string): string => `<text:p>${content}</text:p>`;
export const cell = (text: string, attributes = ''): string =>
  `<table:table-cell ${attributes}>${text && p(text)}</table:table-cell>`;
/** Takes plain text, or cells. */
export const row = (cells: string[], attributes = ''): string =>
  `<table:table-row ${attributes}>${cells.map((each) => (each.startsWith('<') ? each : cell(each))).join('')}</table:table-row>`;
export const table = (name: string, rows: string[], attributes = ''): string =>
  `<table:table table:name="${name}" ${attributes}>${rows.join('')}</table:table>`;
export const textStyle = (name: string, properties: string, attributes = ''): string =>
  `<style:style style:name="${name}" ${attributes}><style:text-properties ${properties}/></style:style>`;

export const rtf = (body: string, header = ''): Buffer => Buffer.from(`{\\rtf1\\ansi${header} ${body}}`, 'latin1');

export function folder(files: Record<string, string | Uint8Array>): Uint8Array {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return zipSync(Object.fromEntries(entries), { mtime: '2024-01-01' });
}
