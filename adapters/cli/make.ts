import { type NotesFile, readNotes } from '../../src/drafting/read-notes.ts';
import { DRAFT_BY_RULES } from '../../src/features/make/draft.ts';
import { noteOf } from '../../src/features/make/fingerprints.ts';
import { MAX_CANDIDATES } from '../../src/features/make/limits.ts';
import { checkReport } from '../../src/formats/check.ts';
import { DEFAULT_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { sentences, t } from '../../src/protocol/phrase.ts';
import { printReport, readPath } from './check.ts';
import type { Settings } from './settings.ts';

/** Prints the drafts for some files, which are one set of notes, in the order of the notes. Nothing is stored. */
export function make(
  settings: Settings,
  paths: string[],
  { count, json }: { count?: number; json: boolean },
): Promise<number> {
  return printReport(settings, json, async (workers, limits) => {
    const files: NotesFile[] = [];
    for (const path of paths) files.push(await readPath(path, limits));
    const outline = await readNotes(files, { workers, limits });
    const ranked = await workers.run(DRAFT_BY_RULES, { outline, limit: MAX_CANDIDATES });
    const drafts = ranked.drafts.slice(0, count ?? ranked.suggested).sort((a, b) => (a.block ?? 0) - (b.block ?? 0));

    const nothingFound = { message: sentences(t('make-nothing-found'), t('make-what-works')) };
    const problems = drafts.length > 0 ? outline.problems : [...outline.problems, nothingFound];
    const file = { format: outline.format, notes: drafts.map(noteOf), media: [], problems, guesses: [] };
    const report = checkReport(file, files[0]?.name ?? '', DEFAULT_LANGUAGE);
    // Every draft is one card.
    return { ...report, cards: report.cards.map((card, index) => ({ ...card, source: drafts[index]?.passage ?? '' })) };
  });
}
