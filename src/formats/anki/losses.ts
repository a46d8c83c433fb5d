import type { Problem } from '../format.ts';
import { DRAWING, type MediaLink } from '../html.ts';

const KINDS = {
  occlusion: { minor: false, label: 'Image occlusion cards, which a chat cannot show, were left out' },
  blank: { minor: false, label: 'Cards with a blank question in Anki were left out' },
  orphan: { minor: false, label: 'Cards whose text is missing from the package were left out' },
  cardless: { minor: false, label: 'Entries that make no card in Anki were left out' },
  hugeCloze: { minor: false, label: 'Blanks numbered above 999 were kept as ordinary text' },
  noAnswer: { minor: true, label: 'Cards with a blank answer in Anki were kept, for you to fill in' },
  noDeletion: { minor: true, label: 'Fill-in cards with no blank became ordinary cards' },
  field: { minor: true, label: 'Fields that no card shows were left out' },
  speech: { minor: true, label: 'Fields that Anki reads aloud have no sound here' },
  missing: { minor: true, label: 'Pictures and sounds that are not in this file were left out' },
  web: { minor: true, label: 'Pictures and sounds at web addresses were not fetched' },
  drawing: { minor: true, label: 'Drawings made in HTML were left out' },
  video: { minor: true, label: 'Videos were left out' },
};

export type Loss = keyof typeof KINDS;

const EXAMPLES = 5;
const EXAMPLE_LENGTH = 60;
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
      const { label, minor } = KINDS[kind];
      const shown = [...examples].slice(0, EXAMPLES).map((example) => `“${example}”`);
      const list = shown.length > 0 ? `: ${shown.join(', ')}${examples.size > EXAMPLES ? ' and more' : ''}` : '';
      return { message: `${label} (${count})${list}.`, minor };
    });
  }
}

/** Stands on a side that held nothing but media that could not be kept. */
export function mediaPlaceholder(links: MediaLink[]): string {
  return links
    .map(({ kind, source }) => `[${kind === 'image' ? 'picture' : kind}: ${excerpt(source, 300)}]`)
    .join('\n');
}

function excerpt(text: string, length = EXAMPLE_LENGTH): string {
  const start = text.slice(0, length).replace(/\s+/g, ' ').toWellFormed();
  return text.length > length ? `${start}…` : start;
}
