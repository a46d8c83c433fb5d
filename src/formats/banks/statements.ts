import { CIRCLED, LETTER, TICK } from './labels.ts';
import { ANSWER_WORDS, EXPLANATION_WORD, OPTION_WORD, TRUTH_WORD } from './words.ts';

// Lines that state an answer or begin an explanation.

/** Bullets, arrows, emoji and brackets. */
const DECORATION = String.raw`^[^\p{L}\p{N}\x60"'<$#/]{0,8}`;
const COLON = String.raw`[*_]{0,2} ?(?:[:：=】\]]|[-–—]{1,2}>?(?= )|→)[:：]?-?(?: |[*_]{1,2} )?`;
const SIGN = `(?:${LETTER}|${CIRCLED})`;
const ONE_SIGN = String.raw`[(（\[]?${SIGN}[)）\]]?`;
/** One or more labels, and nothing else. */
export const SIGNS = String.raw`${ONE_SIGN}(?:(?: ?[,，、&/] ?| and | )${ONE_SIGN}){0,7}|[A-H]{2,8}`;

const WITH_COLON = new RegExp(String.raw`${DECORATION}${ANSWER_WORDS}(?: ?\d{1,4}(?=:))?(?:${COLON}|\t|$)`, 'iu');
const WITH_VERB = new RegExp(
  String.raw`${DECORATION}(?:${ANSWER_WORDS}(?: (?:is|are|ist|est|es|é|è|là)\b:?| é:?| là:?|[是为為は](?:[:：]|(?= ?${ONE_SIGN})))|ans[.)])`,
  'iu',
);
const WITHOUT_COLON = new RegExp(
  String.raw`${DECORATION}${ANSWER_WORDS}[ .-]{0,3}(?=(?<![a-zа-я])(?:(?:${SIGNS}|${TRUTH_WORD}|\d)[.。]?$|\(${SIGN}\)))`,
  'iu',
);
const AFTER_ARROW = new RegExp(String.raw`^(?:[-=]{1,2}>|[→⇒➔➜➡►▶👉]\ufe0f?|${TICK}) ?(?=(?:${SIGNS})\.?$)`, 'u');
const IS_CORRECT = new RegExp(String.raw`^(?:${OPTION_WORD} )?(${ONE_SIGN}) is (?:the )?correct(?: answer)?\.?$`, 'iu');
const EXPLANATION = new RegExp(
  String.raw`${DECORATION}${EXPLANATION_WORD}(?:${COLON}|[*_]{0,2}$|(?= \(${SIGN}\)))`,
  'iu',
);
/** A word or two and a colon, before nothing but labels. */
const BY_SHAPE = new RegExp(String.raw`${DECORATION}(\p{L}[\p{L}\p{M} ]{0,24}) ?[:：] ?(${SIGNS})\.?$`, 'u');
/** ExamView writes a question's points and difficulty after its answer. */
const EXAMVIEW_FIELDS = /\s(?:PTS|DIF|REF|OBJ|TOP|MSC):\s.*/;
const SPACED_BRACKET = new RegExp(String.raw`^(${SIGN}) \)`, 'u');
const ONLY_SIGNS = new RegExp(String.raw`^(?:${SIGNS})[.。]?$`, 'u');

/** What follows the label of a line that gives the answer. It is empty if the answer stands below. */
export function answerOf(text: string): string | undefined {
  const match = WITH_COLON.exec(text) ?? WITH_VERB.exec(text) ?? WITHOUT_COLON.exec(text) ?? AFTER_ARROW.exec(text);
  if (!match) return IS_CORRECT.exec(text)?.[1];
  const value = text.slice(match[0].length).replace(EXAMVIEW_FIELDS, '').trim().replace(SPACED_BRACKET, '$1)');
  // On its own, or as a bullet, such a word is more likely an option or a term.
  if (value === '' && /^\W*(?:correct[ao]?|key)$|^[-*•] \p{L}+$/iu.test(text)) return undefined;
  return /^[*_(（[【]/.test(text) && !/[】\]]|[*_] ?$/.test(match[0]) && !/^[*-] /.test(text)
    ? value.replace(/[*_)）\]】]$/, '')
    : value;
}

export function explanationOf(text: string): string | undefined {
  const match = EXPLANATION.exec(text);
  return match && !/^[-*•] \p{L}+$/u.test(text) ? text.slice(match[0].length).trim() : undefined;
}

/** A line such as `Odgovor: B`, which has the shape of an answer in words that are not known. */
export function shapedAnswerOf(text: string): { word: string; value: string } | undefined {
  if (ONLY_SIGNS.test(text)) return { word: '', value: text };
  const [, word, value] = BY_SHAPE.exec(text) ?? [];
  return word && value ? { word: word.toLowerCase(), value } : undefined;
}

export const isOnlySigns = (text: string): boolean => ONLY_SIGNS.test(text);
