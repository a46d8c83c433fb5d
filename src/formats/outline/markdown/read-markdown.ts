import { Lexer, type MarkedToken, type Token } from 'marked';
import { fromRuns, isAllIn, type Run, splitRuns, type Style, textOfRuns } from '../marked-text.ts';
import type { Block, MarkedText } from '../outline.ts';
import { findWrapped, spaceBetween } from '../text/wrapping.ts';

function runsOf(tokens: Token[], styles: Style[] = []): Run[] {
  return (tokens as MarkedToken[]).flatMap((token): Run[] => {
    if (token.type === 'strong') return runsOf(token.tokens, [...styles, 'bold']);
    if (token.type === 'em') return runsOf(token.tokens, [...styles, 'italic']);
    if (token.type === 'image' || token.type === 'html') return [];
    if (token.type === 'br') return [{ text: '\n', styles }];
    if ('tokens' in token && token.tokens) return runsOf(token.tokens, styles);
    return [{ text: token.type === 'escape' ? token.text : token.raw, styles }];
  });
}

function inline(tokens: Token[]): MarkedText {
  const lines = splitRuns(runsOf(tokens));
  const texts = lines.map((line) => textOfRuns(line).trim());
  const wrapped = findWrapped(texts);
  const gap = (at: number): string => (wrapped[at] ? spaceBetween(texts[at - 1] ?? '', texts[at] ?? '') : '\n');
  return fromRuns(lines.flatMap((line, at) => [{ text: gap(at), styles: [] }, ...line]));
}

function blocksOf(tokens: Token[], depth: number): Block[] {
  return (tokens as MarkedToken[]).flatMap((token): Block[] => {
    if (token.type === 'heading') return [{ type: 'heading', level: token.depth, ...inline(token.tokens) }];
    if (token.type === 'code') return [{ type: 'code', text: token.text }];
    if (token.type === 'blockquote') return blocksOf(token.tokens, depth);
    if (token.type === 'table') {
      const rows = [token.header, ...token.rows].map((row) => row.map((cell) => inline(cell.tokens)));
      return [{ type: 'table', hasHeader: true, rows }];
    }
    if (token.type === 'list') {
      return token.items.flatMap((item) =>
        blocksOf(item.tokens, depth + 1).map((block, at): Block =>
          at === 0 && 'marks' in block
            ? { type: 'item', depth, ordered: token.ordered, text: block.text, marks: block.marks }
            : block,
        ),
      );
    }
    if (token.type !== 'paragraph' && token.type !== 'text') return [];
    const text = inline(token.tokens ?? []);
    if (text.text === '') return [];
    return [isAllIn('bold', text) ? { type: 'heading', level: 7, ...text } : { type: 'paragraph', ...text }];
  });
}

export const readMarkdown = (text: string): Block[] => blocksOf(Lexer.lex(text.replace(/^---\n[^]*?\n---\n/, '')), 0);
