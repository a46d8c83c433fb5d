import { de } from '../languages/de.ts';
import { languageOf } from '../languages/index.ts';
import { anywhere, type Language, unspaced } from '../languages/language.ts';
import { other } from '../languages/other.ts';
import { splitSentences } from '../sentences.ts';
import { isUnspaced, stemOf, wordsOf } from '../words.ts';

// Whether a passage bears a card out. It compares words, so it refuses some good cards, and it cannot tell which of a
// passage's own words is the right answer.

export type Unsupported = 'answer' | 'question' | 'negation';

/** The share of a question's own words that must come from the notes. The rest are its wording. */
const MIN_QUESTION_SHARE = 1 / 3;
/** An answer may open with a preposition this short that its passage lacks, as "in 1848" does. */
const MAX_OPENING_LENGTH = 2;

const FORMULA = /\$(?!\s)[^$\n]{1,300}\$(?!\d)/g;
const CHINESE_NUMBER = /[零一二两三四五六七八九十百千万亿]+/g;
const PARTICLES = /[的了和与及のはをがと]/g;
/** Those of Chinese and Japanese. Other languages' are among their function words. */
const QUESTION_WORDS = /为?什么|哪[里个些种一]?|多少|如何|怎[样么]|[谁誰何]|どこ|いつ|なぜ/g;
const SCRIPT_WITHOUT_SPACES = /[\u3040-\u30ff\u3400-\u9fff\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;
/** A number with its sign and decimals, a word, or a sign of mathematics. */
const UNIT = /(?:(?<![\p{L}\p{N}])-)?\d+(?:[.,]\d+)*|\p{L}[\p{L}\p{M}]*(?:'[st](?!\p{L}))?|[+=<>≤≥≠×÷%]/gu;

const NEGATIONS = [
  anywhere`(?<!or )not(?! only| just)|no(?! solo| sólo)|never|none|neither|nor|cannot|without|lacks?|lacking|[a-z]{2,6}n['’]t|
    nunca|jamás|ningun~|ningún|tampoco|sin(?= [a-zà-ÿ]{3})|ni|não(?! só| apenas)|nem|nenhum~|sem|
    nicht(?! nur)|kein~|nie|niemals|ohne|weder|ne|n(?=['’])|jamais|aucun~|sans|non|niet|geen|не(?! только)|нет|ни|без|никогда`,
  unspaced`不(?![同断仅但过论管])|没|沒|[无無](?![论論])|并非|並非|未(?![来來])|ない|なかった|ません|않|없|아니`,
];
/** In Portuguese "no" means "in the". */
const PORTUGUESE_NO = /(?<!\p{L})no(?!\p{L})/giu;
/** Where a negation stops applying. A comma does not end one: "no nucleus, mitochondria or vacuole". */
const CLAUSE_END = /[;；]|,? (?:but|whereas|pero|sino|mas|aber|sondern|mais|но|а) |，(?:但是?|而是?)/i;

function unitsOf(text: string): string[] {
  const spaced = text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('’', "'")
    .replaceAll('−', '-')
    .replace(/(?<=\d),(?=\d{3}(?!\d))/g, '')
    .replace(SCRIPT_WITHOUT_SPACES, (run) => ` ${run.replace(PARTICLES, ' ').replace(CHINESE_NUMBER, ' $& ')} `);
  return spaced.match(UNIT) ?? [];
}

/** How a unit is looked for. Only a run of a script without spaces may be a part of a longer one. */
function needleOf(unit: string): string {
  const isWhole = !isUnspaced(unit) || unit.replace(CHINESE_NUMBER, '') === '';
  return isWhole ? ` ${stemOf(unit)} ` : unit;
}

const haystackOf = (text: string): string =>
  unitsOf(text)
    .map((unit) => ` ${isUnspaced(unit) ? unit : stemOf(unit)} `)
    .join('');

/** Whether a text has these units in this order, so that "A causes B" does not bear out "B causes A". */
function holdsInOrder(text: string, units: readonly string[]): boolean {
  const haystack = haystackOf(text);
  let from = 0;
  return units.map(needleOf).every((needle) => {
    const at = haystack.indexOf(needle, from);
    from = at + needle.length;
    return at >= 0;
  });
}

/** The units of an answer that carry its meaning. "Before", "more" and "without" do. */
function claimOf(answer: string, { articles, termLinks, pronouns, functionWords }: Language): string[] {
  const units = unitsOf(answer);
  const isFiller = (unit: string, at: number): boolean =>
    at < units.length - 1 &&
    ([articles, termLinks, pronouns].some((words) => words.has(unit)) ||
      (at === 0 && unit.length <= MAX_OPENING_LENGTH && functionWords.has(unit)));
  return units.filter((unit, at) => !isFiller(unit, at));
}

function isNegated(text: string, language: Language): boolean {
  const words = language.functionWords.has('não') ? text.replace(PORTUGUESE_NO, '') : text;
  return NEGATIONS.some((negation) => negation.test(words));
}

/** Two characters are about a word of Chinese or Japanese. */
const pairsOf = (run: string): string[] => Array.from(run.slice(1), (_, at) => run.slice(at, at + 2));

const subjectWordsOf = (question: string, { functionWords, vagueWords }: Language): string[] =>
  unitsOf(question.replace(QUESTION_WORDS, ' '))
    .filter((unit) => !functionWords.has(unit) && !vagueWords.has(unit))
    .flatMap((unit) => (isUnspaced(unit) ? pairsOf(unit) : unit));

function countFound(units: readonly string[], text: string): number {
  const haystack = haystackOf(text);
  return units.filter((unit) => haystack.includes(needleOf(unit))).length;
}

/** The share of a question's own words that a text has, from 0 to 1. */
export function questionShare(question: string, text: string, language: Language): number {
  const words = subjectWordsOf(question, language);
  return words.length === 0 ? 0 : countFound(words, text) / words.length;
}

export const holdsAnswer = (text: string, answer: string, language: Language): boolean =>
  holdsInOrder(text, claimOf(answer, language));

function isQuestionSupported(question: string, notes: string, language: Language): boolean {
  // German writes every noun with a capital.
  const names = language === de ? [] : (question.match(/(?<=[\p{L},] )\p{Lu}\p{L}+/gu) ?? []).flatMap(unitsOf);
  const required = [...names, ...unitsOf(question).filter((unit) => /\d/.test(unit))];
  return (
    countFound(required, notes) === required.length && questionShare(question, notes, language) >= MIN_QUESTION_SHARE
  );
}

const formulasOf = (text: string): string[] => (text.match(FORMULA) ?? []).map((tex) => tex.replace(/[\s$]/g, ''));

/** The parts of a passage that a card can be read from. */
function groundsOf(question: string, claim: readonly string[], passage: string, language: Language): string[] {
  const sentences = splitSentences(passage);
  const isAsked = (text: string): boolean => isQuestionSupported(question, text, language);
  const stating = sentences.flatMap((text) => text.split(CLAUSE_END)).filter((text) => holdsInOrder(text, claim));
  if (stating.length === 0) return [passage];
  if (stating.some(isAsked)) return stating.filter(isAsked);
  // The answer may be a heading or a list's item, and the negation in the sentence that the question is made from.
  const asked = sentences.filter((text) => isAsked(text) && !holdsInOrder(text, claim));
  return [[...stating, ...asked].join('\n')];
}

export interface Evidence {
  /** The lines that the card points at. */
  passage: string;
  /** What a question may also draw on: the headings above the passage, and the lines just before it. */
  context: string;
  language?: Language;
}

/** What the passage does not bear out, if anything. */
export function unsupportedIn(question: string, answer: string, evidence: Evidence): Unsupported | undefined {
  const { passage, context, language = languageOf(passage) ?? other } = evidence;
  const claim = claimOf(answer, language);
  const written = passage.replace(/\s/g, '');
  if (wordsOf(answer).length === 0 || claim.length === 0 || !holdsInOrder(passage, claim)) return 'answer';
  if (!formulasOf(answer).every((formula) => written.includes(formula))) return 'answer';
  if (!isQuestionSupported(question, `${context}\n${passage}`, language)) return 'question';

  const isCardNegated = isNegated(`${question} ${answer}`, language);
  const agrees = (text: string): boolean => isNegated(text, language) === isCardNegated;
  return groundsOf(question, claim, passage, language).some(agrees) ? undefined : 'negation';
}
