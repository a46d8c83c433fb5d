import { describe, expect, it } from 'vitest';
import { readClippings } from '../../../src/formats/outline/text/clippings.ts';
import { DAY_MS } from '../../../src/lib/notes/progress.ts';
import { zip } from '../documents.ts';
import { cards, cardsOf, doubts, read, refusalCode } from '../helpers.ts';
import { CROWD_ANKI, database, MNEMOSYNE_CARDS, MOCHI_DATA, MOCHI_EDN, vocabulary } from './examples.ts';

const JANUARY_5 = Date.UTC(2025, 0, 5) / DAY_MS;

describe('Logseq', () => {
  it('reads nested answers, blanks and tags, and no tasks', async () => {
    const text =
      '- DONE read\n\t- Arm? #card/bone #exam\n\t  id:: 1\n\t\t- [[Ulna]]\n\t\t- Radius\n- The {{cloze hip}} and {{cloze knee\\\\leg}} #card\n- {{cards [[x]]}}';
    expect((await read(text)).notes).toMatchObject([
      { front: 'Arm?', back: '- Ulna\n- Radius', tags: ['exam'], guid: '1' },
      { front: 'The {{c1::hip}} and {{c1::knee::leg}}', kind: 'cloze' },
    ]);
  });

  it('asks before taking blocks that have a schedule but no tag', async () => {
    const parsed = await read('- Arm? #cards/old\n  card-next-schedule:: 2025-01-05T10:00:00Z\n\t- Ulna');
    expect([cardsOf(parsed), doubts(parsed)]).toEqual([['Arm? → Ulna'], ['read-logseq-untagged']]);
  });
});

describe('RemNote', () => {
  it('reads each typed mark', async () => {
    const text =
      'Femur :: thigh bone\n  length ;; 48 cm\nulna << Elle\nrib <> Rippe\nEar? >>>\n  - Stapes\n  - Incus\nLeg? >>A)\n  - Tibia\n  - Ulna';
    expect((await read(text)).notes).toMatchObject([
      { front: 'Femur', back: 'thigh bone', kind: 'reversed' },
      { front: 'Femur\nlength', back: '48 cm' },
      { front: 'Elle', back: 'ulna' },
      { front: 'rib', kind: 'reversed' },
      { front: 'Ear?', back: '- Stapes\n- Incus' },
      { back: 'Tibia', options: ['Ulna'] },
    ]);
  });

  it('reads an export’s arrows and links', async () => {
    expect(await cards('- Arm? ↓ \n    - [Long bone](Long bone.md)\n- Leg?―Tibia')).toEqual([
      'Arm? → Long bone',
      'Leg? → Tibia',
    ]);
  });

  it.each([
    'a <> b\nc <> d',
    'a::b\nc::d',
    '# Shell\n\nAppend with >> to a file.\n\nIt keeps what is there.\n\nUse it for logs.\n\nMind the size.',
  ])('leaves %j alone', async (text) => {
    expect((await read(text)).format).not.toBe('remnote');
  });
});

describe('org-drill', () => {
  it('is not a page that quotes it', async () => {
    expect((await read('Q: How is a card written?\nA: Like this:\n```org\n* a :drill:\n** b\n```')).format).toBe(
      'markdown',
    );
  });

  it('takes angled delimiters and emphasis off a blank', async () => {
    const { notes } = await read('* Fact :drill:\nThe list [a] has <[/one/]> item, and its type is <[~List~]>.');
    expect(notes).toMatchObject([{ front: 'The list [a] has {{c1::one}} item, and its type is {{c1::`List`}}.' }]);
  });

  it('reads two sides, blanks and a schedule', async () => {
    const type = (name: string): string => `:PROPERTIES:\n:DRILL_CARD_TYPE: ${name}\n:DRILL_EASE: 2.4\n:END:`;
    const text = `* Noun :drill:arm:\nSCHEDULED: <2025-01-05 Sun>\n${type('twosided')}\nTranslate.\n** En\nulna\n** De\n/Elle/\n** Note\nlong\n* Item :drill:\n${type('hide1cloze')}\n[Hip|joint] and [knee||leg], $[0,1]$`;
    expect((await read(text)).notes).toMatchObject([
      {
        kind: 'reversed',
        front: 'ulna',
        back: 'Elle',
        remark: 'Note\nlong',
        tags: ['arm'],
        progress: [{ due: JANUARY_5, ease: 2.4 }, { ord: 1 }],
      },
      { front: '{{c1::Hip::joint}} and {{c2::knee::leg}}, $[0,1]$' },
    ]);
  });
});

