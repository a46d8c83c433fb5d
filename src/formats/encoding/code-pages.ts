import iconv from 'iconv-lite';

type Script =
  | 'western'
  | 'central-european'
  | 'baltic'
  | 'turkish'
  | 'cyrillic'
  | 'greek'
  | 'hebrew'
  | 'arabic'
  | 'japanese'
  | 'korean'
  | 'simplified-chinese'
  | 'traditional-chinese';

/** A legacy encoding, with a measure of how much a text looks like what people write in it. */
export interface CodePage {
  name: string;
  /** The writing that it is for, which selects its label. */
  script: Script;
  /** How common such files are, which settles a tie. */
  prior: number;
  /** Summed over the bytes beyond ASCII: about 1 for each that fits, and below 0 for each that does not. */
  score(text: string): number;
}

const PUNCTUATION = '\u00a0‘’“”„«»–—…•°€£§¿¡·×№';
const PINYIN = /[āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜü]/;
const BROKEN = /[\ufffd\x80-\x9f\ue000-\uf8ff]/;
const isAsciiLetter = (char = ''): boolean => /[a-z]/i.test(char);
const isLetter = (char = ''): boolean => /\p{L}/u.test(char);
const isLower = (char = ''): boolean => char !== char.toUpperCase();

function sumBeyondAscii(text: string, score: (char: string, at: number) => number): number {
  let sum = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (char >= '\x80') sum += BROKEN.test(char) ? -4 : score(char, at);
  }
  return sum;
}

function scoreSymbol(text: string, at: number): number {
  const char = text.charAt(at);
  const inWord = isLetter(text[at - 1]) && isLetter(text[at + 1]);
  if (PUNCTUATION.includes(char)) return inWord && !'’–—\u00a0'.includes(char) ? -0.5 : 0.8;
  return '²³½¼¾±µ÷©®™ºª´'.includes(char) && !inWord ? 0.3 : -1;
}

/** Accented letters stand among plain ones, and all belong to one language's alphabet. */
function latin(...alphabets: string[]): CodePage['score'] {
  const scoreIn = (text: string, alphabet: string): number =>
    sumBeyondAscii(text, (char, at) => {
      if (!isLetter(char) || 'µºª'.includes(char)) return scoreSymbol(text, at);
      const [before = ' ', after = ' '] = [text[at - 1], text[at + 1]];
      if (!isLower(char) && isLower(before)) return -1;
      const amongPlain = isAsciiLetter(before) || isAsciiLetter(after);
      if (!amongPlain && (before >= '\x80' || after >= '\x80')) return -0.3;
      if (alphabet.includes(char.toLowerCase().charAt(0))) return isLower(char) ? 1.1 : 0.9;
      return alphabets.some((other) => other.includes(char.toLowerCase())) ? 0.7 : 0;
    });
  return (text) => Math.max(...alphabets.map((alphabet) => scoreIn(text, alphabet)));
}

/** A script of its own makes whole words, mostly of small and frequent letters. */
function nonLatin(letters: RegExp, frequent: string): CodePage['score'] {
  return (text) =>
    sumBeyondAscii(text, (char, at) => {
      if (!isLetter(char)) return scoreSymbol(text, at);
      const small = char.toLowerCase();
      if (!letters.test(small) || isAsciiLetter(text[at - 1]) || isAsciiLetter(text[at + 1])) return -1;
      if (char !== small && isLower(text[at - 1])) return -1.5;
      const weight = frequent.includes(small) ? 1.25 : 0.65;
      if (!isLetter(text[at - 1]) && !isLetter(text[at + 1])) return weight / 2;
      return char !== small && isLetter(text[at - 1]) ? weight - 0.4 : weight;
    });
}

