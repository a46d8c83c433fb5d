import { sliceText } from '../../formats/outline/marked-text.ts';
import type { Block, MarkedText, Outline, Paragraph, TableBlock } from '../../formats/outline/outline.ts';
import { charactersOf } from '../chapters.ts';
import { languageOf } from '../languages/index.ts';
import type { Language } from '../languages/language.ts';
import { other } from '../languages/other.ts';
import { lengthInWords } from '../words.ts';
import { isChartAxis } from './calendar.ts';
import { isAside, MAX_LABEL_WORDS } from './labels.ts';

/** A heading, a line or a table, with what stands under it. */
export interface Node extends MarkedText {
  type: Block['type'];
  block: number;
  /** How many characters of the notes come before its block. */
  offset: number;
  page?: number;
  role?: Paragraph['role'];
  ordered?: boolean;
  table?: TableBlock;
  language: Language;
  /** It was pieced together from a printed page, where a line with no full stop may have been cut short. */
  isPrinted: boolean;
  parent?: Node;
  /** Among its parent's children, from 0. */
  position: number;
  children: Node[];
}

/** A shorter block is taken to be in the language of the whole. */
const MIN_LENGTH_TO_TELL_LANGUAGE = 120;
const MAX_DEPTH = 12;
const SAMPLED_BLOCKS = 60;
/** Slides and bullet points leave most small words out. */
const MIN_TERSE_FUNCTION_SHARE = 0.04;

export const endsInColon = (text: string): boolean => /[:：]/.test(text.slice(-1));
export const endsInStop = (text: string): boolean => /[.!?。．！？।]["”’»)）]?$/.test(text);
export const endsInQuestionMark = (text: string): boolean => /[?？؟]$/.test(text);

const introduces = ({ text }: MarkedText): boolean =>
  endsInColon(text) || endsInQuestionMark(text) || (!endsInStop(text) && lengthInWords(text) <= MAX_LABEL_WORDS);

const isChart = ({ rows }: TableBlock): boolean =>
  rows.some((row) => isChartAxis(row.map(({ text }) => text).join(' ')));

function linesOf(text: MarkedText): MarkedText[] {
  if (!text.text.includes('\n')) return [text];
  let next = 0;
  return Array.from(text.text.matchAll(/.+/g), ({ 0: line, index }) => {
    while ((text.marks[next]?.end ?? Infinity) <= index) next++;
    let last = next;
    while ((text.marks[last]?.start ?? Infinity) < index + line.length) last++;
    return sliceText({ text: text.text, marks: text.marks.slice(next, last) }, index, index + line.length);
  });
}

function mainLanguage(blocks: Block[]): Language {
  const texts = blocks.flatMap((block) => (block.type === 'paragraph' || block.type === 'item' ? [block.text] : []));
  const step = Math.ceil(texts.length / SAMPLED_BLOCKS);
  const sample = texts.filter((_, index) => index % step === 0).sort((a, b) => b.length - a.length);
  return (
    languageOf(
      sample.map((text) => text.slice(0, MIN_LENGTH_TO_TELL_LANGUAGE * 2)).join(' '),
      MIN_TERSE_FUNCTION_SHARE,
    ) ?? other
  );
}

/** Every node in reading order, each under its heading, lead-in or outer item. Asides go, with all that is under them. */
export function nodesOf({ blocks, format, pageUnit }: Outline): Node[] {
  const isPrinted = format === 'photo' || (pageUnit === 'page' && format !== 'docx');
  const main = mainLanguage(blocks);
  const root: Node = {
    type: 'heading',
    text: '',
    marks: [],
    block: 0,
    offset: 0,
    position: 0,
    language: main,
    isPrinted,
    children: [],
  };
  const nodes = [root];
  const headings = [{ level: 0, node: root }];
  /** The lead-in, at depth -1, and the items that are still open. */
  let items: { depth: number; node: Node }[] = [];

  let length = 0;
  for (const [index, block] of blocks.entries()) {
    const offset = length;
    length += charactersOf(block);
    const isLong = 'marks' in block && block.text.length >= MIN_LENGTH_TO_TELL_LANGUAGE;
    const language = (isLong ? languageOf(block.text) : undefined) ?? main;
    const add = (parent: Node, { text, marks }: MarkedText, more?: Partial<Node>): Node => {
      const place = { block: index, offset, page: block.page, position: parent.children.length };
      const node: Node = {
        type: block.type,
        text,
        marks,
        ...place,
        language,
        isPrinted,
        parent,
        children: [],
        ...more,
      };
      parent.children.push(node);
      nodes.push(node);
      return node;
    };
    const section = (): Node => headings.at(-1)?.node ?? root;

    if (block.type === 'heading') {
      while ((headings.at(-1)?.level ?? 0) >= Math.max(block.level, 1)) headings.pop();
      headings.push({ level: block.level, node: add(section(), block) });
      items = [];
    } else if (block.type === 'item') {
      const depth = Math.min(block.depth, MAX_DEPTH);
      // Bullets after a numbered list are a new list, which its lead-in does not introduce.
      if (depth === 0 && items.some((open) => open.depth === 0 && open.node.ordered !== block.ordered)) items = [];
      while ((items.at(-1)?.depth ?? -1) >= depth && items.length > 0) items.pop();
      const [first = block, ...rest] = linesOf(block);
      const node = add(items.at(-1)?.node ?? section(), first, { ordered: block.ordered });
      for (const line of rest) add(node, line, { type: 'paragraph' });
      items.push({ depth, node });
    } else if (block.type === 'paragraph') {
      const last = linesOf(block)
        .map((line) => add(section(), line, { role: block.role }))
        .at(-1);
      items = last && introduces(last) ? [{ depth: -1, node: last }] : [];
    } else {
      const isTable = block.type === 'table' && !(isPrinted && isChart(block));
      add(section(), { text: '', marks: [] }, isTable ? { table: block } : {});
      items = [];
    }
  }

  const asides = new Set<Node | undefined>();
  for (const node of nodes) {
    if (isPrinted && node.type !== 'heading' && isChartAxis(node.text)) asides.add(node);
    if ((node.parent && asides.has(node.parent)) || (node.children.length > 0 && isAside(node))) asides.add(node);
  }
  return nodes.filter((node) => !asides.has(node));
}
