import { describe, expect, it } from 'vitest';
import { xlsx } from '../documents.ts';
import { cards, cardsOf, doubts, read, refusalText } from '../helpers.ts';

describe('GIFT', () => {
  it.each([
    ['The hip {~is not~=is} a joint.', 'The hip [...] a joint. → is'],
    ['::t::[html]<b>Bones</b> in a hand?{#27:1}', 'Bones in a hand? → 27'],
    ['// note\nRibs float.{F#No#Yes}', 'Ribs float. → false'],
    ['Thigh bone?{=femur =os femoris =%50%leg}', 'Thigh bone? → femur / os femoris'],
    ['Sign\\: 1 \\= 1?{=\\{yes\\} ~no}', 'Sign: 1 = 1? → {yes}'],
    ['Solve $\\frac{x}{2}=1$ {\n~x = 1\n\n=x = 2\n}', 'Solve $\\frac{x}{2}=1$ → x = 2'],
    ['Language?{=C# ~C}', 'Language? → C#'],
    ['Arm bones?{~%50%Ulna ~%50%Radius ~%-100%Tibia}', 'Arm bones? → Ulna; Radius'],
  ])('reads %j', async (text, card) => {
    expect(await cards(text)).toEqual([card]);
  });

  it('makes a card of each pair and each gap, and names an essay', async () => {
    const parsed = await read(
      'Match {=arm -> ulna =leg -> tibia}\n\n::g::A {1:SA:=rib} and a {1:MC:~toe~=hip}.\n\nDiscuss. {}',
    );
    expect(parsed.notes.map(({ front }) => front)).toEqual([
      'Match\narm',
      'Match\nleg',
      'A {{c1::rib}} and a {{c2::hip}}.',
    ]);
    expect(doubts(parsed)).toEqual(['read-question-essay']);
  });

  it('keeps feedback and categories, and needs no blank lines', async () => {
    const text = '$CATEGORY: $course$/top/Arm\nA?{=a#Good ~b ####Why}\nB?{=b ~c}\n$CATEGORY: $course$/top/Leg\nC?{T}';
    expect((await read(text, { name: 'Body.gift' })).notes).toMatchObject([
      { front: 'A?', remark: 'Good\nWhy', deck: 'Body::Arm' },
      { front: 'B?' },
      { back: 'true', deck: 'Body::Leg' },
    ]);
  });

  it('leaves a table that quotes braces alone', async () => {
    const rows = Array.from({ length: 20 }, (_, at) => `word ${at},sense ${at},${at % 2 ? '~}' : '{='}`);
    expect(await cards(['Word,Meaning,Id', ...rows].join('\n'))).toHaveLength(20);
    expect(await cards('transpose\tA^{T}\ntap\t{T}')).toEqual(['transpose → A^{T}', 'tap → {T}']);
  });
});

describe('Moodle XML', () => {
  const question = (type: string, text: string, rest = '', files = ''): string =>
    `<question type="${type}"><questiontext format="html"><text><![CDATA[${text}]]></text>${files}</questiontext>${rest}</question>`;
  const answer = (fraction: number, text: string): string =>
    `<answer fraction="${fraction}"><text>${text}</text></answer>`;

  it('keeps each question’s own picture, though their names are the same', async () => {
    const pictured = (bytes: string): string =>
      question(
        'shortanswer',
        'Name it <img src="@@PLUGINFILE@@/a%20b.png">',
        answer(100, bytes),
        `<file name="a b.png" path="/">${btoa(bytes)}</file>`,
      );
    const parsed = await read(`<quiz>${pictured('one')}${pictured('two')}</quiz>`);
    expect(parsed.media.map(({ bytes }) => Buffer.from(bytes).toString())).toEqual(['one', 'two']);
    expect(doubts(parsed)).toEqual([]);
  });

  it('reads each kind, and names those that no card can ask', async () => {
    const parsed = await read(
      `<quiz>${[
        question(
          'multichoice',
          'Arm?',
          `<single>false</single>${answer(50, '(A) Ulna')}${answer(0, '(B) Tibia')}${answer(50, '(C) Radius')}`,
        ),
        question(
          'matching',
          'Where?',
          '<subquestion><text>Tibia</text><answer><text>leg</text></answer></subquestion>',
        ),
        question('cloze', 'A hand has {1:NUMERICAL:=27:0} bones'),
        question('essay', 'Discuss'),
        question('calculated', '{a}+{b}', answer(100, '{a}+{b}')),
        question('ddmarker', 'Drag'),
      ].join('')}</quiz>`,
    );
    expect(cardsOf(parsed)).toEqual([
      'Arm? → Ulna; Radius',
      'Where?\nTibia → leg',
      'A hand has [...] bones → A hand has 27 bones',
    ]);
    expect(doubts(parsed)).toEqual(['read-question-essay', 'read-question-calculated', 'read-question-dragged']);
  });
});

