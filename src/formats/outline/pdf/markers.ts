/** Symbol fonts put their bullets among the private characters, or where other fonts have these letters. */
const BULLET = '[•●○◦▪▫■□◆◇♦❖‣⁃·∙▶►▸▹▷➢➤➔✓✔★⋆◮\\ue000-\\uf8ff]';
const BULLET_BEFORE_SPACE = '[-–—*∗o§Øü→⇒]';
const NUMBER = '(?:\\(?(?:\\d{1,3}|[a-zа-е]|[ivx]{2,4})\\)|(?:\\d{1,3}|[a-h]|[ivx]{1,4})\\.)';
const CJK_NUMBER = '(?:[①-⑳]|\\d{1,3}[、．）]|（\\d{1,3}）)';

const ALONE = new RegExp(
  `^(?:${BULLET}|${BULLET_BEFORE_SPACE}|${NUMBER}|${CJK_NUMBER}|\\d{1,2}(?:\\.\\d{1,2})+\\.?)$`,
  'u',
);
const UNORDERED = new RegExp(`^(?:${BULLET} ?|[-–—*∗→⇒] )(?=\\S)`, 'u');
const ORDERED = new RegExp(`^(?:${NUMBER} |\\d{1,2}\\.(?=\\p{Lu}\\p{Ll})|${CJK_NUMBER} ?)(?=\\S)`, 'u');

/** Whether this is all of a bullet, or of the number of an item or a section. */
export const isListMarker = (text: string): boolean => ALONE.test(text.trim());

export interface Marker {
  length: number;
  ordered: boolean;
  /** A dash or a number may also start a line by chance, where a sentence wraps. */
  certain: boolean;
}

export function markerOf(text: string): Marker | undefined {
  const [bullet] = UNORDERED.exec(text) ?? [];
  if (bullet) return { length: bullet.length, ordered: false, certain: !/^[-–—*∗→⇒·]/.test(bullet) };
  const [number] = ORDERED.exec(text) ?? [];
  return number ? { length: number.length, ordered: true, certain: false } : undefined;
}

/** How many parts the number that opens a heading has: 2 for `3.1 Enzymes`, and 0 with no number. */
export function numberingDepth(text: string): number {
  return /^(?:§ ?)?((?:\d{1,2}|[A-Z](?=\.\d))(?:\.\d{1,2}){0,4})\.? /.exec(text)?.[1]?.split('.').length ?? 0;
}

const CHAPTER_WORD =
  '(?:chapter|unit|lecture|lesson|appendix|cap[ií]tulo|tema|unidad|unidade|kapitel|chapitre|глава|лекция)';
const CHAPTER = new RegExp(
  `^(?:${CHAPTER_WORD} (?:\\d{1,3}|[ivxl]{1,6}|[a-h])\\b|第 ?[\\d一二三四五六七八九十]{1,4} ?[章讲课])[.:]?`,
  'iu',
);

/** The words such as `Chapter 3` that open a heading. */
export const chapterLabel = (text: string): string | undefined => CHAPTER.exec(text)?.[0];

export const isPartTitle = (text: string): boolean =>
  /^(?:(?:part|parte|partie|teil|часть|unit) [\divx]|[IVX]{1,4}\.? |第.{1,4}(?:部分|篇))/iu.test(text);

const CAPTION =
  /^(?:fig(?:ure|ura)?\.?|table(?:au)?|tab(?:la|ela|elle|\.)|cuadro|quadro|abb(?:ildung|\.)|exhibit|рис(?:унок|\.)|таблица|[图圖表]) ?[A-Z]?\d{1,3}(?:[.\-–]\d{1,3}){0,2}[a-z]?(?!\d|\.\d)(.{0,2})/iu;

/** `Figure 2: A cell` is a caption, and `Figure 2 shows a cell` is not. */
export function isCaption(text: string): boolean {
  const after = CAPTION.exec(text)?.[1];
  return after !== undefined && /^(?:$|[.:：]| [^\p{Ll}(])/u.test(after);
}

export const endsInStop = (text: string): boolean => /[.!?:。！？：]["”’»)）]?$/.test(text.slice(-2));

export const startsInLowercase = (text: string): boolean => /^\p{Ll}/u.test(text);

export const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fc\uff00-\uffef]/u;

/** Words of two letters or more. In Chinese and Japanese, two characters count as one. */
export const wordCount = (text: string): number =>
  text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{M}]{2,}/gu)?.length ?? 0;
