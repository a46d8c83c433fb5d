import { Parser } from 'htmlparser2';
import { t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';

/** An element of XML or HTML. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  /** Elements and text, in order. */
  content: (Element | string)[];
  /** From 1. */
  line: number;
}

export function tooDeep(limit: number, line?: number): FileError {
  if (line === undefined) return new FileError(t('read-too-deep', { count: limit }));
  return new FileError(t('read-too-deep-at-line', { count: limit, line: String(line) }), line);
}

export function syntaxError(format: 'JSON' | 'XML', line: number, cutOff: boolean): FileError {
  const key = cutOff ? 'read-cut-off-at-line' : 'read-malformed-at-line';
  return new FileError(t(key, { format, line: String(line) }), line);
}

/** Gives a nameless element around the whole text. Only built-in entities are decoded: a DTD is never read. */
export function parseMarkup(text: string, language: 'xml' | 'html', nesting: number): Element {
  const root: Element = { name: '', attributes: {}, content: [], line: 1 };
  const open = [root];
  let line = 1;
  let nextBreak = text.indexOf('\n');
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        for (; nextBreak >= 0 && nextBreak < parser.startIndex; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
        if (open.length > nesting) throw tooDeep(nesting, language === 'xml' ? line : undefined);
        const element = { name, attributes, content: [], line };
        open.at(-1)?.content.push(element);
        open.push(element);
      },
      ontext(part) {
        // The parser hands over each entity as a part of its own.
        const { content } = open.at(-1) ?? root;
        const last = content.at(-1);
        if (typeof last === 'string') content[content.length - 1] = last + part;
        else content.push(part);
      },
      onclosetag() {
        if (open.length > 1) open.pop();
      },
    },
    { xmlMode: language === 'xml' },
  );
  parser.end(text);
  return root;
}

/** The direct children, or those of one name. */
export function children(parent: Element | undefined, name?: string): Element[] {
  const elements = parent?.content.filter((node) => typeof node !== 'string') ?? [];
  return name === undefined ? elements : elements.filter((element) => element.name === name);
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return parent?.content.find((node): node is Element => typeof node !== 'string' && node.name === name);
}

/** All the text inside, untrimmed. */
export function textOf(node: Element | string | undefined): string {
  if (node === undefined) return '';
  return typeof node === 'string' ? node : node.content.map(textOf).join('');
}
