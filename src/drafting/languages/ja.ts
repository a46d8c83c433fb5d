import { type Language, unspaced } from './language.ts';
import { other } from './other.ts';

/** Japanese is drafted from structure too, and from its two ways of giving a name. */
export const ja: Language = {
  ...other,
  // "こういった…のことを" goes on to say what it means.
  dependentOpening: unspaced`^(?:[こそあ][のれこう](?![^。．、]{14,}のことを)|さて|今まで|[とをがはでに]|また|しかし|つまり)`,
  naming: unspaced`[をは]、?(?=「?[一-鿿ァ-ー]{2,12}」?と(?:呼[ぶびば]|[い言](?:う|います|われる|われます)[。．]))`,
  defining: unspaced`とは(?=.*(?:こと|もの|を指す|である|です))`,
};
