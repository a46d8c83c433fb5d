import type { ViewName } from '../../src/protocol/reply.ts';

/** Spellings that all do one thing. */
export interface Row {
  /** Sent first, by a user who has the sample deck and “Spanish”, and is looking at the decks. */
  after?: string[];
  lines: string[];
  /** What the reply holds. */
  says: RegExp;
  view?: ViewName;
  /** Lines sent afterwards, and what the reply to the last of them holds. */
  then?: [...string[], RegExp];
  refused?: boolean;
  privateOnly?: boolean;
}

export const SETUP = [
  'create Spanish',
  'add q/dog a/perro t/Pets h/Barks',
  'add q/bird a/pájaro',
  'add q/cat a/gato t/Pets',
  'decks',
];

const CARDS = ['open 2'];
const QUESTION = ['study 2'];
const ANSWER = ['study 2', 'flip'];
const PREVIEW = ['import n/Spanish\nsun\tsol\nmoon\tluna\nstar\testrella'];
const row = (after: string[], lines: string, says: RegExp, more: Partial<Row> = {}): Row => ({
  after,
  lines: lines.split(' ¦ '),
  says,
  ...more,
});
const listed = (text: RegExp): Partial<Row> => ({ then: ['list', text] });
const shown = (number: number, text: RegExp): Partial<Row> => ({ then: ['list', `show ${number}`, text] });
const summed = (text: RegExp): Partial<Row> => ({ then: ['stop', text] });

