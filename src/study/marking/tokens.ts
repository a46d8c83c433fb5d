import { isUnit, NUMBER } from './numbers.ts';

export interface Token {
  kind: 'word' | 'number' | 'sign';
  text: string;
  /** In lower case, and a word without its apostrophes. */
  key: string;
  /** A space comes before it. */
  spaced: boolean;
  /** Punctuation that carries no meaning where it stands. */
  optional: boolean;
}

// Each Chinese character is a token of its own, so a different one is never taken for a typo.
const LETTER = String.raw`(?:(?!\p{sc=Han})[\p{L}\p{M}])`;
const TOKEN = new RegExp(String.raw`( ?)(?:(${NUMBER})|(\p{sc=Han}|${LETTER}+(?:'${LETTER}+)*)|[^ ])`, 'gu');
/** The French and Italian article, which is a word of its own. */
const ELIDED_ARTICLE = /\b(l')(?=\p{L})/giu;

const lower = (word: string): string =>
  word.toLowerCase().replaceAll("'", '').replaceAll('ς', 'σ').replaceAll('i\u0307', 'i');

/** Takes normalised text. */
export function tokenise(text: string): Token[] {
  const tokens = Array.from(
    text.replace(ELIDED_ARTICLE, '$1 ').matchAll(TOKEN),
    ([all, space = '', number, word]): Token => {
      const own = all.slice(space.length);
      const kind = word ? 'word' : number ? 'number' : 'sign';
      return { kind, text: own, key: word ? lower(word) : own, spaced: space !== '', optional: false };
    },
  );
  // An answer such as `?` or `()` is nothing but its signs.
  if (tokens.every((token) => token.kind === 'sign')) return tokens;
  tokens.forEach((token, at) => {
    if (token.kind === 'sign') token.optional = !hasMeaning(token, tokens[at - 1], tokens[at + 1]);
  });
  markOptionalBrackets(tokens);
  return tokens;
}

const isLetter = (token?: Token): boolean => token?.kind === 'word' && /^[a-zα-ω]$/.test(token.key);
const isNumber = (token?: Token): boolean => token?.kind === 'number';
const isWord = (token?: Token): boolean => token?.kind === 'word';
const isOperand = (token?: Token): boolean => isNumber(token) || isLetter(token) || /^[()]$/.test(token?.text ?? '');

function hasMeaning(sign: Token, before?: Token, after?: Token): boolean {
  const touchesNext = after !== undefined && !after.spaced;
  switch (sign.text) {
    case '-':
      return isMinus(sign, before, after);
    case '/':
      return !isWord(before) || !isWord(after) || [before, after].some((side) => isUnit(side?.text ?? ''));
    case ':':
      return (isNumber(before) && isNumber(after)) || after?.text === '=' || [before?.text, after?.text].includes(':');
    case '!':
      return (!sign.spaced && isOperand(before)) || after?.text === '=' || (touchesNext && !isWord(before));
    case "'":
      return !sign.spaced && before?.key !== 'l' && (isLetter(before) || isNumber(before) || before?.text === "'");
    case '*':
      // 2*x is 2x.
      return !(isOperand(before) || (isWord(before) && !sign.spaced)) || !(isWord(after) || after?.text === '(');
    case '^':
      // m2 and Ca2+ are how m² and Ca²⁺ get typed.
      return !isWord(before) || !isNumber(after) || !/^(?:[ck]?m|mm|s|[A-Z][a-z])$/.test(before?.text ?? '');
    case '_':
      return !before || before.kind === 'sign' || !touchesNext || after.text === '_';
    case '°':
      return !/^[cf]$/.test(after?.key ?? '');
    case '.':
      return after?.text === '/';
    default:
      if (/[[\]{}]/.test(sign.text)) return true;
      if (/\p{Emoji_Presentation}|[®™~]/u.test(sign.text)) return sign.text === '~' && touchesNext && !isWord(after);
      return /[\p{S}#%‰&@\\§]/u.test(sign.text);
  }
}

/** A final "-" is a minus sign after a symbol of up to this many characters, as in "Cl-". */
const MAX_SYMBOL_BEFORE_MINUS = 2;

/** Tells a minus sign from the hyphen in "well-known" or "B-52", and from a dash between words. */
function isMinus(sign: Token, before?: Token, after?: Token): boolean {
  if (!after) return !sign.spaced && (before?.text.length ?? 0) <= MAX_SYMBOL_BEFORE_MINUS;
  if (!before || (before.kind === 'sign' && !/[,.;:!?"]/.test(before.text))) return true;
  if (after.text === '>' || ((sign.spaced || before.kind === 'sign') && !after.spaced)) return true;
  if (isNumber(after)) return isNumber(before) || (/^[a-z]$/.test(before.text) && !/[bf]/.test(before.text));
  return isOperand(before) && isOperand(after);
}

/** Round brackets are required when they group, as in `(a+b)*c` and `(0, 1]`, but not in `sin(x)` or around a note. */
function markOptionalBrackets(tokens: Token[]): void {
  const open: { bracket: Token; at: number; groups: boolean }[] = [];
  tokens.forEach((token, at) => {
    const inner = open.at(-1);
    if (token.text === '(' || token.text === '[') open.push({ bracket: token, at, groups: false });
    else if (inner && (token.text === ')' || token.text === ']')) {
      open.pop();
      const aroundWords = inner.bracket.spaced && isWord(tokens[inner.at + 1]);
      inner.bracket.optional = !inner.groups && (inner.bracket.text === '(' || aroundWords);
      token.optional = inner.bracket.optional;
    } else if (inner && token.kind === 'sign' && at > inner.at + 1) {
      inner.groups ||= token.text === ',' ? isOperand(tokens[at - 1]) : !token.optional && token.text !== '^';
    }
  });
}
