import type { Outcome, Person, Shown } from '../stand-ins/driver.ts';

/** One action, and the messages that it left on the screen. */
export interface Step {
  kind: 'typed' | 'uploaded' | 'tapped' | 'filled' | 'waited';
  what: string;
  outcome: Outcome;
}

/** Someone with no manual: they tap only what is on the latest screen, and answer what they are asked. */
export class Student {
  readonly person: Person;
  readonly transcript: Step[] = [];

  constructor(person: Person) {
    this.person = person;
  }

  /** The newest message with buttons. */
  get screen(): Shown {
    const shown = this.person.messages().findLast((message) => message.buttons.length > 0);
    if (!shown) throw new Error('No message has buttons');
    return shown;
  }

  get labels(): string[] {
    return this.screen.buttons.flat().map(({ label }) => label);
  }

  /** Sends each line, and gives the last outcome. */
  async send(first: string, ...more: string[]): Promise<Outcome> {
    const outcome = this.#note('typed', first, await this.person.send(first));
    return more.length > 0 ? this.send(more[0]!, ...more.slice(1)) : outcome;
  }

  async upload(name: string, content: Uint8Array | string, caption?: string): Promise<Outcome> {
    return this.#note('uploaded', name, await this.person.upload(name, content, caption));
  }

  /** Taps each label on the screen that the one before led to, and gives the last outcome. */
  async tap(first: string, ...more: string[]): Promise<Outcome> {
    const outcome = this.#note('tapped', first, await this.person.press(first, this.screen));
    return more.length > 0 ? this.tap(more[0]!, ...more.slice(1)) : outcome;
  }

  /** Answers what the bot has just asked, by label: in the form, or else as one message after another. */
  async answer(values: Record<string, string>): Promise<Outcome> {
    if (await this.#formOpens())
      return this.#note('filled', Object.values(values).join(' · '), await this.person.submit(values));
    return this.send(...(Object.values(values) as [string]));
  }

  /** Answers a question that has one field, whatever its label. */
  async reply(text: string): Promise<Outcome> {
    await this.#formOpens();
    return this.answer({ [this.transcript.at(-1)?.outcome.form?.fields[0]?.label ?? '']: text });
  }

  /** Changes one part of a card after Edit: a form has them all, and a chat asks which. */
  async change(part: string, text: string): Promise<Outcome> {
    if (!(await this.#formOpens())) await this.tap(part);
    return this.answer({ [part]: text });
  }

  /** Notes the newest message, which came with no action of theirs. */
  notice(what: string): Shown {
    const { screen } = this;
    this.#note('waited', what, { messages: [screen], text: screen.text });
    return screen;
  }

  /** A form that could not open at once has a button. */
  async #formOpens(): Promise<boolean> {
    const last = this.transcript.at(-1)?.outcome;
    if (last?.form) return true;
    return this.labels.includes('Open the form') && (await this.tap('Open the form')).form !== undefined;
  }

  #note(kind: Step['kind'], what: string, outcome: Outcome): Outcome {
    this.transcript.push({ kind, what, outcome });
    return outcome;
  }
}

/** Says Yes to every card, and gives the summary. */
export async function studyToTheEnd(student: Student): Promise<string> {
  while (student.labels.includes('Show answer')) await student.tap('Show answer', 'Yes');
  return student.screen.text;
}
