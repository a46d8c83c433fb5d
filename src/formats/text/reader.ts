import { t } from '../../protocol/phrase.ts';
import { holdsOptions } from '../banks/labels.ts';
import { answerOf } from '../banks/statements.ts';
import { isLabelled } from '../document/labelled.ts';
import { showsMarkdown } from '../markdown/scan.ts';
import { fractionOf } from '../parse-result.ts';
import { declaredReading, type Reader, readingOf } from '../readings/reading.ts';
import { isOtherData } from '../unreadable.ts';
import { type Delimited, findDelimited } from './delimited.ts';
import { sampleOf } from './lines.ts';

/** A table that a program wrote has its separator in nearly every line. */
const FULL_COVERAGE = 0.9;
/** The fraction of `Q:` and `A:` lines that makes a text notes. A full table needs more: its cells may start so. */
const MIN_LABELLED = { inFullTable: 0.9, otherwise: 0.1 };

/** Tab-separated text and CSV, which are often long, and so are read without a search for other patterns. */
export const delimitedReader: Reader = {
  offer(source) {
    const text = source.text();
    if (text === undefined || isOtherData(source)) return [];
    const plan = findDelimited(text, source.name, source.overrides);
    if (!plan?.tabular || (!plan.exact && mayBeNotes(sampleOf(text), plan))) return [];
    const file = { format: plan.format, media: [], ...plan.read() };
    if (plan.exact) return [declaredReading(file)];
    const evidence = { basis: 'structured', coverage: plan.coverage } as const;
    return [readingOf(file, { name: 'cells', label: t('reading-label-cells'), evidence })];
  },
};

function mayBeNotes(sample: string, { coverage }: Delimited): boolean {
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const isAnswered = (line: string): boolean => line.includes('\t') && !!answerOf(line.split('\t').at(-1) ?? '');
  if (holdsOptions(lines) || holdsOptions(lines.filter(isAnswered).flatMap((line) => line.split('\t')))) return true;
  const labelled = fractionOf(lines, isLabelled);
  if (coverage >= FULL_COVERAGE) return labelled >= MIN_LABELLED.inFullTable;
  return labelled >= MIN_LABELLED.otherwise || coverage < 0.5 || showsMarkdown(sample);
}
