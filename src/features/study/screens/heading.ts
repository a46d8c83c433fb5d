import { excerpt, isolated } from '../../../lib/strings.ts';
import { join, type Localizable, t } from '../../../protocol/phrase.ts';
import { italic } from '../../../protocol/text.ts';
import type { Session } from '../../../study/session/state.ts';

/** A deck's or a tag's name is shortened. A phrase is shown whole. */
export const shortTitle = ({ title }: Session): Localizable =>
  typeof title === 'string' ? isolated(excerpt(title)) : title;

/** The first line of a card or a board: `Spanish · 3/20 · new`. */
export const sessionHeading = (session: Session, position: number, total: number, remark?: Localizable): Localizable =>
  italic(join(' · ', [shortTitle(session), t('study-position', { position, total }), remark]));
