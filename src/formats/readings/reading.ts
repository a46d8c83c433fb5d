import { type Localizable, t } from '../../protocol/phrase.ts';
import type { FileNote, ParsedFile, Problem, Source } from '../format.ts';
import { sampleEvenly } from '../table/table.ts';

/**
 * What a reading rests on, the strongest first.
 * - `declared`: the file says what it is, by a signature, a header or a tag.
 * - `confirmed`: the file's parts bear each other out, as when each answer names one of its question's options.
 * - `marked`: each card has a mark that is only written for cards, such as `Q:` or `::`.
 * - `structured`: cells that a program wrote, or headings that ask.
 * - `arranged`: lists and tables, which notes have too.
 * - `shaped`: only the shape of the text, which notes can have by chance.
 */
export type Basis = 'declared' | 'confirmed' | 'marked' | 'structured' | 'arranged' | 'shaped';

/** What speaks for a reading. Whether its cards look like cards is judged from them, in `flaws.ts`. */
export interface Evidence {
  basis: Basis;
  /** The fraction of the file that its cards account for. */
  coverage: number;
  /** It leaves out no more than a title, an introduction or a closing note. By default, a high coverage says so. */
  isWhole?: boolean;
  /** From 0 to 1: how closely the cards keep to one pattern. By default, 1. */
  regularity?: number;
  /** What it had to assume, in a sentence. The import then waits for the user. */
  doubt?: Localizable;
}

/** One way to read a file. */
export interface Reading {
  /** One word, which follows the `reading` command. */
  name: string;
  /** A few words that name it on a button. */
  label: Localizable;
  evidence: Evidence;
  /** Cards from all over the file, from the first on, by which it is judged. */
  sample: FileNote[];
  /** Called only for the reading that is chosen. */
  read(): ParsedFile;
}

/** Offers every reading that it has of a file, and none of a file that is not of its kind. */
export interface Reader {
  offer(source: Source): Reading[] | Promise<Reading[]>;
}

/** A format whose files say what they are, so that it has one reading and no rivals. */
export interface DeclaredFormat {
  accepts(source: Source): boolean;
  read(source: Source): ParsedFile | Promise<ParsedFile>;
}

/** The name of the reading that finds no cards, and leaves the file to be drafted from. */
export const PROSE = 'notes';

const SAMPLE = { first: 5, spread: 100 };

export const sampleNotes = (notes: FileNote[]): FileNote[] => [
  ...notes.slice(0, SAMPLE.first),
  ...sampleEvenly(notes.slice(SAMPLE.first), SAMPLE.spread),
];

/** The reading of a file that has been read already. */
export function readingOf(file: ParsedFile, about: Pick<Reading, 'name' | 'label' | 'evidence'>): Reading {
  return { ...about, sample: sampleNotes(file.notes), read: () => file };
}

export function declaredReading(file: ParsedFile): Reading {
  const evidence: Evidence = { basis: 'declared', coverage: 1 };
  if (file.isProse) return readingOf(file, { name: PROSE, label: t('reading-label-notes'), evidence });
  return readingOf(file, { name: file.format, label: file.format, evidence });
}

export const declared = (format: DeclaredFormat): Reader => ({
  offer: async (source) => (format.accepts(source) ? [declaredReading(await format.read(source))] : []),
});

/** The same reading, with something that its reader knows of the file added to the result. */
export const amended = (reading: Reading, amend: (file: ParsedFile) => ParsedFile): Reading => ({
  ...reading,
  read() {
    const file = reading.read();
    return file.isProse ? file : amend(file);
  },
});

export const withProblems = (reading: Reading, problems: Problem[]): Reading =>
  amended(reading, (file) => ({ ...file, problems: file.problems.concat(problems) }));
