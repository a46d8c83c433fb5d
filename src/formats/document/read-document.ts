import { sentences, t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { stripMarkdown } from '../markdown/inline.ts';
import { proseFile } from '../prose.ts';
import { couldCompete } from '../readings/choose.ts';
import { PROSE, type Reading, readingOf, sampleNotes } from '../readings/reading.ts';
import { coverageOf } from './coverage.ts';
import type { Document } from './document.ts';
import { isInvoice } from './invoice.ts';
import { mayBeProse, withoutCards } from './no-cards.ts';
import { type Pattern, type ReadSettings, toParseResult } from './pattern-match.ts';
import { patterns } from './patterns.ts';

/** Every way to read a document: one for each pattern that finds cards in it, and as prose where it could be that. */
export function readingsOf(document: Document, settings: ReadSettings, format: string): Reading[] {
  if (isInvoice(document)) throw new FileError(sentences(t('read-is-invoice'), t('read-example')));
  const readings: Reading[] = [];
  for (const pattern of patterns) {
    const reading =
      couldCompete(pattern.basis, readings, settings.overrides) && readingBy(pattern, document, settings, format);
    if (reading) readings.push(reading);
  }
  const evidence = { basis: 'shaped', coverage: 0 } as const;
  const isProse = mayBeProse(document);
  const { separator, columns, fixes } = settings.overrides;
  if (readings.length === 0 && (!isProse || (separator ?? columns ?? fixes) !== undefined)) {
    const file = { format, media: [], ...withoutCards(document, settings) };
    return [readingOf(file, { name: 'list', label: t('reading-label-list'), evidence })];
  }
  if (isProse) readings.push(readingOf(proseFile(format), { name: PROSE, label: t('reading-label-notes'), evidence }));
  return readings;
}

function readingBy(pattern: Pattern, document: Document, settings: ReadSettings, format: string): Reading | undefined {
  const { separator, columns } = settings.overrides;
  // Choosing a separator or columns says that the cards are in a list or a table.
  if ((separator ?? columns) !== undefined && !pattern.takesCorrections) return undefined;
  const match = pattern.match(document, settings);
  if (!match || match.notes.length === 0) return undefined;

  const { basis = pattern.basis, regularity, doubt } = match;
  const sample = sampleNotes(match.notes).map((note) => ({ ...note }));
  if (document.markup && !match.isFinished) stripMarkdown(sample);
  const coverage = basis === 'declared' ? { coverage: 1 } : coverageOf(document, match.usedLines);
  return {
    name: pattern.name,
    label: pattern.label,
    evidence: { basis, ...coverage, regularity, doubt },
    sample,
    read: () => ({ format, media: [], ...toParseResult(match, document, settings) }),
  };
}
