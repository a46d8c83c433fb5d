export { applyImport, type ApplyOptions } from './apply.ts';
export { type ImportSource, type Plan, planImport, type PlanOptions } from './plan.ts';
export { type PlanSummary, summarisePlan } from './summary.ts';
