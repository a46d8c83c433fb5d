import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { deckNameOf } from '../deck-name.ts';
import { countCards, tooManyCards } from '../finish.ts';
import type { FileInput, Guess, Overrides, ParsedFile, Problem } from '../format.ts';
import { mergeResults } from '../parse-result.ts';
import { PART_MARK } from '../parts.ts';
import { proseFile } from '../prose.ts';
import { PROSE } from '../readings/reading.ts';
import { withoutId } from './names.ts';
import { withoutRepeats } from './notion.ts';
import { inFile, nothingReadable, problemsIn } from './problems.ts';
import { levelsOf, type Member, pathOf, Unpacked } from './unpack.ts';

type ReadFile = (input: FileInput) => Promise<ParsedFile>;
type Part = [Member, ParsedFile];

/** The name of the reading that takes the cards of those files that hold some, however many others hold notes. */
const FILES = 'files';

/** A ZIP of files, each of which is read as if it had been sent alone. */
export async function readZippedCards(input: FileInput, readFile: ReadFile): Promise<ParsedFile> {
  const { limits, overrides } = input;
  if (overrides.reading === PROSE) return proseFile('zip');
  const unpacked = new Unpacked(input.bytes, limits);
  const members = withoutRepeats(unpacked);
  const withCards: Part[] = [];
  const withProse: Member[] = [];
  let cards = 0;
  for await (const [member, file] of unpacked.each(members, (each) => readMember(each, overrides, readFile))) {
    if (file.isProse) withProse.push(member);
    else withCards.push([member, file]);
    if ((cards += countCards(file, limits)) > limits.importCards) throw tooManyCards(cards, limits, true);
    // Anki compresses media a second time, which the size of its package does not show.
    unpacked.charge(Math.max(file.media.reduce((sum, { bytes }) => sum + bytes.length, 0) - sizeOf(member, file), 0));
  }
  if (cards === 0 && withProse.length > 0) return proseFile('zip');
  if (withCards.length === 0) throw nothingReadable(unpacked.problems);
  const isChosen = Object.keys(overrides).length > 0;
  if (!isChosen && withProse.length > withCards.length && withCards.every(([, file]) => isInDoubt(file))) {
    const alternatives = [{ label: t('zip-reading-files'), value: FILES }];
    return {
      ...proseFile('zip'),
      guesses: [{ about: 'reading', message: t('reading-as-notes'), doubtful: false, alternatives }],
    };
  }
  const file = merge(withCards, withoutId(deckNameOf(input.name, '')), members.length === 1);
  const prose = withProse.map((member): Problem => ({ message: t('zip-file-is-prose', { name: pathOf(member) }) }));
  const guesses = prose.length > 0 ? withDrafting(file.guesses) : file.guesses;
  return { ...file, guesses, problems: [...prose, ...unpacked.problems, ...file.problems] };
}

const sizeOf = (member: Member, { media }: ParsedFile): number => (media.length > 0 ? member.read().length : 0);

const isInDoubt = ({ problems, guesses }: ParsedFile): boolean =>
  problems.some(({ minor }) => !minor) || guesses.some(({ doubtful }) => doubtful);

/** The reading that the user named may suit only some of the files. */
async function readMember(
  file: Omit<FileInput, 'overrides'>,
  overrides: Overrides,
  readFile: ReadFile,
): Promise<ParsedFile> {
  const { reading, ...others } = overrides;
  try {
    return await readFile({ ...file, overrides: reading === FILES ? others : overrides });
  } catch (error) {
    if (!(error instanceof FileError) || error.message !== 'reading-unknown') throw error;
    return readFile({ ...file, overrides: others });
  }
}

/** Offers to draft cards from the whole archive. */
function withDrafting(guesses: Guess[]): Guess[] {
  const message = t('reading-chosen', { reading: t('zip-reading-files') });
  const own = guesses.find(({ about }) => about === 'reading');
  const alternatives = (own?.alternatives ?? []).filter(({ value }) => value !== PROSE);
  alternatives.push({ label: t('reading-label-notes'), value: PROSE });
  return [
    { about: 'reading', message, doubtful: false, ...own, alternatives },
    ...guesses.filter((guess) => guess !== own),
  ];
}

function merge(parts: Part[], archiveName: string, isAlone: boolean): ParsedFile {
  const named = parts.map(([member, file]) => {
    const deckFor = (own?: string): string | undefined => {
      const levels = levelsOf(member);
      if (isAlone && (own !== undefined || archiveName !== '')) return own;
      return deckPath([archiveName, ...levels.slice(0, -1), ...(own?.split('::') ?? levels.slice(-1))]);
    };
    return {
      notes: file.notes.map((note) => Object.assign(note, { deck: deckFor(note.deck) })),
      emptyDecks: file.emptyDecks?.flatMap((deck) => deckFor(deck) ?? []) ?? [],
      problems: problemsIn(member, file.problems),
      guesses: file.guesses.map((guess) => ({ ...guess, message: inFile(member, guess.message) })),
    };
  });
  const { notes, problems, guesses } = mergeResults(named);
  // Only one guess of each kind is offered, and no other doubt may go unsaid.
  const doubts = named.flatMap((part) => part.guesses).filter((guess) => guess.doubtful && !guesses.includes(guess));
  const media = new Map(parts.flatMap(([, file]) => file.media.map((each) => [each.hash, each] as const)));
  return {
    format: 'zip',
    notes,
    emptyDecks: named.flatMap(({ emptyDecks }) => emptyDecks),
    media: [...media.values()],
    problems: problems.concat(doubts.map(({ message }) => ({ message }))),
    guesses,
  };
}

/** A ZIP is often named after the one folder in it, and a folder after its one file. */
function deckPath(names: string[]): string {
  const levels = names.map((name) => withoutId(name).replace(PART_MARK, '')).filter((level) => level !== '');
  return levels.filter((level, at) => level !== levels[at - 1]).join('::');
}
