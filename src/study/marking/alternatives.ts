import { isUnit, romanValue } from './numbers.ts';

/** A longer answer is an explanation, and its commas list nothing. */
const LONGEST_LIST = 300;

const BRACKETED = /\(([^()]*)\)|\[([^[\]]*)\]|【([^【】]*)】/g;
const NEGATION = /^(?:not?|non|never|un|in|nicht|pas|не|不)-?$/i;
const FUNCTION_BEFORE = /(?:^|[^\p{L}'])(?:[a-zα-ω]|sin|cos|tan|log|ln|exp|len|abs|max|min) ?$/iu;

function isRemark(content: string, before: string, after: string): boolean {
  if (!/[\p{L}\p{N}]/u.test(content) || NEGATION.test(content) || FUNCTION_BEFORE.test(before)) return false;
  if (/[-+*/=^_√<>] ?$/.test(before) || /^ ?[+*/=^]|^\d|^\(/.test(after)) return false;
  // iron (III) oxide
  if (/^[IVX]+$/.test(content) && romanValue(content.toLowerCase()) !== undefined) return false;
  if (/[+*=^]|^[a-z\d] ?- ?[a-z\d]$/.test(content) && !/\p{L}{3}/u.test(content)) return false;
  if (/[a-z\d)\]]$/i.test(before))
    return /^(?:e?s|[eun]|in|se)$/.test(content) || /[^\p{sc=Latin}\P{L}]/u.test(content);
  return true;
}

/** The text without bracketed remarks. Brackets that belong to a formula or a name stay. */
export function withoutRemarks(text: string): string {
  const bare = text.replace(BRACKETED, (all: string, ...rest: unknown[]) => {
    const at = rest[3] as number;
    const before = text.slice(Math.max(0, at - 6), at);
    const after = text.slice(at + all.length, at + all.length + 2);
    return isRemark(all.slice(1, -1).trim(), before, after) ? '' : all;
  });
  return /[\p{L}\p{N}]/u.test(bare) ? bare.replace(/ +/g, ' ').trim() : text;
}

const ASKS_FOR_SEVERAL =
  /\b(?:(?:what|which|who)\b.*\b(?:are|were)|list|both|(?:the|name|which|what|all) (?:two|three|four|five|six|seven|\d+)|(?:two|three|four|five|\d+) \w+s|forms|parts)\b|^(?:\w+ )+\w+[^su]s$|\w[^su]s of \w/i;
const ASKS_FOR_ORDER = /\b(?:order|sequence|steps?|stages|phases|first|respectively|forms|parts|from .+ to)\b/i;

const asksForSeveral = (question: string): boolean => ASKS_FOR_SEVERAL.test(question.slice(0, LONGEST_LIST));

export const asksForAnyOrder = (question: string): boolean =>
  asksForSeveral(question) && !ASKS_FOR_ORDER.test(question);

const wordCount = (text: string): number => text.split(' ').length;

/** As against a word or phrase to translate. */
const isQuizQuestion = (question: string): boolean =>
  /[?？]/.test(question) && !/\b(?:mean|means|meaning|say|translate|synonyms?|word|called)\b/i.test(question);

const split = (text: string, separator: RegExp): string[] =>
  text
    .split(separator)
    .map((piece) => piece.trim())
    .filter(Boolean);

/** Everything that a text lists, however it is separated. */
export const listedItems = (text: string): string[] => split(text, /[;,、،/|]| (?:or|and) /);

const FORMULA = /[=+*^<>{}_\\]|:\/\//;
const CONTINUES =
  /^(?:and|but|then|so|not|which|who|that (?:is|are|has)|because|if|when|where|while|as|with|without|e\.g\.|i\.e\.|und|aber|et|mais|y|pero|и|но|а) |^(?:etc|please)\b/i;
const IDIOM =
  /\b(?:more or less|sooner or later|fight or flight|all or no|true or false|now or never|or (?:not|so|more|less|else)\b|either|whether)/i;
const QUANTITY =
  /^(?:mass|volume|distance|time|force|area|work|rise|run|charge|moles?|miles?|met(?:re|er)s?|hours?|seconds?|days?|years?|opposite|adjacent|hypotenuse|input|output|and)$/i;

function bySemicolon(text: string): string[] {
  const pieces = split(text, /;| [/|] /);
  const isList = pieces.every((piece) => wordCount(piece) <= 8 && /\p{L}/u.test(piece) && !CONTINUES.test(piece));
  const isRatio = text.includes(' / ') && pieces.every((piece) => QUANTITY.test(piece) || isUnit(piece));
  return isList && !isRatio ? pieces : [text];
}

/** "to meet, to see" offers a choice. "Paris, Texas" and "red, green and blue" do not. */
function byComma(text: string, question: string): string[] {
  if (IDIOM.test(text) || /\d|[.!?。]$/.test(text)) return [text];
  const pieces = split(text, /,? or |[,、،]/);
  const saysOr = text.includes(' or ');
  const isPlain = (piece: string): boolean =>
    wordCount(piece) <= (piece.startsWith('to ') ? 6 : 4) && !CONTINUES.test(piece) && !/ and |^[a-z]$/i.test(piece);
  if (!pieces.every(isPlain)) return [text];
  // "a red or blue pen" is not "a red".
  if (saysOr) return new Set(pieces.map(wordCount)).size === 1 || pieces.length > 2 ? pieces : [text];
  // As the meaning of one word, "Big, large" has only the capital that a phone gave it.
  const phoneCapital = /^\S+$/.test(question) && pieces.slice(1).every((piece) => /^\p{Ll}/u.test(piece));
  const isName = (piece: string, index: number): boolean =>
    index === 0 ? !phoneCapital && /^(?!I\b)\p{Lu}/u.test(piece) : /^\p{Lu}\p{Ll}/u.test(piece);
  return pieces.some(isName) || isQuizQuestion(question) ? [text] : pieces;
}

const SLASHED = /(?<![\p{L}\p{M}\d/.])[\p{L}\p{M}]+(?:\/[\p{L}\p{M}]+)+(?![\p{L}\p{M}\d/.])/u;

/** "he/she is" is "he is" or "she is", and "bueno/a" is "bueno". "km/h" and "TCP/IP" are one thing each. */
function bySlash(text: string): string[] {
  const found = SLASHED.exec(text)?.[0];
  const words = found?.split('/') ?? [];
  const isMeasure =
    words.every((word) => isUnit(word) || QUANTITY.test(word)) || /^(?:and\/or|d\w\/d\w)$/.test(found ?? '');
  if (!found || isMeasure || words.some((word) => /^\p{Lu}+$/u.test(word))) return [];
  const isEnding = (word: string, index: number): boolean => index > 0 && /^(?:[aeo]s?|in)$/.test(word);
  const choices = words.filter((word, index) => !isEnding(word, index));
  return choices.some((word) => /^[a-z]$/.test(word)) ? [] : choices.map((word) => text.replace(found, word));
}

/** The answers that a text offers a choice of; none if it is one answer. Takes normalised text without remarks. */
export function alternatives(text: string, question: string): string[] {
  if (text.length > LONGEST_LIST || FORMULA.test(text) || asksForSeveral(question)) return [];
  const pieces = bySemicolon(text)
    .flatMap((piece) => byComma(piece, question))
    .flatMap((piece) => [piece, ...bySlash(piece)]);
  return pieces.filter((piece) => piece !== text);
}
