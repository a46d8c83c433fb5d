import { ordinals } from '../../lib/notes/card-sides.ts';
import { clozeCard, clozeNumbers } from '../../lib/notes/cloze.ts';
import type { MediaRef, NoteKind } from '../../lib/notes/note.ts';
import type { Progress } from '../../lib/notes/progress.ts';
import type { FileLimits, FileNote } from '../format.ts';
import type { HtmlText } from '../html.ts';
import { LATER_FIELDS } from '../writers/later-fields.ts';
import { type AnkiNote, type Card, CardRenderer, isEmpty } from './cards.ts';
import { fieldToOptions, fieldToText, OPTIONS_FIELD, readLaterFields, splitAnkiTags } from './field.ts';
import { type Losses, mediaPlaceholder, NO_ANSWER } from './losses.ts';
import type { MediaStore } from './media.ts';
import { isBlank } from './template.ts';

/** A row of the cards table: one card that Anki made from a note. */
export interface CardRow {
  ord: number;
  deck: string;
  progress?: Progress;
}

/** A note that is being built, with the Anki cards whose progress it takes. */
interface Draft {
  kind: NoteKind;
  guid: string;
  card: Card;
  rows: CardRow[];
}

/** Turns Anki's notes, which may make any cards at all, into plain, reversed and cloze ones. */
export class NoteMapper {
  private readonly renderer: CardRenderer;
  private readonly limits: FileLimits;
  private readonly media: MediaStore;
  private readonly losses: Losses;

  constructor(limits: FileLimits, media: MediaStore, losses: Losses) {
    this.renderer = new CardRenderer(limits);
    this.limits = limits;
    this.media = media;
    this.losses = losses;
  }

  /** `rows` are in the order of their templates. */
  map(note: AnkiNote, rows: CardRow[]): FileNote[] {
    if (!LATER_FIELDS.every((name) => note.fields.has(name))) return this.mapCards(note, rows);
    // Our own note types show the remark below the answer, so it is emptied before their cards are filled in.
    const fields = new Map([...note.fields].map(([name, html]) => [name, LATER_FIELDS.includes(name) ? '' : html]));
    const later = LATER_FIELDS.map((name) => note.fields.get(name) ?? '');
    const notes = this.mapCards({ ...note, fields }, rows);
    for (const made of notes) readLaterFields(made, later, this.limits);
    return notes;
  }

  private mapCards(note: AnkiNote, rows: CardRow[]): FileNote[] {
    const [first] = rows;
    if (!first) this.losses.add('cardless', this.title(note));
    if (first && isOcclusion(note)) this.losses.add('occlusion', '', rows.length);
    if (!first || isOcclusion(note)) return [];
    const drafts = note.type.cloze ? this.clozeDrafts(note, rows, first) : this.templateDrafts(note, rows);
    this.reportFields(note, drafts);
    return drafts.flatMap((draft) => this.finish(note, draft));
  }

  private templateDrafts(note: AnkiNote, rows: CardRow[]): Draft[] {
    const drafts = rows.map((row): Draft => {
      const guid = rows.length === 1 && row.ord === 0 ? note.guid : `${note.guid}:${row.ord}`;
      return { kind: 'plain', guid, card: this.renderer.card(note, row.ord, row.deck), rows: [{ ...row, ord: 0 }] };
    });
    const [forward, reverse] = drafts;
    if (!forward || !reverse || drafts.length > 2 || rows[0]?.deck !== rows[1]?.deck) return drafts;
    if (!mirror(forward.card, reverse.card)) return drafts;
    const card = { ...forward.card, used: [...forward.card.used, ...reverse.card.used] };
    return [{ kind: 'reversed', guid: note.guid, card, rows: rows.map((row, ord) => ({ ...row, ord })) }];
  }

