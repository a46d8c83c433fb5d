import type { Phrase } from '../../protocol/phrase.ts';
import type { FileNote } from '../format.ts';
import type { Line } from './document.ts';

/** The cards that one pattern sees in a document, and the lines that they use up. */
export interface Claim {
  notes: FileNote[];
  taken: Set<Line>;
  /** Documents of this kind have text between their cards. */
  proseExpected: boolean;
  /** The pattern is weak, so the user should look before importing. Says what was assumed. */
  doubt?: Phrase;
}
