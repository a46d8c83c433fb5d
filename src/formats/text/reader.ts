import { isLabelled } from '../document/labelled.ts';
import type { Reader, Source } from '../format.ts';
import { showsMarkdown } from '../markdown/scan.ts';
import { fractionOf } from '../parse-result.ts';
import { isOtherData } from '../unreadable.ts';
import { type Delimited, findDelimited } from './delimited.ts';
import { sampleOf } from './lines.ts';

/** A table that a program wrote has its separator in nearly every line. */
const FULL_COVERAGE = 0.9;
/** The fraction of `Q:` and `A:` lines that makes a text notes. A full table needs more: its cells may start so. */
const MIN_LABELLED = { inFullTable: 0.9, otherwise: 0.1 };

const plans = new WeakMap<Source, Delimited>();

/** Tab-separated text and CSV, which are often long, and so skip the search for other patterns. */
export const delimitedReader: Reader = {
  accepts(source) {
    const text = source.text();
    if (text === undefined || isOtherData(source)) return false;
    const plan = findDelimited(text, source.name, source.overrides);
    if (!plan?.tabular || (!plan.exact && mayBeNotes(sampleOf(text), plan))) return false;
    plans.set(source, plan);
    return true;
  },
  read(source) {
    const plan = plans.get(source);
    if (!plan) throw new Error('The delimited reader was given a source that it had not accepted');
    return { format: plan.format, media: [], ...plan.read() };
  },
};

function mayBeNotes(sample: string, { coverage }: Delimited): boolean {
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const labelled = fractionOf(lines, isLabelled);
  if (coverage >= FULL_COVERAGE) return labelled >= MIN_LABELLED.inFullTable;
  return labelled >= MIN_LABELLED.otherwise || coverage < 0.5 || showsMarkdown(sample);
}
