import { isLabelled } from '../document/labelled.ts';
import type { Reader, Source } from '../format.ts';
import { showsMarkdown } from '../markdown/scan.ts';
import { share } from '../parse-result.ts';
import { isOtherData } from '../unreadable.ts';
import { type Delimited, findDelimited } from './delimited.ts';
import { sampleOf } from './lines.ts';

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
  if (share(lines, isLabelled) >= (coverage < 0.9 ? 0.1 : 0.9)) return true;
  return coverage < 0.5 || (coverage < 0.9 && showsMarkdown(sample));
}
