// The letters and numbers that label options.

/** An alphabet lists each label with the signs that are typed for it, such as a Cyrillic letter that looks Latin. */
export type Alphabet = readonly string[];

const alphabet = (signs: string): Alphabet => signs.split(',');

export const LATIN = alphabet('aаⓐ,bвⓑ,cсⓒ,dⓓ,eеⓔ,f,g,h,i,j');
export const DIGITS = alphabet('1①❶⑴,2②❷⑵,3③❸⑶,4④❹⑷,5⑤❺⑸,6⑥,7⑦,8⑧,9⑨');
export const ALPHABETS: Alphabet[] = [
  LATIN,
  alphabet('аa,б,в,г,д,еe,ж,з'),
  alphabet('αa,β,γ,δ,ε'),
  alphabet('أا,ب,ج,د,ه'),
  alphabet('א,ב,ג,ד,ה'),
  alphabet('क,ख,ग,घ'),
  alphabet('ক,খ,গ,ঘ'),
  alphabet('ก,ข,ค,ง,จ'),
  alphabet('가,나,다,라,마'),
  alphabet('ア,イ,ウ,エ,オ'),
  DIGITS,
];

const FULL_WIDTH_OFFSET = 0xfee0;

const folded = (sign: string): string =>
  (/[０-ｚ]/.test(sign) ? String.fromCharCode(sign.charCodeAt(0) - FULL_WIDTH_OFFSET) : sign).toLowerCase();

/** From 0, or -1 if the alphabet lacks the sign. */
export function placeIn(signs: Alphabet, sign: string): number {
  const wanted = folded(sign);
  return wanted.length === 1 ? signs.findIndex((each) => each.includes(wanted)) : -1;
}

const letters = ALPHABETS.filter((each) => each !== DIGITS).flatMap((each) => each.join(''));
const ownCase = [...new Set(letters.join(''))].join('');
export const LETTER = `[${ownCase}${ownCase.toUpperCase()}Ａ-Ｈａ-ｈ]`;
export const CIRCLED = '[①-⑨❶-❺⑴-⑸Ⓐ-Ⓔⓐ-ⓔ]';
export const TICK = '[✓✔✅☑☒√🗸]\\ufe0f?';

export interface Label {
  /** The letter or number. It is empty for a box or a bullet. */
  sign: string;
  /** `loose` is a letter with no stop after it. */
  kind: 'letter' | 'loose' | 'number' | 'box' | 'bullet';
  /** What stands around the sign, and its case. The options of one question share it. */
  form: string;
  /** Where the option's own text starts. */
  length: number;
  /** What stands before the sign, such as a star. */
  prefix: string;
}

const BULLET = String.raw`[-–*+•●○◦▪■·\uf0b7\uf0a7]`;
const BOX = String.raw`(?:\[[ xX✓✔*]?\]|\([ xX*]\)(?= )|[☐☑☒□◯🔘⬜])`;
const PREFIX = String.raw`(?:${BULLET}\s{1,4}|\d[.)]\s{1,4})?(?:(?:${BOX}|${TICK}|[❌✗✘]|\\?[*+]|→|->)\s{0,3})?(?:Option )?`;
const signed = (sign: string): string =>
  String.raw`([(（\[【]?) ?(${sign})(?: ?([)）\]】]\.?|[．、:：]|\.(?!\p{L}\.(?:\s|$))\)?-?)| [-–—](?= )|[-/](?= ))`;

const LETTERED = new RegExp(String.raw`^(${PREFIX})(?:${signed(LETTER)}|()(${CIRCLED})[.、]?())\s*`, 'u');
const LOOSE = new RegExp(String.raw`^(${PREFIX})([A-HＡ-Ｈ](?=[\s,，\p{sc=Han}“《]|$)[,，]?|[a-h](?=\t))\s*`, 'u');
const NUMBERED = new RegExp(
  String.raw`^((?:${BULLET}\s{0,4}|${TICK} ?)?(?:(?:Option|Choice) )?)${signed('[1-9](?!\\.\\d)')}\s*`,
  'u',
);
const BOXED = new RegExp(String.raw`^(?:(?:${BULLET}|\d[.)])\s{1,4})?${BOX}(?!\()\s*`, 'u');
const BULLETED = new RegExp(String.raw`^(?:${BULLET}\s+|[-+•](?=\p{L}))`, 'u');

function signedLabel(match: RegExpExecArray, kind: Label['kind']): Label {
  const [whole, prefix = '', opening = '', sign = match[6] ?? '', closing = ''] = match;
  const form = `${opening && '('}${sign === sign.toLowerCase() ? 'a' : 'A'}${/[)）\]】]/.test(closing) ? ')' : '.'}`;
  return { sign, kind, form: match[6] ? 'circled' : form, length: whole.length, prefix };
}

/** The label that opens a line, if it could be an option. */
export function labelOf(text: string): Label | undefined {
  const lettered = LETTERED.exec(text);
  const boxed = BOXED.exec(text)?.[0];
  // After a box, `a.out` is the option itself.
  if (lettered && !(boxed && /\.$/.test(lettered[0]))) return signedLabel(lettered, 'letter');
  if (boxed) return { sign: '', kind: 'box', form: 'box', length: boxed.length, prefix: boxed };
  const numbered = NUMBERED.exec(text);
  if (numbered) return signedLabel(numbered, 'number');
  const bullet = BULLETED.exec(text)?.[0];
  if (bullet) return { sign: '', kind: 'bullet', form: 'bullet', length: bullet.length, prefix: bullet };
  const [whole, prefix = '', sign = ''] = LOOSE.exec(text) ?? [];
  return whole ? { sign: sign.charAt(0), kind: 'loose', form: 'A.', length: whole.length, prefix } : undefined;
}

export const isLettered = (label: Label | undefined): label is Label =>
  label?.kind === 'letter' || label?.kind === 'loose';

export const opensOption = (text: string): boolean => LETTERED.test(text.trimStart());

export const opensFirstOption = (text: string): boolean => {
  const label = labelOf(text.trimStart());
  return label?.kind === 'letter' && ALPHABETS.some((each) => placeIn(each, label.sign) === 0);
};

/** Of all lines or cells, this fraction are options where the text is a bank. */
const MIN_OPTION_FRACTION = 0.25;

/** Whether these lines or cells are those of a bank, so that tabs and columns among them make no table of cards. */
export function holdsOptions(texts: string[]): boolean {
  const filled = texts.filter((text) => text.trim() !== '');
  const options = filled.filter(opensOption);
  const signs = new Set(options.map((text) => labelOf(text.trimStart())?.sign));
  return signs.size > 1 && options.length >= filled.length * MIN_OPTION_FRACTION && options.some(opensFirstOption);
}

/**
 * Whether a table only places options on the page, given the lines of each row.
 * A table of questions ends each row with its answer's letter.
 */
export const laysOutOptions = (rows: string[][]): boolean =>
  holdsOptions(rows.flat()) && !rows.some((texts) => texts.some(opensOption) && /^[A-H]$/.test(texts.at(-1) ?? ''));
