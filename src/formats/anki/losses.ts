import { listed, quoted, sentences, t } from '../../protocol/phrase.ts';
import type { Problem } from '../format.ts';
import { DRAWING, type MediaLink } from '../html.ts';

const KINDS = {
  occlusion: { minor: false, key: 'read-anki-loss-occlusion' },
  blank: { minor: false, key: 'read-anki-loss-blank' },
  orphan: { minor: false, key: 'read-anki-loss-orphan' },
  cardless: { minor: false, key: 'read-anki-loss-cardless' },
  hugeCloze: { minor: false, key: 'read-anki-loss-huge-cloze' },
  noAnswer: { minor: true, key: 'read-anki-loss-no-answer' },
  noDeletion: { minor: true, key: 'read-anki-loss-no-deletion' },
  field: { minor: true, key: 'read-anki-loss-field' },
  speech: { minor: true, key: 'read-anki-loss-speech' },
  missing: { minor: true, key: 'read-anki-loss-missing' },
  web: { minor: true, key: 'read-anki-loss-web' },
  drawing: { minor: true, key: 'read-anki-loss-drawing' },
  video: { minor: true, key: 'read-anki-loss-video' },
} as const;

export type Loss = keyof typeof KINDS;

const EXAMPLES = 5;
const EXAMPLE_LENGTH = 60;
// eslint-disable-next-line deckhand/no-sentences -- stored as card text, and compared when the deck is imported again
export const NO_ANSWER = '(no answer)';

/** What an import leaves behind, as one problem for each kind however large the deck. */
export class Losses {
  private readonly tallies = new Map<Loss, { count: number; examples: Set<string> }>();

  add(kind: Loss, example: string, count = 1): void {
    const tally = this.tallies.get(kind) ?? { count: 0, examples: new Set() };
    this.tallies.set(kind, tally);
    tally.count += count;
    if (example && tally.examples.size <= EXAMPLES) tally.examples.add(excerpt(example));
  }

  addMedia({ kind, source }: MediaLink): void {
    if (kind === 'video') this.add('video', source);
    else if (source === DRAWING) this.add('drawing', '');
    else this.add(/^(https?:)?\/\//i.test(source) ? 'web' : 'missing', source);
  }

  problems(): Problem[] {
    return [...this.tallies].map(([kind, { count, examples }]) => {
      const { key, minor } = KINDS[kind];
      const shown = listed([...examples].slice(0, EXAMPLES).map((example) => quoted(example, EXAMPLE_LENGTH)));
      const examplesKey = examples.size > EXAMPLES ? 'read-anki-loss-some-examples' : 'read-anki-loss-examples';
      return { message: sentences(t(key, { count }), examples.size > 0 && t(examplesKey, { examples: shown })), minor };
    });
  }
}

/** The text for a side that held nothing but media that could not be kept. */
export function mediaPlaceholder(links: MediaLink[]): string {
  return links
    .map(({ kind, source }) => `[${kind === 'image' ? 'picture' : kind}: ${excerpt(source, 300)}]`)
    .join('\n');
}

function excerpt(text: string, length = EXAMPLE_LENGTH): string {
  const start = text.slice(0, length).replace(/\s+/g, ' ').toWellFormed();
  return text.length > length ? `${start}…` : start;
}
