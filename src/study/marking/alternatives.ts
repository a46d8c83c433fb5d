import { isUnit, romanValue } from './numbers.ts';

/** A longer answer is treated as prose, whose commas do not separate alternatives. */
const MAX_LIST_LENGTH = 300;
/** The most words in one alternative: between semicolons, between commas, and between commas after "to". */
const MAX_WORDS = { semicolon: 8, comma: 4, infinitive: 6 };
/** How many characters on each side of a bracket are read to tell a note from a part of a formula. */
const BRACKET_CONTEXT = { before: 6, after: 2 };

const BRACKETED = /\(([^()]*)\)|\[([^[\]]*)\]|【([^【】]*)】/g;
const NEGATION = /^(?:not?|non|never|un|in|nicht|pas|не|不)-?$/i;
const FUNCTION_BEFORE = /(?:^|[^\p{L}'])(?:[a-zα-ω]|sin|cos|tan|log|ln|exp|len|abs|max|min) ?$/iu;

function isParenthetical(content: string, before: string, after: string): boolean {
  if (!/[\p{L}\p{N}]/u.test(content) || NEGATION.test(content) || FUNCTION_BEFORE.test(before)) return false;
  if (/[-+*/=^_√<>] ?$/.test(before) || /^ ?[+*/=^]|^\d|^\(/.test(after)) return false;
  // iron (III) oxide
  if (/^[IVX]+$/.test(content) && romanValue(content.toLowerCase()) !== undefined) return false;
  if (/[+*=^]|^[a-z\d] ?- ?[a-z\d]$/.test(content) && !/\p{L}{3}/u.test(content)) return false;
  if (/[a-z\d)\]]$/i.test(before))
    return /^(?:e?s|[eun]|in|se)$/.test(content) || /[^\p{sc=Latin}\P{L}]/u.test(content);
  return true;
}

/** The text without its notes in brackets. Brackets that belong to a formula or a name stay. */
export function withoutParentheticals(text: string): string {
  const bare = text.replace(BRACKETED, (all: string, ...rest: unknown[]) => {
    const at = rest[3] as number;
    const before = text.slice(Math.max(0, at - BRACKET_CONTEXT.before), at);
    const after = text.slice(at + all.length, at + all.length + BRACKET_CONTEXT.after);
    return isParenthetical(all.slice(1, -1).trim(), before, after) ? '' : all;
  });
  return /[\p{L}\p{N}]/u.test(bare) ? bare.replace(/ +/g, ' ').trim() : text;
}

const ASKS_FOR_SEVERAL =
  /\b(?:(?:what|which|who)\b.*\b(?:are|were)|list|both|(?:the|name|which|what|all) (?:two|three|four|five|six|seven|\d+)|(?:two|three|four|five|\d+) \w+s|forms|parts)\b|^(?:\w+ )+\w+[^su]s$|\w[^su]s of \w/i;
const ASKS_FOR_ORDER = /\b(?:order|sequence|steps?|stages|phases|first|respectively|forms|parts|from .+ to)\b/i;

const asksForSeveral = (question: string): boolean => ASKS_FOR_SEVERAL.test(question.slice(0, MAX_LIST_LENGTH));

export const asksForAnyOrder = (question: string): boolean =>
  asksForSeveral(question) && !ASKS_FOR_ORDER.test(question);

const wordCount = (text: string): number => text.split(' ').length;

/** Whether the front is a factual question, and not a word or phrase to translate. */
const isQuizQuestion = (question: string): boolean =>
  /[?？]/.test(question) && !/\b(?:mean|means|meaning|say|translate|synonyms?|word|called)\b/i.test(question);

const split = (text: string, separator: RegExp): string[] =>
  text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);

/** Everything that a text lists, however it is separated. */
export const listedItems = (text: string): string[] => split(text, /[;,、،/|]| (?:or|and) /);

