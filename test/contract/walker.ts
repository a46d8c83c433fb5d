import { REGISTRY } from '../../src/app.ts';
import { LECTURE, notesOn, TERMS } from '../features/make/notes.ts';
import type { Outcome, Person, Shown } from '../stand-ins/driver.ts';
import { seeded } from '../support/random.ts';
import { flag, SOUND, SPANISH } from './files.ts';

const EXAMPLES = REGISTRY.commands.flatMap((command) => command.examples);
const WORDS = [...REGISTRY.byWord.keys()];
const WAYS_IN = ['/decks', '/resume', '/stop', '/cancel', '/study', '/tags', '/more'];

const TEXTS = [
  ...[
    '1',
    '2',
    '0',
    '-1',
    '1-3',
    '9-2',
    '1 2',
    '99999999999999999999',
    'id:1',
    'id:99',
    'off',
    'all',
    'yes',
    'tomorrow',
  ],
  ...['dog:perro', 'a:::b', 'q/Sky? a/blue i/red', '{{c1::Io}} orbits {{c2::Jupiter}}', 't/Science', 'n/Ünits', 'A::B'],
  ...[
    '"unclosed',
    '%_\\',
    '@everyone <b> ||x|| __init__',
    '```\ncode\n```',
    '$x^2$:four',
    '水:water',
    'שלום:peace',
    '👩‍🔬:🧪',
  ],
  ...[
    'Canberra',
    'Berlin',
    '08:30',
    'constructor',
    '__proto__',
    'a\u0000b',
    '\u202eabc',
    'x - y\nz - w\nodd line',
    'я'.repeat(150),
  ],
  LECTURE,
  `Long?:${'*word* '.repeat(250)}`,
];

const UPLOADS: [name: string, content: Uint8Array | string, caption?: string][] = [
  ['Spanish.txt', SPANISH],
  ['Spanish.txt', `${SPANISH}fish\tpez\nno answer here\ndog\tcan\n`],
  ['Many.csv', Array.from({ length: 45 }, (_, at) => `question ${at},answer ${at}`).join('\n')],
  ['Заметки *1*.md', '# Sun\nA star\n\n# Moon\nA satellite\n\nThe ==heart== pumps'],
  ['Long.txt', `Long?\t${'a_b '.repeat(1500)}\nShort?\tYes\n`],
  ['Lecture.md', LECTURE],
  ['Lecture 2.md', notesOn(TERMS), '/make 3'],
  ['empty.txt', ''],
  ['broken.apkg', 'PK\x03\x04 not a package'],
  ['flag.png', flag('green', 'white', 'red'), '/add Whose flag?:Italy'],
  ['flag.png', flag('blue', 'white', 'red')],
  ['song.mp3', SOUND, '/add Which bird?:Robin'],
];

/** Everything that a walker can send, apart from what it has been shown. */
export const WALKER_INPUTS = [
  ...EXAMPLES,
  ...WORDS,
  ...TEXTS,
  ...UPLOADS.flat().filter((part) => typeof part === 'string'),
];

const KEPT = 30;

/** What all the walkers have been shown, for presses on old screens and on other people's, and files to send back. */
export class Memory {
  readonly screens: Shown[] = [];
  readonly files: Shown['files'] = [];
  /** Lines such as `get CODE`, for someone else to send. */
  readonly codes: string[] = [];

  keep({ messages, text }: Outcome): void {
    this.screens.push(...messages.filter((message) => pressable(message).length > 0));
    // A chart that is sent back is read as notes, whose words would pass for untranslated text.
    this.files.push(...messages.flatMap(({ files }) => files).filter(({ name }) => !name.endsWith('.png')));
    this.codes.push(...(text.match(/\b(get|link) [A-Z\d-]{6,}/g) ?? []));
    for (const list of [this.screens, this.files, this.codes]) list.splice(0, Math.max(0, list.length - KEPT));
  }
}

const pressable = (message: Shown): string[] =>
  message.buttons.flat().flatMap(({ label, data }) => (data ? [label] : []));

export interface Move {
  kind: 'command' | 'text' | 'press' | 'stray press' | 'form' | 'upload';
  what: string;
  make(): Promise<Outcome>;
}

/** Someone who does things at random in one chat. */
export class Walker {
  readonly #person: Person;
  readonly #memory: Memory;
  readonly #random: () => number;
  #screen: Shown | undefined;
  #form: Outcome['form'];

  constructor(person: Person, memory: Memory, seed: number) {
    this.#person = person;
    this.#memory = memory;
    this.#random = seeded(seed);
  }

  choose(): Move {
    const { screens, codes } = this.#memory;
    const roll = this.#random();
    if (this.#form && roll < 0.85) return this.#fill(this.#form);
    if (roll < 0.58 && this.#screen) return this.#press('press', this.#screen);
    if (roll < 0.64 && screens.length > 0) return this.#press('stray press', this.#pick(screens));
    if (roll < 0.69) return this.#upload();
    if (roll < 0.7 && codes.length > 0) return this.#send(`/${this.#pick(codes)}`);
    if (roll < 0.76) return this.#send(this.#pick(WAYS_IN));
    if (roll < 0.86) return this.#send(`/${this.#pick(EXAMPLES)}`);
    if (roll < 0.94) return this.#send(`/${this.#pick(WORDS)} ${this.#random() < 0.7 ? this.#pick(TEXTS) : ''}`.trim());
    return this.#send(this.#pick(TEXTS));
  }

  see(outcome: Outcome): void {
    this.#form = outcome.form;
    this.#screen = outcome.messages.findLast((message) => pressable(message).length > 0) ?? this.#screen;
    this.#memory.keep(outcome);
  }

  #send(text: string): Move {
    return { kind: text.startsWith('/') ? 'command' : 'text', what: text, make: () => this.#person.send(text) };
  }

  #press(kind: Move['kind'], screen: Shown): Move {
    const label = this.#pick(pressable(screen));
    return { kind, what: label, make: () => this.#person.press(label, screen) };
  }

  #fill({ fields }: NonNullable<Outcome['form']>): Move {
    const filled = fields.filter((_, at) => this.#random() < (at < 2 ? 0.9 : 0.3));
    const values = Object.fromEntries(filled.map(({ name }) => [name, this.#pick(TEXTS)]));
    return { kind: 'form', what: JSON.stringify(values), make: () => this.#person.submit(values) };
  }

  #upload(): Move {
    const sentBack = this.#memory.files.length > 0 && this.#random() < 0.3 ? this.#pick(this.#memory.files) : undefined;
    const [name, content, caption] = sentBack ? [sentBack.name, sentBack.bytes] : this.#pick(UPLOADS);
    return { kind: 'upload', what: name, make: () => this.#person.upload(name, content, caption) };
  }

  #pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.#random() * items.length)]!;
  }
}
