import type { FileLimits } from '../format.ts';
import { showsMarkdown } from '../markdown/scan.ts';
import { pdfReader } from '../pdf/reader.ts';
import { openSource } from '../source.ts';
import { emptyFile, isOtherData, unreadableKind } from '../unreadable.ts';
import { leaveOut } from './leave-out.ts';
import { readMarkdown } from './markdown/read-markdown.ts';
import type { Outline } from './outline.ts';
import { readText } from './text/read-text.ts';

export interface OutlineInput {
  /** Only a hint: the content decides the format. */
  name: string;
  bytes: Uint8Array;
  limits: FileLimits;
  encoding?: string;
}

/** A worker's task: reads notes of any known format. Throws a `FileError` for what is unreadable, or is no notes. */
export async function readOutline(input: OutlineInput): Promise<Outline> {
  return leaveOut(await readByContent(input));
}

async function readByContent(input: OutlineInput): Promise<Outline> {
  const source = openSource({ ...input, overrides: { encoding: input.encoding } });
  if (pdfReader.accepts(source)) return (await import('./pdf/read-pdf.ts')).readPdfOutline(input);
  const text = source.text();
  if (text === undefined || isOtherData(source)) throw unreadableKind(source);
  if (text.trim() === '') throw emptyFile();
  const markdown = /\.(?:md|markdown)$/i.test(input.name) || showsMarkdown(text) || /^# |\*\*\S/m.test(text);
  const blocks = markdown ? readMarkdown(text) : readText(text);
  return Promise.resolve({ format: markdown ? 'markdown' : 'text', blocks, problems: [] });
}
