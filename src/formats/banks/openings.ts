import { BOLD_LINE } from '../document/document.ts';
import { QUESTION_WORD } from './words.ts';

/** The number or word that may open a question. */
export interface Opening {
  /** `word` is a word that is not known to mean “question”, before a number. */
  kind: 'label' | 'number' | 'word' | 'heading';
  /** The questions of a file mostly share it. */
  form: string;
  number?: number;
  /** What follows the number. */
  stop?: string;
  /** Where the question's own text starts. */
  length: number;
}

const LABELLED = new RegExp(
  String.raw`^[^\p{L}\p{N}\x60]{0,4}(?:${QUESTION_WORD}(?:[ .:#№-]{0,3}(?:\d{1,3}\.)?(\d{1,4})(?:\/\d{1,4}| of \d{1,4})?(?: ?[.:：．。、)）\]】–—-]{1,2}|(?=\s|$))|(?<!mcq|problem) ?[:：]|(?<=^q)[.)])|第 ?(\d{1,4}) ?[题題問][.:：．、]?)\s*`,
  'iu',
);
const NUMBERED =
  /^([(（[【#№]?) ?(?:\d{1,2}\.(?=\d{1,3}[.)]?\s))?(\d{1,4})(?: ?(\\?\.(?!\d{1,3}(?!\d|年))[-)]?|[．。、:：)）\]】]\.?|[-–](?=\s)|\t)|(?<=^[#№] ?\d{1,4})|(?<=\.\d{1,3})(?=\s)|$)\s*/;
/** A picture or a link in Markdown, which may be named after a question. */
const LINK = /^\W{0,3}\[[^\]]{0,200}\]\(/;
const WORD_AND_NUMBER = /^(\p{L}[\p{L}\p{M}]{1,14}(?= )|\p{Lu}(?=\d{1,4}[.:)] )) ?(\d{1,4})(?:[.:)]\s*|$)/u;
/** `#Q`, with no number of its own: one that follows is the question's first word. */
const SIGN_AND_Q = /^[#@]Q\s+(?!\d{1,4}(?:[.:)]\s|[.:)]?$))/;
/** The question's type before its number, as in `@mc 1)`. */
const TYPE_TAG = /^@[a-z]{1,12} +(?=\d{1,4}[.)]\s)/i;

export function openingOf(text: string, heading?: number): Opening | undefined {
  const signed = SIGN_AND_Q.exec(text)?.[0];
  if (signed) return { kind: 'label', form: 'label', length: signed.length };
  const tag = TYPE_TAG.exec(text)?.[0] ?? '';
  const opening = untaggedOpeningOf(text.slice(tag.length), heading);
  if (!opening) return undefined;
  // A number may be both drawn and typed.
  const isDoubled = opening.kind === 'number' && text.slice(opening.length) === text.slice(0, opening.length).trim();
  return { ...opening, length: isDoubled ? text.length : tag.length + opening.length };
}

function untaggedOpeningOf(text: string, heading?: number): Opening | undefined {
  const rank = heading !== undefined && heading < BOLD_LINE ? `#${heading}` : '';
  const labelled = LINK.test(text) ? null : LABELLED.exec(text);
  if (labelled) {
    const digits = labelled[1] ?? labelled[2];
    return { kind: 'label', form: 'label', number: digits ? Number(digits) : undefined, length: labelled[0].length };
  }
  const [whole, bracket = '', digits, stop = ''] = NUMBERED.exec(text) ?? [];
  if (whole && !LINK.test(text) && (stop || bracket || rank || whole.includes('.'))) {
    return { kind: 'number', form: `${rank}${bracket && '('}1`, number: Number(digits), stop, length: whole.length };
  }
  const [opening, word = '', count] = WORD_AND_NUMBER.exec(text) ?? [];
  if (opening) return { kind: 'word', form: word.toLowerCase(), number: Number(count), length: opening.length };
  return rank ? { kind: 'heading', form: rank, length: 0 } : undefined;
}
