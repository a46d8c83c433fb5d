import { isUnspaced, tokensOf, wordsOf } from '../words.ts';
import { type Candidate, plainDraft, SCORE } from './candidate.ts';
import { contextOf, withContext } from './context.ts';
import type { Target } from './definitions.ts';
import type { Statement } from './statements.ts';
import { isTermShaped } from './terms.ts';

const YEARS = /(?<!\d)(?:1\d{3}|20\d\d)(?!\d)/g;
const NUMBERS = /\d+(?:[.,]\d+)*/g;
const QUANTITY =
  /(?<![\w.,$/–-])\d+(?:[.,]\d+)*(?: ?(?:%|°[CF]?)| (?:percent|per cent|[kcmnµμ]m|[kmµ]g|m[lLV]|k[JW]|kcal|[kMG]?Hz)(?![\p{L}\d/]))/u;
const NAME =
  /^ (\p{Lu}[\p{L}.'’-]+(?: (?:(?:van|von|de|da|del) )?\p{Lu}[\p{L}.'’-]*\p{L}){1,3})(?![\p{L}'’]| (?:and|y|e|et|und|и) \p{Lu})/u;
const UNSPACED_NAME = /^()[\u3400-\u9fff·]{2,8}?(?=提出|发明|发现|创立)/;
/** A name inside a sentence, which shows that a date belongs to an event and not to a statistic. */
const PROPER_NOUN = /[\p{Ll},] \p{Lu}\p{L}{2}/u;
/** Where fewer sentences than this have a date, dates belong to anecdotes and not to the subject. */
const MIN_DATED_SHARE = 0.05;
const MIN_ABBREVIATION_USES = 3;
const ABBREVIATION = / \((\p{Lu}{2,6})s?\)/gu;

function dateIn(statement: Statement): Target[] {
  const { text, node } = statement;
  if (text.match(YEARS)?.length !== 1 || /[%$€£]/.test(text) || (text.match(NUMBERS)?.length ?? 0) > 2) return [];
  const match = node.language.year.exec(text);
  if (!match?.[1] || !(PROPER_NOUN.test(text) || isUnspaced(text))) return [];
  const start = match.index + match[0].lastIndexOf(match[1]);
  const isCited = text.lastIndexOf('(', start) > text.lastIndexOf(')', start);
  return isCited ? [] : [{ statement, start, end: start + match[1].length, score: SCORE.date }];
}

function personIn(statement: Statement): Target[] {
  const cue = statement.node.language.agent.exec(statement.text);
  if (!cue) return [];
  const from = cue.index + cue[0].length;
  const name = (NAME.exec(statement.text.slice(from)) ?? UNSPACED_NAME.exec(statement.text.slice(from)))?.[0];
  if (!name) return [];
  const end = from + name.length;
  return [{ statement, start: end - name.trimStart().length, end, score: SCORE.person }];
}

function quantityIn(statement: Statement): Target[] {
  const match = statement.text.match(NUMBERS)?.length === 1 ? QUANTITY.exec(statement.text) : undefined;
  return match ? [{ statement, start: match.index, end: match.index + match[0].length, score: SCORE.quantity }] : [];
}

/** Who, when and how much. */
export function factsIn(statements: Statement[]): Target[] {
  const dates = statements.flatMap(dateIn);
  const isHistory = dates.length >= statements.length * MIN_DATED_SHARE;
  return [
    ...statements.flatMap(personIn),
    ...dates.map((date) => (isHistory ? date : { ...date, score: SCORE.described })),
    ...statements.flatMap(quantityIn),
  ];
}

/** Asks what an abbreviation stands for, where the words before its brackets have its initials. */
export function abbreviationsIn({ text, node }: Statement, countOf: (phrase: string) => number): Candidate[] {
  return [...text.matchAll(ABBREVIATION)].flatMap(({ 1: letters = '', index }) => {
    const initials = [...letters.toLowerCase()];
    let start = index;
    for (const { word, start: at } of tokensOf(text.slice(0, index)).reverse()) {
      if (initials.length === 0) break;
      if (word.charAt(0) === initials.at(-1)) initials.pop();
      else if (!node.language.termLinks.has(word)) return [];
      start = at;
    }
    const meaning = text.slice(start, index);
    if (initials.length > 0 || /[,;:()]/.test(meaning) || !isTermShaped(meaning, node.language, true)) return [];
    if (node.language.functionWords.has(wordsOf(meaning)[0] ?? '')) return [];
    const front = withContext(contextOf(node, letters, meaning), `${letters} = ?`);
    const score = countOf(letters) >= MIN_ABBREVIATION_USES ? SCORE.abbreviation : SCORE.described;
    return [{ draft: plainDraft(node, front, meaning, text), node, score }];
  });
}
