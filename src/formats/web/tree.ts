import type { Element } from '../markup.ts';

/** A file's text as a tree of HTML elements, from which both its cards and its outline are read. */
export interface Tree {
  format: string;
  root: Element;
  title?: string;
  /** CSS declarations, by class. */
  classRules?: ReadonlyMap<string, string>;
  /** What the file holds and the tree does not. Pictures are in the tree, as empty `img` elements. */
  footnotes?: number;
  equations?: number;
}

export const element = (
  name: string,
  content: Element['content'] = [],
  attributes: Element['attributes'] = {},
): Element => ({ name, attributes, content, line: 0 });

/** Text whose tabs and spaces count, as a word processor's do. */
export const verbatim = (text: string): Element => element('span', [text], { style: 'white-space:pre' });

export const keepsSpaces = (css: string): boolean => /white-space: ?pre/i.test(css);