describe('Mochi', () => {
  it('reads an archive’s decks, templates, pictures and reviews', async () => {
    expect((await read(zip({ 'data.json': MOCHI_DATA, 'attachments/x.png': 'picture' }))).notes).toMatchObject([
      {
        front: 'Which bone?',
        back: 'Femur',
        deck: 'Body::Bones',
        guid: 'c1',
        media: [{ name: 'x.png' }],
        progress: [{ due: JANUARY_5, interval: 4 }],
      },
      { front: 'ulna', back: 'Elle' },
    ]);
  });

  it('reads EDN, and Transit’s short form', async () => {
    expect((await read(zip({ 'data.edn': MOCHI_EDN }))).notes).toMatchObject([
      { front: 'The {{c1::femur}} is long', tags: ['leg'] },
    ]);
    const short = [
      '^ ',
      '~:version',
      2,
      '~:decks',
      [
        [
          '^ ',
          '~:cards',
          [
            ['^ ', '~:content', 'a\n---\nb'],
            ['^ ', '^3', 'c\n---\nd'],
          ],
        ],
      ],
    ];
    expect(await cards(zip({ 'data.json': JSON.stringify(short) }))).toEqual(['a → b', 'c → d']);
  });

  it('skips a header, and asks when the divider is Markdown’s own', async () => {
    expect(await cards('front\n---\nback\n%%%\na\n---\nb')).toEqual(['a → b']);
    expect(doubts(await read('rib\n---\nRippe\n***\nulna\n---\nElle'))).toEqual(['reading-mochi-assumed']);
  });
});

describe('Mnemosyne', () => {
  it('counts version 1’s days from its start', async () => {
    const item =
      '<item gr="4" e="2.1" l_rp="1" n_rp="4"><cat>Maths</cat><Q>a &lt; b\nso?</Q><A>&lt;$&gt;b&lt;/$&gt;</A></item>';
    expect(
      (await read(`<mnemosyne time_of_start="${Date.UTC(2025, 0, 1, 3) / 1000}">${item}</mnemosyne>`)).notes,
    ).toMatchObject([
      { front: 'a < b\nso?', back: '\\(b\\)', deck: 'Maths', progress: [{ due: JANUARY_5, interval: 3, ease: 2.1 }] },
    ]);
  });

  it('reads a .cards file', async () => {
    expect((await read(zip({ 'cards.xml': MNEMOSYNE_CARDS, METADATA: '', 'x.png': 'picture' }))).notes).toMatchObject([
      {
        kind: 'reversed',
        front: 'ulna',
        back: 'Elle',
        remark: 'forearm',
        deck: 'Body::Bones',
        media: [{ side: 'front' }],
        progress: [{ ord: 1, due: 13 }],
      },
      { front: 'The {{c1::femur::bone}} meets the {{c2::tibia}}' },
    ]);
  });

  it('reads its database, and refuses another', async () => {
    const sql = `CREATE TABLE facts AS SELECT 1 _id, 'f' id;
      CREATE TABLE data_for_fact AS SELECT 1 _fact_id, 'f' key, 'rib' value UNION SELECT 1, 'b', 'Rippe';
      CREATE TABLE cards AS SELECT 1 _id, 1 _fact_id, '1.1' fact_view_id;
      CREATE TABLE tags (_id, name); CREATE TABLE tags_for_card (_card_id, _tag_id);`;
    expect(await cards(database(sql))).toEqual(['rib → Rippe']);
    expect(await refusalCode(database('CREATE TABLE orders (id)'))).toBe('read-is-database');
  });
});

describe('CrowdAnki', () => {
  it('makes the cards that Anki would, and asks about missing pictures', async () => {
    const parsed = await read(CROWD_ANKI);
    expect(parsed.notes).toMatchObject([
      { kind: 'reversed', guid: 'g1', deck: 'Body::Bones' },
      { kind: 'plain', guid: 'g2', front: 'Area $a^2$' },
    ]);
    expect(doubts(parsed)).toEqual(['read-anki-loss-missing']);
    expect((await read(zip({ 'Body/deck.json': CROWD_ANKI, 'Body/media/x.png': 'picture' }))).media).toHaveLength(1);
  });
});

