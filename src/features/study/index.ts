import type { Command } from '../../engine/command.ts';
import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { MODES } from '../../study/modes/index.ts';
import { ans, done, option, typeAnswer } from './attempts.ts';
import { edit, editLeech, remark, suspend } from './edit-card.ts';
import { exam } from './exam.ts';
import { flip, no, rate, yes } from './grading.ts';
import { pair } from './match.ts';
import { modeCommand, retry, studyMore } from './modes.ts';
import { hint, next, prev, stop } from './navigation.ts';
import { undo, undoAnswer } from './undo.ts';
import { studyView } from './view.ts';

const commands: Command[] = [
  ...MODES.map(modeCommand),
  flip,
  yes,
  no,
  rate,
  ans,
  hint,
  next,
  prev,
  edit,
  remark,
  suspend,
  undo,
  stop,
  exam,
  option,
  done,
  pair,
  typeAnswer,
  editLeech,
  retry,
  studyMore,
  undoAnswer,
];

/** Study sessions in every mode, and exam plans. */
export const study: Feature = {
  commandGroups: [{ heading: t('heading-studying'), commands }],
  views: { study: studyView },
};
