import type { Collection } from '../../collection/collection.ts';
import type { Screen } from '../../engine/screen.ts';
import type { MediaRef } from '../../lib/notes/note.ts';
import { modeOf } from '../../study/modes/index.ts';
import { movesSchedule, previewIntervals } from '../../study/preview-intervals.ts';
import { cachedExamDays } from '../../study/session/grade.ts';
import type { Board } from '../../study/session/pairs.ts';
import type { CurrentCardState, Session } from '../../study/session/state.ts';
import type { StudyCard } from '../../study/session/study-card.ts';
import { mediaFiles } from '../browse/cards/media-files.ts';
import { boardScreen } from './screens/board.ts';
import { cardScreen } from './screens/card.ts';

// These functions read what a session's screens need from the database.

function visibleMedia({ frontMedia, backMedia }: StudyCard, turn: CurrentCardState): readonly MediaRef[] {
  if (!turn.shown) return frontMedia;
  // The front's pictures stay, since the answer is often about them. Its sounds are not played again.
  return [...backMedia, ...frontMedia.filter(({ kind }) => kind === 'image')];
}

export async function showCard(collection: Collection, session: Session, studyCard: StudyCard): Promise<Screen> {
  const { account, today } = collection;
  const { turn } = session.progress;
  const { card } = studyCard;
  const fourButtons = account.buttons !== 2;
  const showsIntervals =
    fourButtons && turn.shown && !turn.logged && movesSchedule(modeOf(session).schedules, card, today);
  const intervals = showsIntervals
    ? previewIntervals(collection, card, (await cachedExamDays(collection, session))[card.deck])
    : undefined;
  const media = await mediaFiles(collection, visibleMedia(studyCard, turn));
  return cardScreen(session, studyCard, { theme: account.theme, media, fourButtons, intervals });
}

export async function showBoard(collection: Collection, session: Session, board: Board): Promise<Screen> {
  const selected = board.questions[board.round.question ?? -1];
  const media = await mediaFiles(collection, selected?.frontMedia ?? []);
  return boardScreen(session, board, { theme: collection.account.theme, media });
}