/** Each East Asian standard puts its everyday characters in one range of first bytes. */
function eastAsian(name: string, script: Script, everyday: [number, number], frequent: RegExp, weight = 1): CodePage {
  const lowestSecond = name === 'gb18030' || name === 'euc-kr' ? 0xa1 : 0x40;
  const scoreChar = (char: string): number => {
    if (frequent.test(char)) return 2.8;
    if (/[а-яёぁ-んァ-ヶ]/i.test(char)) return 2.1;
    if (/[\u3000-\u301f\uff01-\uff5e・…“”‘’—]/.test(char)) return 1.8;
    const [first = 0, second = 0] = iconv.encode(char, name);
    if (first >= everyday[0] && first <= everyday[1] && second >= lowestSecond) return 2 * weight;
    return /\p{Script=Han}/u.test(char) ? 0.2 : -0.3;
  };
  const score = (text: string): number =>
    sumBeyondAscii(text, (char, at) => {
      const touchesLatin = isAsciiLetter(text[at - 1]) || isAsciiLetter(text[at + 1]);
      return PINYIN.test(char) && touchesLatin ? 2.4 : scoreChar(char) - (touchesLatin ? 1.5 : 0);
    });
  return { name, script, prior: 0.02, score };
}

const western = latin('äöüß', 'àâçéèêëîïôùûœ', 'áéíóúñü', 'áàâãçéêíóôõú', 'àèéìòù', 'åäöé', 'æøåé', 'áðéíóúýþæö');
const central = latin('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'ăâîşţäöüß', 'čćđšž');
const cyrillic = nonLatin(/[а-яёіїєґўјљњћђџ]/, 'оеаинтсрвлкмдпу');
const JAPANESE = /[ぁ-んァ-ヶー日本人大年中学生時間水火木金土月山川]/;
const CHINESE = /[的一是不了人我在有他中大上你好子生水天小学學这這们們来來个個国國说說时時谢謝猫貓狗书書]/;
const KOREAN = new RegExp(
  '[이다는의에하고을가지기사서한리자아어도나시대수요구해안학물세국로인정일전상보주제부소장적동그게들만니스라우여성경과' +
    '화문원공마미비생신무내개치연관계조오방중트모위영교회선실유음식바행분발말간차용드르남입체진산파프크레코카감습합친강]',
);

export const CODE_PAGES: CodePage[] = [
  { name: 'windows-1252', script: 'western', prior: 0.14, score: western },
  { name: 'windows-1251', script: 'cyrillic', prior: 0.08, score: cyrillic },
  { name: 'windows-1250', script: 'central-european', prior: 0.02, score: central },
  eastAsian('shift_jis', 'japanese', [0x88, 0x98], JAPANESE, 1.1),
  eastAsian('gb18030', 'simplified-chinese', [0xb0, 0xd7], CHINESE, 1.05),
  eastAsian('big5', 'traditional-chinese', [0xa4, 0xc6], CHINESE),
  eastAsian('euc-kr', 'korean', [0xb0, 0xc8], KOREAN, 0.98),
  eastAsian('euc-jp', 'japanese', [0xb0, 0xcf], JAPANESE),
  { name: 'koi8-r', script: 'cyrillic', prior: 0, score: cyrillic },
  { name: 'cp866', script: 'cyrillic', prior: 0, score: cyrillic },
  { name: 'iso-8859-5', script: 'cyrillic', prior: -0.05, score: cyrillic },
  { name: 'macintosh', script: 'western', prior: 0, score: western },
  { name: 'cp850', script: 'western', prior: -0.02, score: western },
  { name: 'iso-8859-15', script: 'western', prior: 0, score: western },
  { name: 'iso-8859-2', script: 'central-european', prior: 0, score: central },
  { name: 'windows-1254', script: 'turkish', prior: 0, score: latin('çğıiöşüâ') },
  { name: 'windows-1257', script: 'baltic', prior: -0.05, score: latin('ąčęėįšųūž', 'āčēģīķļņšūž') },
  { name: 'windows-1253', script: 'greek', prior: -0.03, score: nonLatin(/[ά-ώ]/, 'αοιετσςνηυρπκμλάέίό') },
  { name: 'windows-1255', script: 'hebrew', prior: -0.08, score: nonLatin(/[א-ת]/, 'יוהלארתבמשם') },
  { name: 'windows-1256', script: 'arabic', prior: -0.08, score: nonLatin(/[\u0621-\u06d2]/, 'اليمونرتبةع') },
];