const FORMULA = /[=+*^<>{}_\\]|:\/\//;
/** Matches an item that continues a sentence, and so is not an alternative. */
const CONTINUATION =
  /^(?:and|but|then|so|not|which|who|that (?:is|are|has)|because|if|when|where|while|as|with|without|e\.g\.|i\.e\.|und|aber|et|mais|y|pero|и|но|а) |^(?:etc|please)\b/i;
const IDIOM =
  /\b(?:more or less|sooner or later|fight or flight|all or no|true or false|now or never|or (?:not|so|more|less|else)\b|either|whether)/i;
const QUANTITY =
  /^(?:mass|volume|distance|time|force|area|work|rise|run|charge|moles?|miles?|met(?:re|er)s?|hours?|seconds?|days?|years?|opposite|adjacent|hypotenuse|input|output|and)$/i;

function splitBySemicolon(text: string): string[] {
  const items = split(text, /;| [/|] /);
  const isList = items.every(
    (item) => wordCount(item) <= MAX_WORDS.semicolon && /\p{L}/u.test(item) && !CONTINUATION.test(item),
  );
  const isRatio = text.includes(' / ') && items.every((item) => QUANTITY.test(item) || isUnit(item));
  return isList && !isRatio ? items : [text];
}

/** "to meet, to see" offers a choice. "Paris, Texas" and "red, green and blue" do not. */
function splitByComma(text: string, question: string): string[] {
  if (IDIOM.test(text) || /\d|[.!?。]$/.test(text)) return [text];
  const items = split(text, /,? or |[,、،]/);
  const saysOr = text.includes(' or ');
  const isPlain = (item: string): boolean =>
    wordCount(item) <= (item.startsWith('to ') ? MAX_WORDS.infinitive : MAX_WORDS.comma) &&
    !CONTINUATION.test(item) &&
    !/ and |^[a-z]$/i.test(item);
  if (!items.every(isPlain)) return [text];
  // "a red or blue pen" is not "a red".
  if (saysOr) return new Set(items.map(wordCount)).size === 1 || items.length > 2 ? items : [text];
  // When the front is one word, the capital in "Big, large" comes from auto-capitalisation and does not mark a name.
  const isAutoCapitalised = /^\S+$/.test(question) && items.slice(1).every((item) => /^\p{Ll}/u.test(item));
  const isName = (item: string, index: number): boolean =>
    index === 0 ? !isAutoCapitalised && /^(?!I\b)\p{Lu}/u.test(item) : /^\p{Lu}\p{Ll}/u.test(item);
  return items.some(isName) || isQuizQuestion(question) ? [text] : items;
}

const SLASHED = /(?<![\p{L}\p{M}\d/.])[\p{L}\p{M}]+(?:\/[\p{L}\p{M}]+)+(?![\p{L}\p{M}\d/.])/u;

/** "he/she is" is "he is" or "she is", and "bueno/a" is "bueno". "km/h" and "TCP/IP" are one thing each. */
function expandSlash(text: string): string[] {
  const found = SLASHED.exec(text)?.[0];
  const words = found?.split('/') ?? [];
  const isMeasure =
    words.every((word) => isUnit(word) || QUANTITY.test(word)) || /^(?:and\/or|d\w\/d\w)$/.test(found ?? '');
  if (!found || isMeasure || words.some((word) => /^\p{Lu}+$/u.test(word))) return [];
  const isEnding = (word: string, index: number): boolean => index > 0 && /^(?:[aeo]s?|in)$/.test(word);
  const choices = words.filter((word, index) => !isEnding(word, index));
  return choices.some((word) => /^[a-z]$/.test(word)) ? [] : choices.map((word) => text.replace(found, word));
}

/** The alternatives that an answer lists, or none. It takes normalised text without parentheticals. */
export function alternatives(text: string, question: string): string[] {
  if (text.length > MAX_LIST_LENGTH || FORMULA.test(text) || asksForSeveral(question)) return [];
  const items = splitBySemicolon(text)
    .flatMap((item) => splitByComma(item, question))
    .flatMap((item) => [item, ...expandSlash(item)]);
  return items.filter((item) => item !== text);
}
