import { makeNote, type MediaRef, type Note } from '../../lib/notes/note.ts';
import { firstKey, t } from '../../protocol/phrase.ts';
import { Losses } from '../anki/losses.ts';
import { MediaStore } from '../anki/media.ts';
import type { FileNote, Problem } from '../format.ts';
import type { HtmlText, MediaLink } from '../html.ts';
import { quote } from '../quote.ts';
import type { Contents } from './app.ts';

/** Kinds of question that no card can ask. */
const UNASKABLE = {
  essay: 'read-question-essay',
  calculated: 'read-question-calculated',
  dragged: 'read-question-dragged',
  description: 'read-question-description',
  pictured: 'read-question-pictured',
  unanswered: 'read-question-unanswered',
  other: 'read-question-other',
} as const;

export type Unaskable = keyof typeof UNASKABLE;

export const unaskable = (kind: Unaskable, text: string, line?: number): Problem => ({
  line,
  message: t(UNASKABLE[kind], { text: quote(text) }),
});

export const textOnly = (text: string): HtmlText => ({ text, media: [] });

const MISSING_MEDIA: (string | undefined)[] = [
  'read-anki-loss-missing',
  'read-anki-loss-web',
  'read-anki-loss-drawing',
];

/** Gathers an app's notes with their pictures and sounds, and names what it cannot keep. */
export class Collector {
  readonly notes: FileNote[] = [];
  readonly problems: Problem[] = [];
  readonly losses = new Losses();
  readonly media: MediaStore;

  constructor(media = new MediaStore()) {
    this.media = media;
  }

  add(front: HtmlText, back: HtmlText, rest: Partial<FileNote> = {}): void {
    const media = [...this.find(front.media, 'front'), ...this.find(back.media, 'back')];
    const note: Note = makeNote({ front: front.text, back: back.text, media });
    this.notes.push({ ...note, ...rest });
  }

  leaveOut(kind: Unaskable, text: string, line?: number): void {
    this.problems.push(unaskable(kind, text, line));
  }

  /** A card may make no sense without its picture, so a missing one opens the preview. */
  contents(): Required<Omit<Contents, 'emptyDecks'>> {
    const losses = this.losses
      .problems()
      .map((loss) => (MISSING_MEDIA.includes(firstKey(loss.message)) ? { message: loss.message } : loss));
    return { notes: this.notes, media: this.media.files(), problems: this.problems.concat(losses) };
  }

  private find(links: MediaLink[], side: MediaRef['side']): MediaRef[] {
    const found = new Map<string, MediaRef>();
    for (const link of links) {
      const ref = this.media.find(link, side);
      if (ref) found.set(ref.hash, ref);
      else this.losses.addMedia(link);
    }
    return [...found.values()];
  }
}
