import { DEFAULT_LIMITS } from '../../src/lib/limits.ts';
import { pdf, type Printed } from '../../test/formats/documents.ts';
import { seeded } from '../../test/support/random.ts';
import { type Figure, formatValue, measureAlternately, ratioOf, timed } from '../measure.ts';
import { draftByRules, readOutline } from '../product.ts';
import type { Site } from '../site.ts';

const SYLLABLES = 'ba ce di fo gu ha ki lo mu na pe ro su ta ve zu'.split(' ');
const LONG_BOOK = 500;
const PAGES_PER_CHAPTER = 10;
const DRAFTS = 200;
const ROUNDS = 5;

/** A made-up textbook with running heads, and on each page a section of eight paragraphs that define a term in bold. */
function textbook(pageCount: number, seed: number): Uint8Array {
  const random = seeded(seed);
  const pick = (): string => SYLLABLES[Math.floor(random() * SYLLABLES.length)]!;
  const word = (): string => pick() + pick() + pick();
  const paragraph = (y: number): Printed[] => [
    [72, y, `Ta${word()}`, 11, 'bold'],
    [128, y, `is the ${word()} of a ${word()} that forms when the ${word()} meets the`],
    [
      72,
      y + 14,
      `other ${word()} in a ${word()}. It was first described in ${1700 + Math.floor(random() * 300)}, when a ${word()} was`,
    ],
    [72, y + 28, `found in the ${word()} of the ${word()}. Most of the ${word()} is kept in the ${word()}`],
    [72, y + 42, `until the ${word()} has a use for it.`],
  ];
  const pages = Array.from({ length: pageCount }, (_, at): Printed[] => {
    const [chapter, section] = [Math.floor(at / PAGES_PER_CHAPTER) + 1, (at % PAGES_PER_CHAPTER) + 1];
    return [
      section === 1 ? [72, 80, `Chapter ${chapter} The ${word()}`, 20, 'bold'] : [72, 40, `Chapter ${chapter}`, 9],
      [72, 120, `${chapter}.${section} The ${word()} and its ${word()}`, 14, 'bold'],
      ...Array.from({ length: 8 }, (_, index) => paragraph(150 + index * 70)).flat(),
      [290, 810, String(at + 1), 9],
    ];
  });
  return pdf(...pages);
}

let books = 0;

/** Each book is a new one, since the reader remembers the last. */
async function readAndDraft(pageCount: number): Promise<{ reading: number; drafting: number }> {
  const bytes = textbook(pageCount, ++books);
  const started = performance.now();
  const outline = await readOutline({ name: 'book.pdf', bytes, limits: DEFAULT_LIMITS });
  const reading = performance.now() - started;
  let count = 0;
  const drafting = await timed(() => (count = draftByRules({ outline, limit: DRAFTS }).drafts.length));
  if (count < Math.min(pageCount, DRAFTS)) throw new Error(`Only ${count} drafts from ${pageCount} pages.`);
  return { reading, drafting };
}

/** In this process, as a worker does it. */
export async function* drafting(site: Site): AsyncGenerator<Figure> {
  const long = site.scaled(LONG_BOOK);
  const short = Math.round(long / 10);
  await readAndDraft(short);
  const rounds = await measureAlternately(
    ROUNDS,
    () => readAndDraft(long),
    () => readAndDraft(short),
  );
  yield {
    name: `Drafting by rules from ${formatValue(long)} pages, against reading them`,
    ...ratioOf(
      rounds.map(([book]) => [book.drafting, book.reading]),
      'ms',
    ),
    atMost: 2,
  };
  yield {
    name: `Reading and drafting ${formatValue(long)} pages against ${formatValue(short)}`,
    ...ratioOf(
      rounds.map(([a, b]) => [a.reading + a.drafting, b.reading + b.drafting]),
      'ms',
    ),
    atMost: 12,
  };
}
