import { maskProtected } from '../text/mask.ts';
import { classified, type Entry, partOf } from './entries.ts';
import { ALPHABETS, CIRCLED, DIGITS, type Label, labelOf, LETTER, placeIn } from './labels.ts';
import { ANSWER_WORDS, EXPLANATION_WORD } from './words.ts';

// Parts lines that hold several things: a question with its options, options side by side, or an answer after them.

/** A longer line is a paragraph. */
const LONGEST_SPLIT = 4000;
const INNER_LABEL = new RegExp(
  String.raw`(?<=[\s\p{sc=Han}？。；）》”])(?:[*+]?[(（\[]?(?:${LETTER}|[1-9])(?: ?[)）\]．、]|[.:：])|[A-H](?=[ ,，]?[\p{sc=Han}“《]))|${CIRCLED}`,
  'gu',
);
const INNER_STATEMENT = new RegExp(
  String.raw`(?<=[\s。？）)])(?<!(?:your|my|wrong|incorrect|selected|student|ваш) )[(（\[【]?(?:${ANSWER_WORDS}|${EXPLANATION_WORD})[:：】]|(?<=\p{sc=Han})【?(?<!的|学生|错误|正确|参考|标准|正確|參考|答案)(?:(?:正确|参考|标准)?答案|解析)[:：】]|(?<=[A-H])【?解析[:：】]|(?<= )(?:→|=>) ?[A-H]$`,
  'giu',
);
/** Converting a PDF to Word often leaves the next question's label at the end of an option. */
const TRAILING_QUESTION = /(?<=\s)Question \d{1,4}:$/;
/** Options inside a question's line, unless more follow on the next. Two could be chance. */
const MIN_INNER_OPTIONS = 3;

type Found = Label & { at: number; isSpaced: boolean };

function innerLabels({ text, label }: Entry): Found[] {
  return [...maskProtected(text).matchAll(INNER_LABEL)].flatMap(({ index }) => {
    const found = index >= (label?.length ?? 1) && labelOf(text.slice(index, index + 12));
    return found && found.sign
      ? [{ ...found, at: index, isSpaced: /\t$|\s\s$/.test(text.slice(0, index).slice(-2)) }]
      : [];
  });
}

/** The labels that go on from the first one, up to that which opens the next line. */
function chainFrom(first: Label, others: Found[], below: Label | undefined): { chain: Found[]; goesOn: boolean } {
  const chains = ALPHABETS.filter((signs) => placeIn(signs, first.sign) >= 0).map((signs) => {
    let place = placeIn(signs, first.sign);
    const taken = below?.form === first.form ? placeIn(signs, below.sign) : -1;
    const chain: Found[] = [];
    for (const found of others) {
      const own = found.form === first.form ? placeIn(signs, found.sign) : -1;
      // Options set in two columns read A C, then B D.
      const follows = own === place + 1 || (found.isSpaced && own > place && own <= place + 3);
      if (!follows || own === taken) continue;
      if (signs === DIGITS && first.form === 'a.' && !found.isSpaced) continue;
      chain.push(found);
      place = own;
    }
    return { chain, goesOn: taken === place + 1 };
  });
  return chains.sort((a, b) => b.chain.length - a.chain.length)[0] ?? { chain: [], goesOn: false };
}

function optionCuts(entry: Entry, below: Entry | undefined): number[] {
  const labels = innerLabels(entry);
  if (labels.length === 0) return [];
  const own = entry.label?.sign ? chainFrom(entry.label, labels, below?.label).chain : [];
  if (own.length > (entry.label?.kind === 'number' ? 1 : 0)) return own.map(({ at }) => at);
  const isFirst = ({ sign }: Label): boolean => ALPHABETS.some((signs) => placeIn(signs, sign) === 0);
  // Options on lines of their own follow, so any labels here belong to the question.
  if (entry.label?.kind === 'letter' || (below?.label?.kind === 'letter' && isFirst(below.label))) return [];
  const firsts = labels.filter((label) => label.kind !== 'number' && isFirst(label)).slice(-3);
  for (const first of firsts.reverse()) {
    const { chain, goesOn } = chainFrom(first, labels.slice(labels.indexOf(first) + 1), below?.label);
    const isAnswered = chain.length > 0 && below?.answer !== undefined;
    if (goesOn || isAnswered || chain.length + 1 >= MIN_INNER_OPTIONS) return [first, ...chain].map(({ at }) => at);
  }
  return [];
}

function cut(entry: Entry, cuts: number[]): Entry[] {
  if (cuts.length === 0) return [entry];
  return [0, ...cuts].map((from, at) =>
    classified({ ...partOf(entry, from, cuts[at]), ...(at > 0 && { isApart: false, followsFold: false }) }),
  );
}

function statementCuts({ text, explanation, answer, opening }: Entry): number[] {
  if (explanation !== undefined) return [];
  const from = answer === undefined ? (opening?.length ?? 0) + 1 : text.length - answer.length + 1;
  const isCut = ({ 0: words, index }: RegExpExecArray): boolean =>
    // “Choose the correct answer:” asks for one.
    index >= from && index + words.length < text.length + Number(/^[→=]/.test(words)) && !/^\W?\p{Ll}/u.test(words);
  const cuts = [...maskProtected(text).matchAll(INNER_STATEMENT)].filter(isCut).map(({ index }) => index);
  const question = TRAILING_QUESTION.exec(text)?.index;
  return question ? [...cuts.filter((at) => at < question), question] : cuts;
}

export function splitEntries(entries: Entry[]): Entry[] {
  const isWhole = ({ line, text }: Entry): boolean => line.code === true || text.length > LONGEST_SPLIT;
  return entries
    .flatMap((entry) => (isWhole(entry) ? [entry] : cut(entry, statementCuts(entry))))
    .flatMap((entry, at, all) => {
      const isStatement = (entry.answer ?? entry.explanation) !== undefined;
      return isWhole(entry) || isStatement ? [entry] : cut(entry, optionCuts(entry, all[at + 1]));
    });
}
