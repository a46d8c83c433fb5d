import type { Message, RichBlock, RichMessage, RichText } from 'grammy/types';

/** The fields that hold a file, which a message and a block of a rich message share. */
export type Files = Pick<Message, 'document' | 'photo' | 'audio' | 'voice'>;

/** A rich message as notes: Markdown's headings, lists, code and formulas, and a table as lines with tabs. */
export const richText = ({ blocks }: RichMessage): string => blocksText(blocks);

export const richFiles = ({ blocks }: RichMessage): Files[] => blocks.flatMap(filesIn);

function filesIn(block: RichBlock): Files[] {
  if (block.type === 'photo' || block.type === 'audio' || block.type === 'document') return [block];
  if (block.type === 'voice_note') return [{ voice: block.voice_note }];
  if (block.type === 'list') return block.items.flatMap(richFiles);
  return 'blocks' in block ? block.blocks.flatMap(filesIn) : [];
}

const joinLines = (lines: string[]): string => lines.filter(Boolean).join('\n');

const blocksText = (blocks: RichBlock[]): string => joinLines(blocks.map(blockText));

function blockText(block: RichBlock): string {
  switch (block.type) {
    case 'heading':
      return `${'#'.repeat(block.size)} ${inline(block.text)}`;
    case 'pre':
      return `\`\`\`${block.language ?? ''}\n${inline(block.text)}\n\`\`\``;
    case 'mathematical_expression':
      return `$$${block.expression}$$`;
    case 'list':
      return joinLines(block.items.map((item) => `${item.value ? `${item.value}.` : '-'} ${blocksText(item.blocks)}`));
    case 'table':
      return joinLines(block.cells.map((row) => row.map(({ text }) => cell(text)).join('\t')));
    case 'details':
      return joinLines([inline(block.summary), blocksText(block.blocks)]);
    default:
      // Going by the fields also reads kinds of block that Telegram adds later.
      return joinLines([
        'text' in block ? inline(block.text) : '',
        'blocks' in block ? blocksText(block.blocks) : '',
        'caption' in block ? inline(block.caption?.text) : '',
      ]);
  }
}

const cell = (text?: RichText): string => inline(text).replace(/[\t\n]+/g, ' ');

function inline(text: RichText = ''): string {
  if (typeof text === 'string') return text;
  if (Array.isArray(text)) return text.map((part) => inline(part)).join('');
  if (text.type === 'code') return `\`${inline(text.text)}\``;
  if (text.type === 'mathematical_expression') return `$${text.expression}$`;
  if (text.type === 'custom_emoji') return text.alternative_text;
  return 'text' in text ? inline(text.text) : '';
}
