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

/** A stored session may name a mode that this version lacks. It then continues as `play`. */
export const modeNamed = (name: string): Mode => MODES.find((mode) => mode.name === name) ?? play;

export const modeOf = (session: Session): Mode => modeNamed(session.mode);
