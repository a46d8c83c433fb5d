import { describe, expect, it } from 'vitest';
import { BOLD, docx, paragraph, pdf, type Printed, run, wordParts, wordTable, zip } from '../documents.ts';
import { doubts, read } from '../helpers.ts';
import { choicesIn, PLANETS, planets } from './helpers.ts';

async function expectPlanets(file: Uint8Array): Promise<void> {
  const parsed = await read(file);
  expect([choicesIn(parsed), doubts(parsed)]).toEqual([PLANETS, []]);
}

describe('Word', () => {
  const question = (text: string, number: number): string => paragraph(run(`${number}. ${text}`, BOLD));

  it.each([
    BOLD,
    '<w:highlight w:val="yellow"/>',
    '<w:shd w:fill="FFFF00"/>',
    '<w:u w:val="single"/>',
    '<w:color w:val="FF0000"/>',
  ])('takes the option in %s, or the one whose letter is', async (style) => {
    const whole = planets({
      question,
      option: (text, letter, isRight) => paragraph(run(`${letter}. ${text}`, isRight ? style : '')),
    });
    await expectPlanets(docx(...whole.flat()));
    const letters = planets({
      question,
      option: (text, letter, isRight) => run(letter, isRight ? style : '') + run(`. ${text}\t`),
    });
    await expectPlanets(docx(...letters.flatMap(([first = '', ...options]) => [first, paragraph(options.join(''))])));
  });

  it('takes an option that is only punctuation', async () => {
    const file = docx(paragraph('1. Full stop?'), paragraph('A. ;'), paragraph(run('B. ') + run('.', BOLD)));
    expect(choicesIn(await read(file))).toEqual(['Full stop? → . (;)']);
  });

  it('takes green beside red', async () => {
    const option = (text: string, letter: string, isRight: boolean): string =>
      paragraph(run(`${letter}. ${text}`, `<w:color w:val="${isRight ? '00B050' : 'FF0000'}"/>`));
    await expectPlanets(docx(...planets({ question, option }).flat()));
  });

  it.each([false, true])('counts automatic numbers and letters (typed numbers too: %s)', async (isTyped) => {
    const item = (text: string, level: number, list = 1): string =>
      paragraph(text, `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${list}"/></w:numPr>`);
    const level = (at: number, format: string): string =>
      `<w:lvl w:ilvl="${at}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="%${at + 1}."/></w:lvl>`;
    const restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>';
    const list = (id: number, more = ''): string =>
      `<w:num w:numId="${id}"><w:abstractNumId w:val="0"/>${more}</w:num>`;
    const numbering = `<w:numbering><w:abstractNum w:abstractNumId="0">${level(0, 'decimal')}${level(1, 'lowerLetter')}</w:abstractNum>${list(1)}${list(2, restart)}</w:numbering>`;
    const questions = planets({
      question: (text, number) => item(isTyped ? `${number}. ${text}` : text, 0),
      option: (text) => item(text, 1),
    });
    const body = wordParts(...questions.flat(), paragraph('Answers:'), item('b', 0, 2), item('a', 0, 2));
    await expectPlanets(zip({ ...body, 'word/numbering.xml': numbering }));
  });

  it('reads options and a key from tables', async () => {
    const questions = planets({ question, option: (text, letter) => `${letter}. ${text}` });
    const key = wordTable([
      ['No.', '1', '2'],
      ['Key', 'B', 'A'],
    ]);
    await expectPlanets(
      docx(
        ...questions.flatMap(([first = '', ...options]) => [first, wordTable([options])]),
        paragraph('Answers'),
        key,
      ),
    );
  });
});

describe('PDF', () => {
  const question = (text: string, number: number): Printed => [72, number * 100, `${number}. ${text}`];
  const option = (text: string, letter: string, at: number): Printed => [90, (at + 1) * 16, `${letter}. ${text}`];
  /** Moves each question's other lines down to it. */
  const placed = (questions: Printed[][]): Printed[][] =>
    questions.map((lines) =>
      lines.map(([x, y, ...rest], at): Printed => [x, at === 0 ? y : y + (lines[0]?.[1] ?? 0), ...rest]),
    );
  const answer = (letter: string): Printed => [72, 66, `Answer: ${letter}`];

  it('takes the bold option', async () => {
    const questions = planets({
      question,
      option: (text, letter, isRight, at): Printed => [
        90,
        (at + 1) * 16,
        `${letter}. ${text}`,
        11,
        isRight ? 'bold' : undefined,
      ],
    });
    await expectPlanets(pdf(placed(questions).flat()));
  });

  it.each([
    ['coloured', (_: number): string => '1 0 0 rg'],
    ['highlighted', (y: number): string => `1 1 0 rg 90 ${y - 3} 48 14 re f 0 g`],
    ['underlined', (y: number): string => `90 ${y - 2} 46 0.6 re f`],
  ])('takes the %s option', async (_, decoration) => {
    const questions = placed(planets({ question, option: (text, letter, _isRight, at) => option(text, letter, at) }));
    const file = Buffer.from(pdf(questions.flat())).toString('latin1');
    const shown = /BT \S+ 11 Tf 90 (\d+) Td \(\w\. (?:Mars|Saturn)\) Tj ET/g;
    await expectPlanets(
      Buffer.from(
        file.replace(shown, (text, y: string) => `q ${decoration(Number(y))} ${text} Q`),
        'latin1',
      ),
    );
  });

  it('tells options side by side from two columns of questions', async () => {
    const beside = planets({
      question,
      answer,
      option: (text, letter, _, at): Printed => [72 + at * 150, 16, `${letter}. ${text}`],
    });
    await expectPlanets(pdf(placed(beside).flat()));
    const [left = [], right = []] = placed(
      planets({ question, answer, option: (text, letter, _, at) => option(text, letter, at) }),
    );
    await expectPlanets(pdf([...left, ...right.map(([x, y, text]): Printed => [x + 250, y - 100, text])]));
  });
});
