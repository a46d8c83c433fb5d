/**
 * Formatted text as a tree, in the reader's language. It serves replies and the sides of cards alike. Every string in
 * it is literal: an adapter escapes it once, and nothing is ever parsed as markup.
 */
export type Text = readonly TextNode[];

export type TextNode = string | Element<Text>;

export type Style = 'bold' | 'italic' | 'underline' | 'strike' | 'highlight' | 'code' | 'subscript' | 'superscript';

/**
 * The branches of the tree. `Content` is `Text` in a finished tree, and may hold phrases in one being composed. Line
 * breaks are always in the strings, also those around a list, a table or a code block.
 */
export type Element<Content> = Styled<Content> | Link<Content> | Ruby<Content> | List<Content> | Table<Content> | Leaf;

export interface Styled<Content> {
  type: Style;
  content: Content;
}

export interface Link<Content> {
  type: 'link';
  content: Content;
  url: string;
}

/** A reading shown with its base text, such as furigana. */
export interface Ruby<Content> {
  type: 'ruby';
  content: Content;
  reading: string;
}

export interface List<Content> {
  type: 'list';
  items: readonly Content[];
  ordered: boolean;
}

export interface Table<Content> {
  type: 'table';
  rows: readonly (readonly Content[])[];
  hasHeader: boolean;
}

export type Leaf =
  /** Preformatted text on lines of its own. */
  | { type: 'codeBlock'; text: string }
  /** A `display` formula stands on a line of its own. */
  | { type: 'formula'; tex: string; display: boolean }
  /** The place of a picture. The file itself is among the reply's files, under this name. */
  | { type: 'picture'; name: string; alt: string }
  /** The gap in a cloze card. */
  | { type: 'blank'; hint: string }
  /** One of the bot's own commands, shown as `/name`. A platform may need to address it, as in `/quiz@bot`. */
  | { type: 'command'; name: string };

const styled =
  (type: Style) =>
  <Content>(content: Content): Styled<Content> => ({ type, content });

export const bold = styled('bold');
export const italic = styled('italic');
export const underline = styled('underline');
export const strike = styled('strike');
export const code = styled('code');

export const link = <Content>(content: Content, url: string): Link<Content> => ({ type: 'link', content, url });

export const codeBlock = (text: string): Leaf => ({ type: 'codeBlock', text });

export const commandName = (name: string): Leaf => ({ type: 'command', name });

/** The same element with each of its contents converted. */
export function mapContent<From, To>(element: Element<From>, convert: (content: From) => To): Element<To> {
  if ('content' in element) return { ...element, content: convert(element.content) };
  if ('items' in element) return { ...element, items: element.items.map((item) => convert(item)) };
  if ('rows' in element) return { ...element, rows: element.rows.map((row) => row.map((cell) => convert(cell))) };
  return element;
}

/** The words alone, without formatting, addresses or readings. Search, marking and identity compare this. */
export function plain(text: Text): string {
  return text.map(plainNode).join('');
}

function plainNode(node: TextNode): string {
  if (typeof node === 'string') return node;
  switch (node.type) {
    case 'list':
      return node.items.map(plain).join('\n');
    case 'table':
      return node.rows.map((row) => row.map(plain).join('\t')).join('\n');
    case 'codeBlock':
      return node.text;
    case 'formula':
      return node.tex;
    case 'picture':
      return node.alt;
    case 'blank':
      return `[${node.hint || '…'}]`;
    case 'command':
      return `/${node.name}`;
    default:
      return plain(node.content);
  }
}
