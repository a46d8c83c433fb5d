import type { Entry } from './entries.ts';
import { findRuns, lastOf } from './runs.ts';
import { ANSWER_WORDS } from './words.ts';

// Published exams often print the right option first, and say so in one sentence above or below the questions.

export interface SameAnswer {
  /** The label of each question's right option. */
  sign: string;
  sentence: Entry;
}

const LONGEST_SENTENCE = 200;

const words = (...patterns: RegExp[]): RegExp =>
  new RegExp(String.raw`(?<!\p{L})(?:${patterns.map(({ source }) => source).join('|')})(?!\p{L})`, 'iu');

const ANSWER = words(new RegExp(ANSWER_WORDS, 'u'), /solutions?|soluzione|solución/);
const ALWAYS = words(
  /always|immer|stets|toujours|siempre|sempre|altijd|zawsze|her zaman|selalu|luôn|всегда|завжди/,
  /(?:all|every|each) (?:the )?(?:questions?|(?:correct|right) answers)|allen? fragen|toutes les questions/,
  /todas [l]?as (?:preguntas|perguntas|questões)|tutti i quesiti|tutte le domande|всех вопрос(?:ах|ов)/,
);
const ALWAYS_IN_CHINESE = /答案(?:均|都|全部|全都|总|總)[是为為选選]/;
/** A denial, an exception, a condition, or an instruction on how to answer. */
const HEDGE = words(
  /not|never|\p{L}{2,6}n['’]t|except|unless|if|example|mark|write|nicht|außer|wenn|pas|sauf|si|no|excepto|salvo/u,
  /não|exceto|non|tranne|eccetto|se|esempio|niet|nie|değil\p{L}{0,3}|tidak|không|не|кроме|если/u,
);
const FIRST = words(/first|erste|première|primera|primeira|prima|eerste|pierwsza|первый|перша/);
/** A capital on its own, unless it is the article that opens the sentence, or a small letter with a bracket. */
const LABEL =
  /(?<![\p{sc=Latin}\p{sc=Cyrillic}\d])(?!^A (?!ist? ))(?:[A-EА-Д](?![\p{sc=Latin}\p{sc=Cyrillic}\d'’])|[a-eа-д](?=[)"”»]|\.?$))/gu;

function signIn({ text, line, label, opening, explanation }: Entry): string | undefined {
  if (line.code || text.length > LONGEST_SENTENCE || /[?？]/.test(text) || explanation !== undefined) return undefined;
  if (label?.kind === 'letter' || opening?.kind === 'number' || opening?.kind === 'label') return undefined;
  if (!(ALWAYS_IN_CHINESE.test(text) || (ALWAYS.test(text) && ANSWER.test(text))) || HEDGE.test(text)) return undefined;
  const [sign, other] = new Set(text.match(LABEL));
  return other ? undefined : (sign ?? (FIRST.test(text) ? 'A' : undefined));
}

/** The sentence that gives all the questions one answer, in a bank whose questions mostly have none of their own. */
export function findSameAnswer(entries: Entry[]): SameAnswer | undefined {
  const said = entries.flatMap((sentence, at) => {
    const sign = signIn(sentence);
    return sign ? [{ sign, sentence, at }] : [];
  });
  const [first] = said;
  if (!first || said.some(({ sign }) => sign !== first.sign)) return undefined;
  const runs = findRuns(entries);
  const [top, bottom] = [runs[0], runs.at(-1)];
  const answers = entries.filter((entry) => entry.answer && entry !== first.sentence);
  if (!top || !bottom || top === bottom || answers.length >= runs.length / 2) return undefined;
  // Inside a question, the sentence is part of what is asked.
  const opened = entries.slice(0, top.starts[0]).findLastIndex(({ opening }) => opening?.number !== undefined);
  const start = opened >= 0 ? opened : (top.starts[0] ?? 0) - 1;
  return said.find(({ at }) => at < start || at > lastOf(bottom));
}