export const LANGUAGE: Record<string, Row[]> = {
  decks: [
    row(CARDS, 'decks ¦ DECKS ¦ back ¦ return ¦ cd ..', /Spanish\n\s*0 due · 3 new · 3 cards/, { view: 'decks' }),
    row([], 'create Ünits ¦ add n/Ünits ¦ newdeck Ünits ¦ addfolder Ünits', /Ünits · 0 cards/, { view: 'cards' }),
    row([], 'open 2 ¦ open spanish ¦ cd 2 ¦ select 2', /1\. dog → perro/, { view: 'cards' }),
    row([], 'rename 2 Español ¦ edit 2 n/Español ¦ editdeck 2 Español ¦ editfolder 2 Español', /2\. Español/),
    row([], 'delete 2 ¦ remove 2 ¦ deldeck 2 ¦ deletefolder 2', /Spanish/, {
      then: ['confirm', 'open Spanish', /no deck/i],
    }),
    row(CARDS, 'remove 2 ¦ deldeck 2', /Spanish/, { then: ['confirm', 'cd Spanish', /no deck/i] }),
    row(CARDS, 'rename 2 Español', /Español/, { then: ['decks', /2\. Español/] }),
    row(CARDS, 'cd 1', /Australia/),
    row([], 'merge 1 2 n/Both ¦ merge 1-2 n/Both', /Both/, { then: ['decks', /Both\n.*11 cards/] }),
    row([], 'find PAJARO ¦ search pajaro', /bird → pájaro/),
    row([], 'find span', /1\. Spanish/),
    row(['rename 2 Aa'], 'sort name', /1\. Aa/),
    row([], 'sort due ¦ sort created ¦ list', /1\. General knowledge/),
    row([], 'clear ¦ reset', /deck/, { then: ['confirm', /none yet/] }),
    row(CARDS, 'reset', /deck/, { then: ['confirm', /none yet/] }),
  ],
  cards: [
    row(
      CARDS,
      'add noon:12:00 ¦ add noon：12:00 ¦ add q/noon a/12:00 ¦ addc f/noon b/12:00 ¦ addm a/12:00 q/noon ¦ newcard q/x q/noon a/12:00',
      /noon/,
      listed(/4\. noon → 12:00/),
    ),
    row(CARDS, 'add a:1\nb:2', /2 cards/, { then: ['undo', /Spanish · 3 cards/] }),
    row(CARDS, 'add sun:::sol', /sun/, listed(/sun ⇄ sol/)),
    row(CARDS, 'add q/Speed in ft/s \\a/b? a/c', /Speed/, listed(/Speed in ft\/s a\/b\? → c/)),
    row(
      CARDS,
      'add q/Sky? a/blue i/red t/A t/B h/Up ¦ addm f/Sky? o/red o/blue b/2 t/A t/B h/Up',
      /Sky/,
      shown(4, /blue\s+Hint: Up\nWrong options: red\nTags: A, B/),
    ),
    row(
      CARDS,
      'add {{c1::Io}} orbits {{c2::Jupiter}} ¦ add ==Io== orbits ==Jupiter== ¦ addc f/_ orbits _ b/Io, Jupiter',
      /orbits/,
      listed(/\[Io\] orbits \[Jupiter\]/),
    ),
    row(CARDS, 'add DOG:Perro', /already/, { refused: true }),
    row(CARDS, 'add dog:can', /perro/, { then: ['cancel', 'list', /Spanish · 3 cards/] }),
    row(
      CARDS,
      'edit 1 a/can ¦ editc 1 b/can ¦ editm 1 a/can ¦ editcard 1 a/can ¦ edit 1 dog:can ¦ edit 1 :can',
      /Saved/,
      listed(/1\. dog → can/),
    ),
    row(CARDS, 'edit 1 hound:', /Saved/, listed(/1\. hound → perro/)),
    row(CARDS, 'edit 1 t/New ¦ edit 1 +t/New -t/Pets', /Saved/, shown(1, /Tags: New\n/)),
    row(CARDS, 'edit 1 h/ t/ i/', /Saved/, shown(1, /perro\s+Deck/)),
    row(CARDS, 'edit 1', /dog.*perro.*Barks/s),
    row(CARDS, 'delete 1-2 ¦ deletec 1 2 ¦ delcard 1,2', /2 cards/, listed(/1\. cat/)),
    row(CARDS, 'move 1 3 General knowledge', /Moved/, { then: ['decks', /10 cards/] }),
    row(CARDS, 'suspend 1,3', /Suspended/, listed(/gato \(suspended/)),
    row([...CARDS, 'suspend 1'], 'unsuspend 1', /dog → perro\n/),
    row(CARDS, 'show 2 ¦ open 2 ¦ select 2 ¦ selectc 2', /pájaro.*no attempts.*Search the web/s),
    row(CARDS, 'research 2', /Search the web/),
    row(CARDS, 'list t/pets ¦ learn Pets', /1\. dog.*\n2\. cat/),
    row(CARDS, 'list -t', /1\. bird/),
    row([...ANSWER, 'rate easy', 'stop', 'cd 2'], 'list easy', /1\. dog → perro\s+Tap/),
    row(CARDS, 'list normal ¦ list hard ¦ list due', /No cards match/),
    row(CARDS, 'find pets "gat" ¦ search GATO', /1\. cat/),
    row(CARDS, 'sort name', /1\. bird/),
    row(CARDS, 'sort score ¦ rank', /weakest first/),
    row(CARDS, 'sort due ¦ sort created', /1\. dog/),
    row(CARDS, 'schedule 2 tomorrow ¦ schedule 2 3 March ¦ schedule 2 2026-03-03', /tomorrow/),
    row([...CARDS, 'schedule 2 today'], 'due ¦ showdue ¦ due friday', /1\. bird/),
    row(CARDS, 'clear', /Spanish/, { then: ['confirm', /Spanish · 0 cards/] }),
  ],
  tags: [
    row([], 'tags', /Pets.*2/, { view: 'tags' }),
    row(['tags'], 'find pet', /1\. Pets/),
    row(['tags', 'find pet'], 'open 1', /dog.*cat/s),
    row(['tags', 'find pet'], 'edit 1 n/Animals', /Animals/, { then: ['study t/animals', /dog/] }),
    row(['tags', 'find pet'], 'delete 1', /Pets/, { then: ['cd Spanish', 'list -t', /3\. cat/] }),
  ],
  studying: [
    row([], 'study 2 ¦ study Spanish ¦ review 2', /1\/3.*dog/s, { view: 'study' }),
    row([], 'study', /1\/11/),
    row(CARDS, 'study ¦ play ¦ test ¦ testo ¦ choose', /Spanish.*1\/3/, { view: 'study' }),
    row([], 'study t/Pets ¦ play t/Pets ¦ test 2 2 ¦ choose Spanish 2', /1\/2/),
    row([], 'match 2 ¦ testm 2', /Questions.*Answers/s),
    row(['match 2'], '1 1', /Spanish/, summed(/1 attempt/)),
    row(['create Empty'], 'study', /no cards|empty/i, { refused: true }),
    row(QUESTION, 'flip ¦ flipcard ¦ reveal', /perro/),
    row(QUESTION, '/yes ¦ /rate good', /answer/i, { refused: true }),
    row(
      ANSWER,
      'yes ¦ y ¦ rate good ¦ rate hard ¦ rate easy ¦ classify easy ¦ classify normal ¦ classify hard ¦ answer c/1 ¦ answer c/2',
      /bird/,
      summed(/1 right, 0 wrong/),
    ),
    row(ANSWER, 'no ¦ n ¦ rate again ¦ answer c/0', /bird/, summed(/0 right, 1 wrong/)),
    row(QUESTION, 'ans perro ¦ Perro', /bird/, summed(/1 right/)),
    row(QUESTION, 'ans stop', /Not quite/),
    row(QUESTION, 'hint', /Barks/),
    row(['review 2'], 'next ¦ nextcard ¦ skip', /bird/),
    row(['review 2'], 'prev ¦ prevcard', /cat/),
    row(QUESTION, 'skip ¦ suspend', /bird/, { view: 'study' }),
    row(QUESTION, 'edit a/can', /Saved/, { view: 'study', then: ['flip', /can/] }),
    row([...ANSWER, 'yes'], 'undo', /dog/, summed(/No cards were answered/)),
    row([...ANSWER, 'no'], 'stop ¦ end ¦ endreview ¦ back ¦ exit ¦ quit', /1 attempt.*0%.*dog → perro/s),
  ],
  files: [
    row([], 'import n/Sky\nsun\tsol\nmoon\tluna', /2 cards.*Sky/),
    row(PREVIEW, 'confirm', /3 new/, { then: ['decks', /6 cards/] }),
    row(PREVIEW, 'cancel', /nothing/i, { then: ['decks', /3 cards/] }),
    row(PREVIEW, 'swap ¦ columns 2 1', /sol → sun/, { view: 'import' }),
    row(PREVIEW, 'separator tab ¦ encoding utf-8', /sun → sol/, { view: 'import' }),
    row(PREVIEW, 'fix 2 moon - la luna', /moon → la luna/, { view: 'import' }),
    row([], 'export 2 ¦ export 2 csv', /Spanish\.csv/),
    ...['txt', 'md', 'apkg', 'json'].map((end) =>
      row([], `export 1-2 ${end}`, new RegExp(`General knowledge\\.${end}.*Spanish\\.${end}`, 's')),
    ),
    row([], 'backup', /11 cards/),
  ],
  anywhere: [
    row([], 'help', /study/i),
    row([], 'help add', /\/add /),
    row([], 'start', /Spanish|Deckhand/),
    row([], 'undo', /Undid.*cat/),
    row(['undo'], 'redo', /Redid.*cat/),
    row([], 'history', /cat.*bird.*dog/s),
    row([], 'report ¦ stats ¦ report 2', /Report|report/),
    row([], 'settings', /Time zone/),
    row([], 'settings timezone Tokyo', /Tokyo/),
    row([], 'settings new 1', /1/, { then: ['study 2', /1\/1/] }),
    row([], 'settings reviews 77 ¦ settings retention 77', /77/),
    row([], 'settings buttons 4', /Again|4/),
    row([], 'theme dark ¦ t/dark ¦ theme t/dark ¦ settings theme dark', /dark/i, { then: ['settings', /dark/i] }),
    row([], 'remind 8pm ¦ remind 20:00', /20:00/),
    row(['remind 8pm'], 'remind off', /off/),
    row([], 'exam 2 20 March ¦ exam Spanish 2026-03-20', /in 18 days/),
    row(['exam 2 20 March'], 'exam 2 off', /usual schedule/),
    row([], 'share 2', /get \w+/),
    row(['share 2'], 'unshare 2', /Spanish/),
    row([], 'get AAAAAAAA', /code/i, { refused: true }),
    row([], 'link', /link \w+/, { privateOnly: true }),
    row([], 'link AAAAAAAA ¦ unlink', /link/i, { refused: true, privateOnly: true }),
    row([], 'quiz 2 ¦ leaderboard', /group/, { refused: true, privateOnly: true }),
    row([], 'forgetme', /for good/, { then: ['confirm', 'open Spanish', /no deck/i] }),
    row([], 'stduy', /Did you mean \/study/, { refused: true }),
    row([], 'flip', /works in/, { refused: true }),
  ],
};
