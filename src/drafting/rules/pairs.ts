import { groupBy } from '../../lib/arrays.ts';
import type { Draft } from '../draft.ts';
import { lengthInWords } from '../words.ts';
import { plainDraft } from './candidate.ts';
import { isAspect } from './context.ts';
import { cleanLabel, entryOf, isGeneric } from './labels.ts';
import { endsInQuestionMark, type Node } from './tree.ts';

/** Fewer lines than this are remarks in notes, and not a list of words. */
const MIN_WORD_LIST = 5;
/** With no heading and no other line, these are enough. */
const MIN_BARE_LIST = 2;
const MAX_WORD_LIST_SIDE = 4;
/** The share of a list's lines that have to be short pairs. */
const MIN_SHORT_SHARE = 0.75;
/** Under a heading, a list of words has to be most of the notes. Otherwise it is facts that need their context. */
const MIN_SHARE_OF_NOTES = 0.5;
const LONG_WORD_LIST = 12;

/** Ends a line of a book's index. */
const PAGE_NUMBER = /, \d+$/;
const SECTION_NUMBER = /^A\.\d/;
const QUESTION = /^(?:q|question|pregunta|pergunta|p|frage|f|вопрос|в|问题?|問題?) ?\d{0,3} ?[:：.]\s*(?=\S)/i;
const ANSWER = /^(?:a|ans|answer|respuesta|resposta|réponse|r|antwort|ответ|о|答案?) ?\d{0,3} ?[:：.]\s*(?=\S)/i;

interface Pair {
  front: string;
  back: string;
  /** The lines that hold it, which no other rule then uses. */
  nodes: [Node, ...Node[]];
  passage: string;
}

function isWordList(pairs: Pair[], lines: number): boolean {
  const isAllThereIs =
    pairs.length >= Math.max(lines, MIN_BARE_LIST) && pairs.every(({ nodes }) => !nodes[0].parent?.parent);
  const isLongEnough =
    pairs.length >= LONG_WORD_LIST || pairs.length >= Math.max(MIN_WORD_LIST, lines * MIN_SHARE_OF_NOTES);
  if (!isAllThereIs && !isLongEnough) return false;
  const isShort = (side: string): boolean =>
    /\p{L}/u.test(side) && !PAGE_NUMBER.test(side) && lengthInWords(side) <= MAX_WORD_LIST_SIDE;
  // Notes that are one list and little else are a glossary, whose meanings may be long.
  const isGlossary =
    pairs.length >= lines * MIN_SHORT_SHARE && new Set(pairs.map(({ nodes }) => nodes[0].parent)).size === 1;
  const isMeaning = (side: string): boolean =>
    isShort(side) || (isGlossary && /\p{L}/u.test(side) && !PAGE_NUMBER.test(side));
  const short = pairs.filter(
    ({ front, back, nodes }) =>
      isShort(front) && isMeaning(back) && !isGeneric(front) && (isShort(back) || !isAspect(front, nodes[0])),
  );
  return new Set(short.map(({ front }) => front)).size >= pairs.length * MIN_SHORT_SHARE;
}

function wordLists(nodes: Node[]): Pair[] {
  const lines = nodes.filter(({ type }) => type === 'item' || type === 'paragraph');
  const pairOf = (node: Node): Pair[] => {
    const entry = node.children.length === 0 && node.type !== 'heading' ? entryOf(node) : undefined;
    return entry ? [{ front: entry.label.text, back: entry.explanation.text, nodes: [node], passage: node.text }] : [];
  };
  const all = lines.flatMap(pairOf);
  if (all.length >= lines.length * MIN_SHORT_SHARE && isWordList(all, lines.length)) return all;
  return [...groupBy(lines, ({ parent }) => parent).values()].flatMap((siblings) => {
    const pairs = siblings.flatMap(pairOf);
    return pairs.length >= siblings.length * MIN_SHORT_SHARE && isWordList(pairs, lines.length) ? pairs : [];
  });
}

function tablePairs(node: Node, lines: number): Pair[] {
  const { rows = [], hasHeader = false } = node.table ?? {};
  if (rows.some((row) => row.length !== 2)) return [];
  const pairs = rows.slice(hasHeader ? 1 : 0).flatMap(([front, back]): Pair[] => {
    if (!front?.text || !back?.text) return [];
    return [{ front: front.text, back: back.text, nodes: [node], passage: `${front.text}\t${back.text}` }];
  });
  const namesTerms = hasHeader && rows[0]?.some(({ text }) => text !== '' && isGeneric(cleanLabel(text)));
  const isMostOfNotes = pairs.length >= Math.max(MIN_WORD_LIST, lines);
  return (namesTerms && isMostOfNotes) || isWordList(pairs, lines) ? pairs : [];
}

function answeredQuestion(node: Node, [next, third]: Node[]): Pair[] {
  if (!next || !ANSWER.test(next.text) || SECTION_NUMBER.test(next.text)) return [];
  // An "A" with a "B" after it is an option, and not the answer.
  if (/^B ?[:：.]/i.test(third?.text ?? '')) return [];
  if (!QUESTION.test(node.text) && !endsInQuestionMark(node.text)) return [];
  const back = [next.text.replace(ANSWER, ''), ...next.children.map(({ text }) => text)].join('\n');
  const nodes: Pair['nodes'] = [node, next, ...next.children];
  return [{ front: node.text.replace(QUESTION, ''), back, nodes, passage: nodes.map(({ text }) => text).join('\n') }];
}

/** What the notes already hold as cards, in order and as written, with the nodes that it takes up. */
export function findPairs(nodes: Node[]): { drafts: Draft[]; used: Set<Node> } {
  const lines = nodes.filter(({ type }) => type === 'item' || type === 'paragraph').length;
  const answered = nodes.flatMap((node, index) => answeredQuestion(node, nodes.slice(index + 1, index + 3)));
  const taken = new Set(answered.flatMap((pair) => pair.nodes));
  const pairs = [
    ...answered,
    ...wordLists(nodes).filter(({ nodes: [node] }) => !taken.has(node)),
    ...nodes.flatMap((node) => tablePairs(node, lines)),
  ].sort((a, b) => a.nodes[0].block - b.nodes[0].block);
  return {
    drafts: pairs.map((pair) => ({
      ...plainDraft(pair.nodes[0], pair.front, pair.back, pair.passage),
      madeBy: 'pair',
    })),
    used: new Set(pairs.flatMap((pair) => pair.nodes)),
  };
}
