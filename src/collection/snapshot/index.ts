export type { Snapshot } from '../../formats/backup/snapshot.ts';
export { type Merged, type MergeOptions, mergeSnapshot } from './merge.ts';
export { type MergePlan, planMerge } from './plan.ts';
export { dropUntouchedSample } from './sample.ts';
export { type MergeSummary, summariseMerge } from './summary.ts';
export { takeSnapshot } from './take.ts';
