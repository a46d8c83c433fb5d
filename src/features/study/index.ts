import type { Command } from '../../engine/command.ts';
import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { MODES } from '../../study/modes/index.ts';
import { ans, option, typeAnswer } from './attempts.ts';
import { edit, editLeech, suspend } from './changing.ts';
import { exam } from './exam.ts';
import { flip, no, rate, yes } from './grading.ts';
import { modeCommand, retry, studyMore } from './modes.ts';
import { hint, next, prev, stop } from './moving.ts';
import { pair } from './pairing.ts';
import { undo, undoAnswer } from './undoing.ts';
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
  suspend,
  undo,
  stop,
  exam,
  option,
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
