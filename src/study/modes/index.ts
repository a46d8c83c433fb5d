import type { Session } from '../session/state.ts';
import { choose } from './choose.ts';
import { match } from './match.ts';
import type { Mode } from './mode.ts';
import { play } from './play.ts';
import { review } from './review.ts';
import { study } from './study.ts';
import { test } from './test.ts';
import { testo } from './testo.ts';

export const MODES: readonly Mode[] = [study, play, review, test, testo, choose, match];

/** A session can outlive the version that had its mode, and then goes on as practice. */
export const modeNamed = (name: string): Mode => MODES.find((mode) => mode.name === name) ?? play;

export const modeOf = (session: Session): Mode => modeNamed(session.mode);
