import { decodeText, type Localizable } from '../../protocol/phrase.ts';

/** The title of a row of `sessions`: a deck's or a tag's name, a phrase, or the English that 0.1.0 stored. */
export const sessionTitle = ({ title }: { title: string }): Localizable => decodeText(title);
