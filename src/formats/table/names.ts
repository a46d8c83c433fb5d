/* eslint-disable deckhand/no-sentences -- lists of the words that headers use */
import { searchKey } from '../../lib/notes/normalize.ts';
import { languageNamed } from './languages.ts';

/** What a column's name says that it holds. An `extra`, such as an example or a note, is never a side of a card. */
export type Role = keyof typeof NAMES | 'language';

/** In the order that settles a name of several words: an “example sentence in English” is an extra. */
const NAMES = {
  option: `option options choice choices distractor distractors wrong incorrect false opción opzione opção вариант
    选项 選項 選択肢 보기 falsch auswahl choix`,
  extra: `example examples sentence sentences usage context note notes comment comments remark remarks explanation extra
    audio sound image picture photo url link source pos part gender article plural frequency freq difficulty score
    status created updated timestamp synonym synonyms antonym antonyms beispiel beispielsatz notiz notizen anmerkung
    kommentar wortart artikel genus exemple remarque commentaire ejemplo nota notas comentario esempio exemplo
    voorbeeld przykład пример примеры примечание комментарий 例文 例句 品詞 词性 詞性 備考 备注 メモ 예문 품사 비고`,
  hint: 'hint hints clue mnemonic tipp hinweis indice pista dica suggerimento подсказка ヒント 提示 힌트',
  reading: `reading readings pronunciation transcription transliteration romanization romanisation phonetic phonetics
    ipa kana hiragana katakana furigana romaji pinyin jyutping zhuyin onyomi kunyomi aussprache lautschrift lesung
    prononciation pronunciación pronuncia wymowa транскрипция произношение чтение 読み 読み方 よみ よみかた ふりがな かな
    ひらがな 発音 拼音 音标 注音 读音 发音 발음 병음`,
  tags: `tag tags label labels topic topics category categories subject theme thema kategorie schlagwörter catégorie
    étiquettes tema categoría etiquetas тема теги метки категория タグ カテゴリ 分類 标签 標籤 分类 태그 주제 분류`,
  lesson: `lesson unit chapter week level section module set list page group lektion kapitel einheit seite leçon unité
    chapitre niveau lección unidad capítulo nivel lezione lição lekcja урок глава раздел уровень 課 课 单元 レベル 단원 과`,
  number:
    'id guid uuid no nr num number index row rank sno sl n° nº nummer numéro número lp номер 番号 序号 编号 編號 번호',
  deck: 'deck subdeck',
  type: 'type',
  back: `answer answers back definition definitions meaning meanings translation translations response solution
    description gloss correct def antwort antworten rückseite bedeutung übersetzung lösung erklärung réponse réponses
    verso traduction signification sens respuesta respuestas reverso definición significado traducción risposta retro
    definizione significato traduzione resposta definição tradução antwoord achterkant betekenis vertaling definitie
    odpowiedź tył tłumaczenie znaczenie definicja odpověď překlad význam svar översättning oversettelse oversættelse
    betydelse vastaus käännös válasz jelentés fordítás răspuns traducere cevap yanıt anlam anlamı çeviri tanım
    jawaban arti terjemahan nghĩa đáp ответ ответы перевод значение определение оборот відповідь переклад значення
    визначення отговор превод απάντηση μετάφραση σημασία ορισμός תשובה תרגום פירוש جواب الجواب إجابة الإجابة معنى المعنى
    ترجمة الترجمة پاسخ معنی उत्तर अर्थ คำตอบ ความหมาย คำแปล 答え 答 解答 回答 意味 訳 和訳 日本語訳 裏 裏面 定義 答案 意思 释义 釋義
    含义 词义 翻译 翻譯 解释 定义 背面 反面 답 정답 답변 대답 뜻 의미 번역 해석 뒷면`,
  front: `question questions front term terms word words expression phrase phrases prompt vocabulary vocab concept
    keyword headword lemma kanji hanzi hangul hangeul character simplified traditional frage fragen vorderseite begriff wort wörter
    vokabel ausdruck recto terme mot mots pregunta preguntas anverso frente término palabra palabras concepto domanda
    fronte termine parola pergunta termo palavra vraag voorkant woord begrip pytanie przód słowo słówko pojęcie otázka
    slovo pojem fråga spørsmål spørgsmål ord kysymys sana kérdés szó întrebare cuvânt soru kelime sözcük terim
    pertanyaan kata istilah từ hỏi вопрос вопросы слово слова термин фраза понятие питання запитання термін въпрос дума
    ερώτηση λέξη όρος שאלה מילה מונח سؤال السؤال كلمة الكلمة مصطلح پرسش واژه प्रश्न शब्द คำถาม คำศัพท์ 質問 問題 問 単語 英単語
    語彙 言葉 用語 漢字 表 表面 问题 题目 題目 单词 單詞 單字 词语 词汇 生词 汉字 术语 正面 질문 문제 단어 어휘 용어 한자 앞면`,
  /** English only: with their translations, the first card of a word list would pass for a header. */
  other: `name country capital state city year date when event element symbol formula abbreviation acronym command shortcut
    function action verb noun adjective infinitive past participle present singular title author key value target
    column field side text full form`,
};

const FILLERS = new Set('of in the de la en speech simple right câu vựng án'.split(' ').map(searchKey));
const LONGEST_NAME = 40;

const ROLES = new Map<string, Role>();
for (const [role, names] of Object.entries(NAMES)) {
  for (const name of names.split(/\s+/)) ROLES.set(searchKey(name), role as Role);
}

export interface ColumnName {
  role: Role;
  /** What it means. Two cells with the same sense are a word and its translation, so a card and not a header. */
  sense: string;
  /** Every word of it is known. */
  exact: boolean;
}

export function columnName(cell: string): ColumnName | undefined {
  const text = cell.trim();
  if (text === '' || text.length > LONGEST_NAME) return undefined;
  if (text === '#' || text === '№') return { role: 'number', sense: 'number', exact: true };
  if (text === 'Q' || text === 'A') return { role: text === 'Q' ? 'front' : 'back', sense: text, exact: true };

  const key = searchKey(text.replace(/([a-z])([A-Z])/g, '$1 $2'));
  const words = (key.match(/[\p{L}\p{M}°]+|\d+/gu) ?? []).filter((word) => !FILLERS.has(word));
  const named = words.map(nameOfWord).filter((name) => name !== undefined);
  const best = nameOfWord(key) ?? named.sort((a, b) => rank(a.role) - rank(b.role))[0];
  if (!best) return undefined;
  const numbered = ['option', 'hint', 'other'].includes(best.role) && /^(?:\d|[a-f])$/.test(words.at(-1) ?? '');
  const exact = !key.includes('?') && (named.length + Number(numbered) === words.length || !!nameOfWord(key));
  if (best.role === 'language' && !exact && words.length > 2) return undefined;
  const language = named.find((name) => name.role === 'language');
  return {
    role: best.role,
    sense: best.role === 'other' || best.role === 'reading' ? key : best.sense + (language?.sense ?? ''),
    exact,
  };
}

const ORDER = [...Object.keys(NAMES).slice(0, -1), 'language', 'other'];

const rank = (role: Role): number => ORDER.indexOf(role);

function nameOfWord(word: string): Omit<ColumnName, 'exact'> | undefined {
  const role = ROLES.get(word);
  if (role) return { role, sense: role };
  const language = languageNamed(word);
  return language === undefined ? undefined : { role: 'language', sense: language };
}
