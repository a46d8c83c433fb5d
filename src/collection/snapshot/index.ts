export { copyAccount } from './copy.ts';
export { type Merged, mergeSnapshot } from './merge.ts';
export { planMerge } from './plan.ts';
export { dropUntouchedSample } from './sample.ts';
export { type MergeSummary, summariseMerge } from './summary.ts';
export { takeSnapshot } from './take.ts';