describe('YAML', () => {
  const name = 'a.yaml';

  it('keeps answers as they were written', async () => {
    expect(await cards('- {q: Version?, a: 1.10}\n- {q: Nothing?, a: null}', { name })).toEqual([
      'Version? → 1.10',
      'Nothing? → null',
    ]);
    expect(await cards('- rib: "Rippe"\n- ulna: Elle', { name })).toEqual(['rib → Rippe', 'ulna → Elle']);
  });

  it('finds several right options, and the explanation', async () => {
    const text =
      '- question: Arm?\n  options: [Ulna, Tibia, Radius]\n  correct: [0, 2]\n  explanation: Below the elbow';
    expect((await read(text)).notes).toMatchObject([
      { answers: ['Ulna', 'Radius'], options: ['Tibia'], remark: 'Below the elbow' },
    ]);
  });

  it('reads words that are the keys of their entries', async () => {
    expect(await cards('cards:\n  rib:\n    def: a curved bone\n    tags: [chest]', { name })).toEqual([
      'rib → a curved bone',
    ]);
  });

  it('names a repeated key', async () => {
    expect(doubts(await read('- question: a\n  answer: b\n  answer: c'))).toEqual(['read-yaml-repeated-key']);
  });

  it.each([
    ['- question: a\n  answer: "b', 'read-malformed-at-line'],
    [`a: ${'['.repeat(500)}`, 'read-too-deep'],
    ['a: &a\n  - *a', 'read-yaml-aliases'],
    [`a: &a [${'text,'.repeat(200)}]\nb: [${'*a,'.repeat(200)}]`, 'read-yaml-aliases'],
  ])('refuses bad file %#', async (text, code) => {
    expect(await refusalCode(text, { name })).toBe(code);
  });
});

describe('LaTeX', () => {
  it('keeps formulas and code, and writes out the author’s commands', async () => {
    const text = String.raw`\newcommand{\R}{\mathbb{R}}
% \card{old}{gone}
\begin{flashcard}[Sets]{\textbf{Caf\'e} 5\% of $x \in \R$?}\vspace*{\stretch{1}}
\begin{enumerate} \item one \item \verb|a%b| \end{enumerate}
\end{flashcard}`;
    expect((await read(text)).notes).toMatchObject([
      { front: 'Café 5% of $x \\in \\mathbb{R}$?', back: '1. one\n2. `a%b`', tags: ['Sets'], line: 3 },
    ]);
  });

  it.each([
    [String.raw`\flashcard{a}{b}{c} \flashcard{d}{e}{f}`, ['a → b\n\nc', 'd → e\n\nf']],
    [String.raw`\flashcard{T}{a}{b} \flashcard{T}{c}{d}`, ['a → b', 'c → d']],
    [String.raw`\begin{tcolorbox}[arc=0mm] a \tcblower b \end{tcolorbox}`, ['a → b']],
    ['\\newcommand{\\w}[2]{#1 #2}\n\\w{a}{b}\n\\w{c}{d}\n\\w{e}{f}', ['a → b', 'c → d', 'e → f']],
  ])('asks about the author’s own kind of card in %j', async (text, expected) => {
    const parsed = await read(text);
    expect([cardsOf(parsed), doubts(parsed)]).toEqual([expected, ['read-latex-sides-assumed']]);
  });

  it('takes an article for notes, and stops commands that multiply', async () => {
    expect((await read('\\documentclass{article}\na::b\nc::d')).isProse).toBe(true);
    expect(await refusalCode(`\\def\\a{${'\\a'.repeat(50)}}\n\\card{\\a}{b}`)).toBe('read-latex-expands');
  });
});

describe('Kindle', () => {
  it('hides the whole word once for each sentence, and names a word without one', async () => {
    const parsed = await read(vocabulary(['rib', 'Rib by rib, a crib.'], ['rib', 'Rib by rib, a crib.'], ['ulna', '']));
    expect(parsed.notes.map(({ front }) => front)).toEqual(['{{c1::Rib}} by {{c1::rib}}, a crib.']);
    expect(doubts(parsed)).toEqual(['read-kindle-no-sentence']);
  });

  it('counts the rows of a table that has a text key', async () => {
    const bytes = vocabulary(['rib', 'A rib.'], ['hip', 'A hip.']);
    expect(await cards(bytes, { limits: { importCards: 2 } })).toHaveLength(2);
    expect(await refusalCode(bytes, { limits: { importCards: 1 } })).toBe('read-too-many-cards-at-least');
  });

  it('reads clippings in any language, without bookmarks and earlier tries', async () => {
    const clippings = [
      'Knochen\n- Ihre Markierung auf Seite 3 | Hinzugefügt am 6. Januar 2025\n\nDie Elle',
      'Knochen\n- Ihr Lesezeichen auf Seite 4 | Hinzugefügt am 6. Januar 2025\n\n',
      '骨\n- 您在位置 #12的标注 | 添加于 2025年1月6日\n\n股骨最长。',
      'Knochen\n- Ihre Markierung auf Seite 3 | Hinzugefügt am 6. Januar 2025\n\nDie Elle ist lang.',
    ];
    const text = `==========\n${clippings.join('\n==========\n')}`;
    expect((await read(text)).format).toBe('kindle');
    expect(readClippings(text)).toMatchObject(
      ['Knochen', 'Die Elle ist lang.', '骨', '股骨最长。'].map((each) => ({ text: each })),
    );
  });
});
