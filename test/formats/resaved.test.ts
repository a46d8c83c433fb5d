import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { cards, cardsOf, inEnglish, linesNamed, read, refusalCode } from './helpers.ts';

const LANGUAGES: [string, string[], string[]][] = [
  ['German', ['windows-1252', 'macintosh', 'cp850'], ['Tür', 'Straße', 'Käse', 'schön']],
  ['French', ['windows-1252', 'iso-8859-15', 'macintosh'], ['été', 'garçon', 'fenêtre', 'cœur']],
  ['Spanish', ['windows-1252'], ['niño', '¿Qué?', 'canción', 'árbol']],
  ['Polish', ['windows-1250', 'iso-8859-2'], ['książka', 'źródło', 'część', 'śnieg']],
  ['Russian', ['windows-1251', 'koi8-r', 'cp866'], ['кот', 'собака', 'Москва', 'вода']],
  ['Greek', ['windows-1253'], ['γάτα', 'σκύλος', 'θάλασσα', 'νερό']],
  ['Japanese', ['shift_jis', 'euc-jp'], ['猫', '食べる', 'ありがとう', '学校']],
  ['Japanese in kanji', ['shift_jis'], ['猫', '犬', '電車', '学校']],
  ['Chinese', ['gbk'], ['猫', '谢谢', '朋友', '学校']],
  ['Traditional Chinese', ['big5'], ['貓', '謝謝', '朋友', '學校']],
  ['Korean', ['euc-kr'], ['고양이', '감사합니다', '친구', '학교']],
];
const BACKS = ['one', 'two', 'three', 'four'];

type Layout = (front: string, back: string) => string;
const separated =
  (separator: string): Layout =>
  (front, back) =>
    front + separator + back;
const LAYOUTS: Record<string, [header: string, card: Layout]> = {
  ...Object.fromEntries(
    ['\t', ',', ';', '|', ' - ', ' – ', ' = ', ': ', '---', '::'].map((mark) => [
      JSON.stringify(mark),
      ['', separated(mark)],
    ]),
  ),
  'CSV with a header': ['Front,Back\n', (front, back) => `"${front}","${back}"`],
  'Know-It-All': ['Question,Answer,Hints,Option,Option,Option\n', (front, back) => `${front},${back},,,,`],
  'Q and A': ['', (front, back) => `Q: ${front}\nA: ${back}`],
  'a Markdown table': ['| Front | Back |\n|---|---|\n', (front, back) => `| ${front} | ${back} |`],
  details: ['', (front, back) => `<details><summary>${front}</summary>\n${back}\n</details>`],
};

const textOf = (fronts: string[], card: Layout, between = '\n'): string =>
  fronts.map((front, at) => card(front, BACKS[at] ?? '')).join(between);
const expected = (fronts: string[]): string[] => fronts.map((front, at) => `${front} → ${BACKS[at]}`);

describe.each(LANGUAGES)('a short list in %s', (_, codePages, fronts) => {
  it.each([...codePages, 'utf-8', 'utf-16le', 'utf-16be'])('is the same in %s', async (encoding) => {
    for (const addBOM of [false, true]) {
      expect(await cards(iconv.encode(textOf(fronts, separated('\t')), encoding, { addBOM }))).toEqual(
        expected(fronts),
      );
    }
  });
});

describe.each(Object.entries(LAYOUTS))('a list written with %s', (_, [header, card]) => {
  const fronts = ['Tür', 'Straße', 'Käse', 'schön'];
  const clean = header + textOf(fronts, card);
  it.each<[string, string | Uint8Array]>([
    ['Windows line ends', `${clean}\n`.replaceAll('\n', '\r\n')],
    ['old Mac line ends', clean.replaceAll('\n', '\r')],
    ['a title', `My German words\n\n${clean}`],
    ['a title right above', `My German words\n${clean}`],
    ['empty rows', `\n\n${header}${textOf(fronts, card, '\n\n')}\n\n \n`],
    ['spaces after each line', clean.replaceAll('\n', '  \n')],
    ['UTF-16', iconv.encode(clean, 'utf-16le')],
    ['a Western code page', iconv.encode(clean, 'windows-1252')],
  ])('is the same with %s', async (_how, content) => {
    expect(await cards(content)).toEqual(expected(fronts));
  });
});

describe('encodings', () => {
  it('says which code page it chose, and takes another', async () => {
    const bytes = iconv.encode('мир\tpeace', 'windows-1251');
    const guess = (await read(bytes)).guesses.find(({ about }) => about === 'encoding');
    expect(inEnglish(guess?.message)).toContain('windows-1251');
    expect(guess?.alternatives).toHaveLength(3);
    expect(await cards(bytes, { encoding: 'windows-1252' })).toEqual(['ìèð → peace']);
    expect(await refusalCode(bytes, { encoding: 'klingon' })).toBe('read-encoding-unknown');
  });

  it('reads Windows’ quotes and euro sign', async () => {
    expect(await cards(iconv.encode('“it’s”\t5 €', 'windows-1252'))).toEqual(['“it’s” → 5 €']);
  });

  it('keeps UTF-8 that has one bad byte, and names its line', async () => {
    const parsed = await read(Buffer.concat([Buffer.from('собака\tdog\nx'), Buffer.from([0xff]), Buffer.from('\ty')]));
    expect(cardsOf(parsed)[0]).toBe('собака → dog');
    expect(linesNamed(parsed)).toEqual([2]);
  });
});
