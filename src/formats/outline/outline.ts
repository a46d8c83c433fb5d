import type { Problem } from '../format.ts';

/** A student's notes as structure, whatever file they came in. It is plain data, so it crosses to and from workers. */
export interface Outline {
  /** Such as `markdown`, `pptx` or `photo`. */
  format: string;
  title?: string;
  /** In reading order, without running heads, contents, references and exercises. */
  blocks: Block[];
  /** What the blocks' `page` counts, in a format that has pages. */
  pageUnit?: 'page' | 'slide';
  /** The pages of a PDF that hold a picture and no text, from 1. Only OCR can read them. */
  scannedPages?: number[];
  /** What could not be read, or was left out. */
  problems: Problem[];
}

export type Block = Heading | Paragraph | ListItem | TableBlock | CodeBlock;

/** Text with no markup in it. Formulas stay as `$…$`, and inline code keeps its backticks, as on a card. */
export interface MarkedText {
  text: string;
  /** In the order of their starts. */
  marks: Mark[];
}

/** A range of `text` that the author set apart. `link` is a link to another note, such as Obsidian's `[[…]]`. */
export interface Mark {
  start: number;
  end: number;
  style: 'bold' | 'italic' | 'underline' | 'highlight' | 'link';
}

interface Placed {
  /** Where it starts, from 1. */
  page?: number;
}

export interface Heading extends MarkedText, Placed {
  type: 'heading';
  /** From 1. A slide's title is a heading, and so is a line that stands alone in bold. */
  level: number;
}

/** Lines that only wrapped are joined. A line break that the author typed stays, as in a list of words. */
export interface Paragraph extends MarkedText, Placed {
  type: 'paragraph';
  /** `callout` is a box that the author highlighted, and `transcript` is speech from subtitles. */
  role?: 'speaker-note' | 'quote' | 'callout' | 'caption' | 'transcript';
}

export interface ListItem extends MarkedText, Placed {
  type: 'item';
  /** From 0. */
  depth: number;
  ordered: boolean;
}

export interface TableBlock extends Placed {
  type: 'table';
  rows: MarkedText[][];
  hasHeader: boolean;
}

export interface CodeBlock extends Placed {
  type: 'code';
  text: string;
}

export const unmarked = (text: string): MarkedText => ({ text, marks: [] });
