import { clozeCard, clozeNumbers } from '../../lib/notes/cloze.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { FileLimits } from '../format.ts';
import type { HtmlText } from '../html.ts';
import { fieldToText, OPTIONS_FIELD, textToField } from './field.ts';
import { compile, type Context, isBlank, render, type Rendered, type Template } from './template.ts';

export interface NoteType {
  name: string;
  cloze: boolean;
  fields: string[];
  templates: { name: string; front: string; back: string }[];
}

export interface AnkiNote {
  guid: string;
  type: NoteType;
  /** HTML by field name. */
  fields: Map<string, string>;
  tags: string;
}

/** A card as Anki would show it, without the question that its back repeats. */
export interface Card {
  front: HtmlText;
  back: HtmlText;
  hint: HtmlText;
  /** The fields that it shows or depends on. */
  used: string[];
  spoken: string[];
}

const ANSWER_RULE = /<hr\s+id\s*=\s*["']?answer\b[^<>]*>/i;
const NOTHING: HtmlText = { text: '', media: [] };

/** Fills in templates for one package, within its limits. */
export class CardRenderer {
  private readonly limits: FileLimits;
  private readonly compiled = new Map<string, Template>();
  private spent = 0;

  constructor(limits: FileLimits) {
    this.limits = limits;
  }

  /** With `keepDeletions`, a cloze card's front is the text with all its `{{c1::…}}` marks. */
  card(note: AnkiNote, ord: number, deck: string, keepDeletions = false): Card {
    const template = note.type.templates[note.type.cloze ? 0 : ord];
    if (!template) return { front: NOTHING, back: NOTHING, hint: NOTHING, used: [], spoken: [] };
    const value = (field: string): string =>
      note.fields.get(field) ?? textToField(builtIn(field, note, ord, deck, template.name));
    const side = (name: 'front' | 'back', cloze: Context['cloze']): Rendered =>
      render(this.template(template[name]), { value, cloze, spend: (size) => this.spend(size) }, name);
    const asked = side('front', (html) => (keepDeletions ? html : deletionCard(html, ord).question));
    const shown = side('back', (html) => (keepDeletions ? '' : deletionCard(html, ord).revealed) + '<hr id=answer>');

    const fields = (names: string[]): HtmlText => this.text([...new Set(names)].map(value).join('<br>'));
    let front = this.text(asked.html, true);
    if (isEmpty(front)) front = this.text(asked.html);
    if (isEmpty(front)) front = fields(asked.spoken);

    // Anki shows a typed field by comparing it with the attempt.
    const typed = [...asked.typed, ...shown.typed].filter((name) => !note.type.cloze && !shown.printed.includes(name));
    let back = join([fields(typed), this.answer(shown, front)]);
    const used = [asked, shown].flatMap((part) => [...part.printed, ...part.tested, ...part.typed, ...part.hints]);
    if (isEmpty(back) && !note.type.cloze) {
      // Some templates build their answer with a script.
      const rest = [...note.fields.keys()].filter((name) => name !== OPTIONS_FIELD && !used.includes(name));
      back = fields(rest);
      rest.forEach((name) => used.push(name));
    }
    const spoken = [...asked.spoken, ...shown.spoken].filter((name) => !isBlank(value(name)));
    return { front, back, hint: fields(asked.hints), used, spoken };
  }

  private answer({ html, printed }: Rendered, front: HtmlText): HtmlText {
    const rule = ANSWER_RULE.exec(html);
    if (rule) {
      const above = withoutQuestion(this.text(html.slice(0, rule.index)), front);
      return join([above, this.text(html.slice(rule.index + rule[0].length))]);
    }
    const whole = this.text(html);
    if (printed.includes('FrontSide') || !`${whole.text}\n`.startsWith(front.text && `${front.text}\n`)) return whole;
    const rest = { text: whole.text.slice(front.text.length).trim(), media: newMedia(whole, front) };
    return isEmpty(rest) ? whole : rest;
  }

  private text(html: string, skipHidden = false): HtmlText {
    return html ? fieldToText(html, this.limits, skipHidden) : NOTHING;
  }

  private template(source: string): Template {
    const template = this.compiled.get(source) ?? compile(source, this.limits.nesting);
    this.compiled.set(source, template);
    return template;
  }

  private spend(characters: number): void {
    this.spent += characters;
    if (this.spent <= this.limits.unpackedBytes) return;
    throw new FileError(t('read-anki-too-much-text'));
  }
}

export function isEmpty({ text, media }: HtmlText): boolean {
  return text === '' && media.length === 0;
}

/** `FrontSide` is among those left blank, since the question is kept apart. */
function builtIn(field: string, note: AnkiNote, ord: number, deck: string, cardName: string): string {
  if (field === 'Tags') return note.tags.trim();
  if (field === 'Type') return note.type.name;
  if (field === 'Deck') return deck;
  if (field === 'Subdeck') return deck.split('::').at(-1) ?? '';
  if (field === 'Card') return cardName;
  return note.type.cloze && field === `c${ord + 1}` ? '1' : '';
}

/** Anki shows a cloze field only on the cards that hide something in it. */
function deletionCard(html: string, ord: number): { question: string; revealed: string } {
  return clozeNumbers(html).includes(ord + 1) ? clozeCard(html, ord + 1) : { question: '', revealed: '' };
}

function withoutQuestion(side: HtmlText, front: HtmlText): HtmlText {
  if (isEmpty(side)) return side;
  const asked = new Set(front.text.split('\n'));
  const lines = side.text.split('\n').filter((line) => !asked.has(line));
  return { text: lines.join('\n').trim(), media: newMedia(side, front) };
}

function newMedia(side: HtmlText, front: HtmlText): HtmlText['media'] {
  const asked = new Set(front.media.map((link) => link.source));
  return side.media.filter((link) => !asked.has(link.source));
}

function join(parts: HtmlText[]): HtmlText {
  const texts = parts.map((part) => part.text).filter(Boolean);
  return { text: texts.join('\n'), media: parts.flatMap((part) => part.media) };
}