  private clozeDrafts(note: AnkiNote, rows: CardRow[], first: CardRow): Draft[] {
    const texts = [...note.fields.values()];
    if (texts.some((html) => /\{\{c\d{4,}::/.test(html))) this.losses.add('hugeCloze', this.title(note));
    const [text, ...others] = texts.filter((html) => clozeNumbers(html).length > 0);
    // One text cannot stand for cards that each show different fields, or hide a picture.
    const varies = /\{\{[#^]c\d/.test(note.type.templates[0]?.front ?? '') || others.length > 0;
    if (text !== undefined && (varies || this.hidesMedia(text))) return this.templateDrafts(note, rows);

    const card = this.renderer.card(note, first.ord, first.deck, true);
    const ords = ordinals({ kind: 'cloze', front: card.front.text });
    if (ords.length === 0) {
      this.losses.add('noDeletion', card.front.text);
      return [{ kind: 'plain', guid: note.guid, card, rows: [{ ...first, ord: 0 }] }];
    }
    const kept = rows.filter((row) => ords.includes(row.ord));
    if (kept.length < rows.length) this.losses.add('blank', card.front.text, rows.length - kept.length);
    return [{ kind: 'cloze', guid: note.guid, card, rows: kept.length > 0 ? kept : [{ ord: 0, deck: first.deck }] }];
  }

  private hidesMedia(html: string): boolean {
    const hasMedia = (part: string): boolean => /<img|<audio|\[sound:/i.test(part);
    return hasMedia(html) && clozeNumbers(html).some((number) => clozeCard(html, number).answers.some(hasMedia));
  }

  private finish(note: AnkiNote, { kind, guid, card, rows }: Draft): FileNote[] {
    if (isEmpty(card.front)) {
      this.losses.add('blank', this.title(note));
      return [];
    }
    const media: MediaRef[] = [];
    const front = this.side(card.front, 'front', media);
    // A hint's picture would give the answer away if it came with the question.
    let back = this.side({ ...card.back, media: [...card.back.media, ...card.hint.media] }, 'back', media);
    if (kind !== 'cloze' && isEmpty(card.back)) {
      this.losses.add('noAnswer', front);
      back = NO_ANSWER;
    }
    const wrong = note.fields.get(OPTIONS_FIELD);
    const progress = rows.flatMap((row) => (row.progress ? [{ ...row.progress, ord: row.ord }] : []));
    const made: FileNote = {
      kind,
      front,
      back,
      hint: card.hint.text,
      options: wrong ? fieldToOptions(wrong, this.limits) : [],
      tags: splitAnkiTags(note.tags),
      media,
      deck: rows[0]?.deck || undefined,
      guid: note.guid ? guid : undefined,
    };
    if (progress.length > 0) made.progress = progress;
    return [made];
  }

  /** Gives the side's text, and adds its pictures and sounds to `media`. */
  private side(content: HtmlText, side: MediaRef['side'], media: MediaRef[]): string {
    const found = new Map<string, MediaRef>();
    for (const link of content.media) {
      const ref = this.media.find(link, side);
      if (ref) found.set(ref.hash, ref);
      else this.losses.addMedia(link);
    }
    for (const ref of found.values()) media.push(ref);
    return content.text || (found.size > 0 ? '' : mediaPlaceholder(content.media));
  }

  private reportFields(note: AnkiNote, drafts: Draft[]): void {
    const used = new Set(drafts.flatMap((draft) => draft.card.used));
    for (const [name, html] of note.fields) {
      if (!used.has(name) && name !== OPTIONS_FIELD && !isBlank(html)) this.losses.add('field', name);
    }
    for (const name of new Set(drafts.flatMap((draft) => draft.card.spoken))) this.losses.add('speech', name);
  }

  private title(note: AnkiNote): string {
    return fieldToText([...note.fields.values()].find(Boolean) ?? '', this.limits).text;
  }
}

/** Anki's own kind, or that of the Image Occlusion Enhanced add-on. */
function isOcclusion({ type, fields }: AnkiNote): boolean {
  // eslint-disable-next-line deckhand/no-sentences -- the add-on’s field names
  if (fields.has('Question Mask') && fields.has('Original Mask')) return true;
  return type.cloze && [...fields.values()].some((html) => html.includes('::image-occlusion:'));
}

function mirror(forward: Card, reverse: Card): boolean {
  const key = ({ text, media }: HtmlText): string => [text, ...media.map((link) => link.source)].join('\0');
  const sameHint = isEmpty(reverse.hint) || key(reverse.hint) === key(forward.hint);
  return sameHint && key(forward.front) === key(reverse.back) && key(forward.back) === key(reverse.front);
}
