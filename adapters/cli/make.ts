import { type NotesFile, readNotes, type ReadNotesOptions } from '../../src/drafting/read-notes.ts';
import type { RankedDrafts } from '../../src/drafting/rules/index.ts';
import { DRAFT_BY_RULES } from '../../src/features/make/draft.ts';
import { noteOf } from '../../src/features/make/fingerprints.ts';
import { MAX_CANDIDATES } from '../../src/features/make/limits.ts';
import { checkReport } from '../../src/formats/check.ts';
import type { Problem } from '../../src/formats/format.ts';
import type { Outline } from '../../src/formats/outline/outline.ts';
import { createModel } from '../../src/models/client.ts';
import { DEFAULT_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { isEmpty, sentences, t } from '../../src/protocol/phrase.ts';
import { printReport, readPath } from './check.ts';
import { createLog, STDERR } from './log.ts';
import { modelSettingsOf, type Settings } from './settings.ts';

/** Prints the drafts for some files, which are one set of notes, in the order of the notes. Nothing is stored. */
export function make(
  settings: Settings,
  paths: string[],
  { count, json }: { count?: number; json: boolean },
): Promise<number> {
  return printReport(settings, json, async (workers, limits) => {
    const files: NotesFile[] = [];
    for (const path of paths) files.push(await readPath(path, limits));
    const { outline, ranked, remarks } = await draft(settings, files, count, { workers, limits });
    const drafts = ranked.drafts.slice(0, count ?? ranked.suggested).sort((a, b) => (a.block ?? 0) - (b.block ?? 0));

    const nothingFound = { message: sentences(t('make-nothing-found'), t('make-what-works')) };
    const problems = [...outline.problems, ...remarks, ...(drafts.length > 0 ? [] : [nothingFound])];
    const file = { format: outline.format, notes: drafts.map(noteOf), media: [], problems, guesses: [] };
    const report = checkReport(file, files[0]?.name ?? '', DEFAULT_LANGUAGE);
    // Every draft is one card.
    return { ...report, cards: report.cards.map((card, index) => ({ ...card, source: drafts[index]?.passage ?? '' })) };
  });
}

/** The operator's own command uses their model without asking, and outside the allowances. */
async function draft(
  settings: Settings,
  files: NotesFile[],
  count: number | undefined,
  options: ReadNotesOptions,
): Promise<{ outline: Outline; ranked: RankedDrafts; remarks: Problem[] }> {
  const { workers } = options;
  const byRules = (outline: Outline) => workers.run(DRAFT_BY_RULES, { outline, limit: MAX_CANDIDATES });
  const chosen = modelSettingsOf(settings);
  if (!chosen) {
    const outline = await readNotes(files, options);
    return { outline, ranked: await byRules(outline), remarks: [] };
  }
  const { draftWithModel, readNotesWithModel } = await import('../../src/drafting/model/index.ts');
  const model = createModel(chosen, createLog(settings.LOG_LEVEL ?? 'warn', STDERR));
  const { outline, notice } = await readNotesWithModel(files, options, model);
  const notes = { outline, count, byRules: await byRules(outline) };
  const ranked = await draftWithModel(notes, { model, timeoutMs: model.timeoutMs }, workers);
  const messages = [notice, ranked.shortfall && ranked.notice].filter((message) => !isEmpty(message));
  return { outline, ranked, remarks: messages.map((message) => ({ message })) };
}
