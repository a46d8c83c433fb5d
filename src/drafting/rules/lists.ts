import { inAnyLanguage } from '../languages/index.ts';
import { lengthInWords, wordsOf } from '../words.ts';
import { type Candidate, plainDraft, SCORE } from './candidate.ts';
import { contextOf, isAspect, isInExample, lacksLeadIn, subjectUnder, withContext } from './context.ts';
import { cleanLabel, entryOf, isGeneric, isOpenEnded, MAX_LABEL_WORDS } from './labels.ts';
import { isNotStated } from './statements.ts';
import { endsInColon, endsInQuestionMark, endsInStop, type Node } from './tree.ts';

const MIN_ITEMS = 2;
const MAX_ITEMS = 7;
const MAX_ITEM_WORDS = 9;
const MAX_LIST_WORDS = 32;
/** A longer list is too much for one answer, and is not suggested. */
const MAX_RECALLED_WORDS = 22;
/** Items this short are names, which a bare heading is enough to ask for. */
const MAX_NAME_WORDS = 3;

/** Some authors type a list as short paragraphs. */
const isItem = ({ type, text, parent }: Node): boolean =>
  type === 'item' || (type === 'paragraph' && endsInColon(parent?.text ?? '') && !endsInStop(text));

/** Asks for the short list under a heading or a lead-in. Of "term: explanation" items it asks the terms. */
export function listCandidates(node: Node): Candidate[] {
  const items = node.children.filter(({ type, role }) => type !== 'heading' && role !== 'speaker-note');
  if (items.length < MIN_ITEMS || items.length > MAX_ITEMS || !items.every(isItem)) return [];
  if (items.some(({ ordered }) => ordered !== items[0]?.ordered)) return [];
  const { language } = node;
  const subject = subjectUnder(node);
  if (!subject || lacksLeadIn(node) || items.some(isInExample)) return [];
  if (node.type !== 'heading' && !endsInColon(node.text) && entryOf(node)) return [];

  const isClause = /[.,;] /.test(subject) || lengthInWords(subject) > MAX_LABEL_WORDS;
  if (isClause && !endsInColon(node.text) && !endsInQuestionMark(subject)) return [];

  const entries = items.map(entryOf);
  const areEntries = entries.every(Boolean);
  if (!areEntries && entries.some(Boolean)) return [];
  const names = items.map((item, index) => cleanLabel(entries[index]?.label.text ?? item.text));
  const lengths = names.map(lengthInWords);
  if (Math.max(...lengths) > MAX_ITEM_WORDS || lengthInWords(names.join(' ')) > MAX_LIST_WORDS) return [];
  const isUnfit = (name: string): boolean =>
    isGeneric(name) ||
    !/\p{L}/u.test(name) ||
    endsInQuestionMark(name) ||
    isNotStated(name, language) ||
    language.supposition.test(name) ||
    language.functionWords.has(wordsOf(name).at(-1) ?? '');
  if (names.some(isUnfit) || new Set(names.map((name) => name.replace(/ \d$/, ''))).size < names.length) return [];
  if (names.some((name, index) => items[index]?.children.length && isAspect(name, node))) return [];

  const isAnnounced = inAnyLanguage('listWord', subject);
  const areNames = Math.max(...lengths) <= MAX_NAME_WORDS && names.length > MIN_ITEMS;
  if (!isAnnounced && (areEntries || endsInQuestionMark(subject) || !(areNames || endsInColon(node.text)))) return [];
  const back = names.map((name, index) => `${items[index]?.ordered ? `${index + 1}.` : '•'} ${name}`).join('\n');
  const context = contextOf(node, subject, back);
  if ([...context, subject].every((label) => isAspect(label, node))) return [];
  const front = withContext(context, `${subject} (${names.length})`);
  const passage = [node, ...items].map(({ text }) => text).join('\n');
  const score = isAnnounced ? SCORE.announcedList : areNames && endsInColon(node.text) ? SCORE.confident : SCORE.list;
  const lastPhrase = subject.split(/[,，] ?/).at(-1) ?? '';
  const isLoose =
    language.supposition.test(lastPhrase) ||
    (areEntries && node.type === 'heading' && names.length === MIN_ITEMS) ||
    items.some(({ text }) => isOpenEnded(text) && !areEntries) ||
    lengthInWords(names.join(' ')) > MAX_RECALLED_WORDS;
  return [{ draft: plainDraft(node, front, back, passage), node, score: isLoose ? SCORE.list : score }];
}