describe('quiz tables', () => {
  it.each([
    ['Question,A,B,C,Answer', 'B', 'Femur'],
    ['Question,Answer 3,Answer 2,Answer 1,Correct', '1', 'Rib'],
    ['question,option_a,option_b,option_c,correct', 'option_b', 'Femur'],
    ['Frage,Antwort 1,Antwort 2,Antwort 3,Richtig', '"1,3"', 'Ulna; Rib'],
    ['题目,选项A,选项B,选项C,答案', 'AC', 'Ulna; Rib'],
    ['Question,Choice 1,Choice 2,Choice 3,Correct answer', 'femur', 'Femur'],
    ['Question,Option1,Option2,Option3,Correct', '0', 'Ulna'],
  ])('finds the right option under %s', async (header, key, back) => {
    const parsed = await read(`${header},Explanation\nWhich bone?,Ulna,Femur,Rib,${key},See the chart`);
    expect(parsed.notes).toMatchObject([{ front: 'Which bone?', back, remark: 'See the chart' }]);
    expect(doubts(parsed)).toEqual([]);
  });

  it('reads a template: titles, spare rows, and numbers as options', async () => {
    const header = ['', 'Question - short', 'Answer 1 - short', 'Answer 2 - short', 'Time limit', 'Correct answer(s)'];
    const parsed = await read(
      xlsx({ Quiz: [['', 'Fill me in'], header, [1, 'Bones in a thumb?', 2, 1, 20, 1], [2], [3, '', '', '', 20]] }),
    );
    expect(cardsOf(parsed)).toEqual(['Bones in a thumb? → 2']);
    expect(doubts(parsed)).toEqual([]);
  });

  it('reads Quizizz’s blanks, and names its open questions and bad keys', async () => {
    const rows = [
      'Question Text,Question Type,Option 1,Option 2,Correct Answer,Time in seconds',
      'Its text (required),(optional),,,,',
      'A?,Multiple Choice,x,y,2,30',
      'B?,Fill-in-the-Blank,z,,,30',
      'C?,Open-Ended,,,,30',
      'D?,Checkbox,x,y,5,30',
    ];
    const parsed = await read(rows.join('\n'));
    expect(cardsOf(parsed)).toEqual(['A? → y', 'B? → z']);
    expect(doubts(parsed)).toEqual(['read-question-essay', 'read-quiz-key-unknown']);
  });

  it('names the column when every answer is missing', async () => {
    expect(await refusalText('Question,Option 1,Option 2,Correct One\nA?,x,y,\nB?,x,y,')).toContain('Correct One');
  });

  it('finds the options when one cell lists them', async () => {
    const text =
      'Question Name,Question Text,Answers,Correct\nQ1,Bones in a thumb?,2;1;3,2\nQ2,Longest bone?,Ulna;Femur,Femur';
    expect((await read(text)).notes).toMatchObject([
      { front: 'Bones in a thumb?', back: '2', options: ['1', '3'] },
      { back: 'Femur' },
    ]);
  });

  it('needs no header', async () => {
    expect(await cards('A?,x,y,z,B\nB?,u,v,w,A\nC?,r,s,t,C')).toEqual(['A? → y', 'B? → u', 'C? → t']);
  });

  it('keeps an answer that stands before its wrong options', async () => {
    expect(await cards('Question,Answer,Option 1,Option 2\n1+1,2,3,4\n0+1,1,5,6')).toEqual(['1+1 → 2', '0+1 → 1']);
  });

  it('takes the explanation of a plain table for its remark', async () => {
    expect((await read('Question,Answer,Explanation\nA?,x,since y')).notes).toMatchObject([
      { back: 'x', remark: 'since y' },
    ]);
  });
});
