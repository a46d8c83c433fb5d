export { applyImport, type ApplyOptions } from './apply.ts';
export { type ImportPlan, planImport } from './plan.ts';
export { type PlanSummary, summarisePlan } from './summary.ts';
