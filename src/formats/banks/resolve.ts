import { CIRCLED, DIGITS, LATIN, LETTER, placeIn, TICK } from './labels.ts';
import type { Option, Question } from './question.ts';
import { EXPLANATION_WORD, OPTION_WORD, TRUTH_WORD, truthOf } from './words.ts';

// Works out which options an answer such as `B`, `2`, `b) Lima`, `Lima` or `A and C` points at.

export interface Resolved {
  right: Option[];
  /** The words after the answer, which explain it. */
  rest: string;
}

const IGNORED = /[\s`*_"'“”‘’\\]/;
const CLOSING_QUOTE = /^[`"”]/;
const LEAD = new RegExp(String.raw`^(?:[-•*_\x60\s]|${TICK}|${OPTION_WORD}\s)*`, 'iu');
const SIGN = new RegExp(
  String.raw`^[(（\[【]?(${LETTER}(?![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\d'’+#])|[1-9](?![.,]?\d{2}|\.?\d)|${CIRCLED})[*_\x60]{0,2}([)）\]】.．、:：번番]{0,2})\s*`,
  'u',
);
const RUN_TOGETHER =
  /^[(（[【]?([A-HＡ-ＨА-Е]{2,8}|[a-h]{2,8}(?=\W*$)|[1-9]{2,5}(?=\W*$))(?![A-Za-zА-я\d])[)）\]】.。]?/u;
const JOINER = /^(?:[\s,;，；、&/+|•-]|(?:and|und|et|y|e|и|và|dan|ve)\s|[和与及])*/iu;
/** What joins the labels of a list. The words after its last label say whether that option is right too. */
const LISTING = /^(?:[,，、&|]|(?:and|und|et|y|и|và)\s|[和与及])/u;
const SAID_RIGHT =
  /^(?:(?:are|sind|sont|son|são) (?:both |all |beide )?(?:correct|right|true|richtig|korrekt|corret)|because\b|верны|[两三四]项|都?正确)/iu;
const SAID_WRONG = /^(?:is|are|ist|sind) (?:wrong|incorrect|false|not|falsch|nicht)\b|^项?(?:错|不)/iu;
const TRUTH = new RegExp(
  String.raw`^[(（]?(${TRUTH_WORD})[)）]?(?=$|[.,;:!。，；]|\s+[-–—(（]|\s*${TICK}|\s*❌|\n)`,
  'iu',
);
const TRAILING = new RegExp(String.raw`^(?:[\s.,;:!。，；：)）*_\x60"”❌]|[-–—](?!\d)|${TICK})+`, 'u');

const EXPLANATION_LABEL = new RegExp(String.raw`^(?:\| ?)?${EXPLANATION_WORD} ?[:：]\s*`, 'iu');

/** What is left of a text that starts with an option's words, whatever its spacing and quotes. */
function after(text: string, option: string, exactCase = false): string | undefined {
  const wanted = option.replace(/(?<=.)[.。;；]$/, '');
  let at = 0;
  let matched = 0;
  for (const character of wanted.split('')) {
    if (IGNORED.test(character) && text[at] !== character) continue;
    while (text[at] !== character && IGNORED.test(text.charAt(at))) at++;
    const own = text.charAt(at++);
    if (exactCase ? own !== character : own.toLowerCase() !== character.toLowerCase()) return undefined;
    matched++;
  }
  if (matched === 0 || /^\w\w$/.test(text.slice(at - 1, at + 1))) return undefined;
  return text.slice(at).replace(CLOSING_QUOTE, '');
}

const tidy = (rest: string): string =>
  rest
    .replace(TRAILING, '')
    .replace(EXPLANATION_LABEL, '')
    .replace(/^[(（]([^()（）]*)[)）]\.?$/, '$1');

function named(text: string, options: Option[]): Option | undefined {
  for (const exactCase of [true, false]) {
    const same = options.filter((option) => tidy(after(text, option.text, exactCase) ?? '?') === '');
    if (new Set(same.map((option) => option.text)).size === 1) return same[0];
  }
  return undefined;
}

function labelled(sign: string, { options, alphabet, kind }: Question): Option | undefined {
  const isDigit = placeIn(DIGITS, sign) >= 0;
  // Among options that are numbers, a number that is not one of them is a mistake and no position.
  if (isDigit && alphabet !== DIGITS && (kind === 'bare' || options.some(({ text }) => /^\W?\d/.test(text))))
    return undefined;
  const place = placeIn(isDigit ? DIGITS : alphabet && alphabet !== DIGITS ? alphabet : LATIN, sign);
  const [option, twin] = options.filter((each) => each.place === place);
  return twin ? undefined : option;
}

const isUpperCase = (sign: string): boolean => sign !== sign.toLowerCase();

function byLabels(value: string, question: Question): Resolved | undefined {
  const together = RUN_TOGETHER.exec(value);
  if (together?.[1]) {
    const right = [...together[1]].map((sign) => labelled(sign, question));
    const isValid = right.every((option) => option !== undefined) && new Set(right).size === right.length;
    return isValid ? { right, rest: tidy(value.slice(together[0].length)) } : undefined;
  }
  const right: Option[] = [];
  let rest = value;
  for (let text = value; right.length < question.options.length; text = rest.replace(JOINER, '').replace(LEAD, '')) {
    const [whole, sign = '', stop] = SIGN.exec(text) ?? [];
    if (!whole) break;
    const option = labelled(sign, question);
    const following = text.slice(whole.length);
    const words = following.replace(/^[-–—(（] ?(?=\D)/, '');
    const afterWords = option && (after(following, option.text) ?? after(words, option.text));
    const endsThere =
      tidy(following) === '' ||
      /^\p{So}|^<br\b/u.test(following) ||
      /^[^\S\n]*\n/.test(text.slice(whole.trimEnd().length)) ||
      /^[|,;，；&/(（–—-]|^(?:and|und|et|y|e|и|và) /.test(following) ||
      SIGN.test(following);
    // “A” and “I” are words too, and what explains an answer may go on to name a wrong option.
    const isWord = !stop && !endsThere && (right.length > 0 || /^(?:[\p{Ll}\dAIАВЕ])$/u.test(sign));
    const isNewSentence =
      right.length > 0 && /[.。:]\s*$/.test(value.slice(0, value.length - rest.length)) && tidy(following) !== '';
    const isListed =
      (option?.place ?? -1) > (right.at(-1)?.place ?? Infinity) &&
      (LISTING.test(rest) || value.endsWith(`、${rest}`)) &&
      isUpperCase(sign) === isUpperCase(value.replace(/^\W/, '').charAt(0));
    if (afterWords === undefined && (isWord || isNewSentence)) {
      if (!isListed || SAID_WRONG.test(following)) break;
      if (!SAID_RIGHT.test(following)) return undefined;
    }
    if (!option) return undefined;
    const other = named(words, question.options);
    if (other && other.text !== option.text && !SIGN.test(following)) return undefined;
    right.push(option);
    // The option's words may be the start of a sentence.
    rest = afterWords === undefined || /^ (?:is|are|was|has) /.test(afterWords) ? following : afterWords;
  }
  // A further label among words that are not the option's own, or an “or”, leaves the answer open.
  if (
    right.length === 0 ||
    /^(?:or|oder|ou|или|或) ?\(?[A-H]\b|(?:[,;&\n]| (?:and|und|et|y|e|и)(?= )) ?\(?[A-H]\) /.test(rest.slice(0, 300))
  )
    return undefined;
  return { right, rest: tidy(rest) };
}

function byWords(value: string, options: Option[]): Resolved | undefined {
  const right: Option[] = [];
  const longestFirst = options.toSorted((a, b) => b.text.length - a.text.length);
  let rest = value;
  for (let text = value; right.length < options.length; text = rest.replace(JOINER, '')) {
    const option = longestFirst.find((each) => !right.includes(each) && after(text, each.text) !== undefined);
    if (!option) break;
    right.push(option);
    rest = after(text, option.text) ?? '';
  }
  const endsClearly = tidy(rest) === '' || (right.length === 1 && /^(?:[.。]\s|\s?[(（]|\s[-–—]\s)/.test(rest));
  return right.length > 0 && endsClearly ? { right, rest: tidy(rest) } : undefined;
}

/** The word for true or false that an answer starts with, and what follows it. */
export function truthIn(value: string): { word: string; rest: string } | undefined {
  const text = value.replace(LEAD, '') || value;
  const [whole, word] = TRUTH.exec(text) ?? [];
  return whole && word ? { word, rest: tidy(text.slice(whole.length)) } : undefined;
}

function byTruth(value: string, options: Option[]): Resolved | undefined {
  const { word = '', rest = '' } = truthIn(value) ?? {};
  const right = options.filter(({ text }) => truthOf(text)?.place === (truthOf(word)?.place ?? -1));
  return options.length === 2 && right.length === 1 ? { right, rest } : undefined;
}

/** Undefined if the answer points at no option, or at one by its label and at another by its words. */
export function resolve(statement: string, question: Question): Resolved | undefined {
  const { options, alphabet } = question;
  const value = statement.replace(LEAD, '');
  const whole = named(statement, options) ?? named(value, options);
  const isOwnLabel = alphabet !== undefined && placeIn(alphabet, value.replace(/[.)]$/, '')) >= 0;
  if (whole && !(isOwnLabel && byLabels(value, question))) return { right: [whole], rest: '' };
  return byLabels(value, question) ?? byWords(value, options) ?? byTruth(statement, options);
}
