import type { Background } from '../core/services.ts';

export const quizzesInBackground = (): Background => ({});
