// The words that banks use, in the languages that they are most often written in. Other languages go by shape.

const anyOf = (...patterns: RegExp[]): string => `(?:${patterns.map(({ source }) => source).join('|')})`;

export const QUESTION_WORD = anyOf(
  /(?:new )?question(?: no\.?| number)?|ques|que|qn|q|mcq|problem|frage|aufgabe|pregunta|pergunta|quest[ãa]o/,
  /domanda|quesito|vraag|pytanie|otázka|întrebarea|kérdés|fråga|soru|soal|câu(?: hỏi)?|вопрос|задание|питання/,
  /ερώτηση|السؤال|سؤال|سوال|प्रश्न|ข้อ|问题|問題|题目|題目|問|문제/,
);

const RIGHT = anyOf(
  /correct[aeo]?s?|right|best|final|suggested|model|richtige|korrekte|bonnes?|corretas?|corrett[ae]|esatta|juiste/,
  /poprawna|prawidłowa|správná|corect|doğru|benar|đúng|правильн\p{L}{1,2}|верны[йе]|الصحيحة?|صحیح|सही/u,
  /正确|正確|参考|參考|标准|標準|本题|试题/,
);

const ANSWER = anyOf(
  /answers?(?:\(s\))?|ans|antwort(?:en)?|lösung|réponses?|respuestas?|respostas?|gabarito|rispost[ae]|antwoord/,
  /odpowied(?:ź|zi)|odpověď|răspuns|válasz|svar|vastaus|cevap|yanıt|(?:kunci )?jawaban|jawapan|kunci|đáp án|key/,
  /ответы?|відповідь|отговор|απάντηση|ال[إا]جابة|الجواب|پاسخ|جواب|תשובה|उत्तर|উত্তর|คำตอบ|เฉลย/,
  /答案|解答|答え|正解|正答|答|정답|답/,
);

const OPTION = anyOf(/options?|choices?|alternativas?|opci[oó]n|opção|letra|вариант|选项/);

/** “Answer”, “Correct option”, “La respuesta correcta”. */
export const ANSWER_WORDS = `(?:(?:the|la|a|die) )?(?:(?:${RIGHT} ?)?${ANSWER}(?: ${RIGHT})?|${RIGHT} ?${OPTION}|${OPTION} ${RIGHT}|correct[ao]?)`;

export const OPTION_WORD = OPTION;

/** What stands over a question's options. */
export const OPTIONS_WORD = anyOf(
  /(?:answer )?(?:options|choices)|(?:antwort)?(?:optionen|möglichkeiten)|choix|propositions|opciones|opções/,
  /alternativas|opzioni|opties|seçenekler|pilihan|варианты(?: ответ(?:а|ов))?|选项|選項|選択肢/,
);

/** Over a list of boxes, these words mean the options. */
export const ANSWERS_WORD = anyOf(/answers|antworten|réponses|respuestas|respostas|risposte|ответы/);

export const EXPLANATION_WORD = anyOf(
  /(?:detailed |brief |short |overall |general )?(?:explanations?|feedback|solution)|explanation\/reference|exp/,
  /rationale|reasoning|justification|erklärung|erläuterung|begründung|explication|explicaci[oó]n|justificación/,
  /explicação|justificativa|comentário|commento|spiegazione|uitleg|wyjaśnienie|açıklama|pembahasan|penjelasan/,
  /giải thích|lời giải|hướng dẫn giải|(?:объяснение|пояснение|пояснення|решение)|الشرح|व्याख्या/,
  /(?:答案|试题|题目)?解析|解释|解釋|详解|詳解|解説|해설/,
);

/** What stands over a list of answers. */
export const KEY_TITLE = new RegExp(
  anyOf(
    /answers|answer (?:key|sheet)|^key$|solutions|lösungen|antworten|lösungsschlüssel|réponses|corrigé|respuestas/,
    /soluciones|solucionario|gabarito|respostas|risposte|soluzioni|antwoorden|odpowiedzi|klucz|cevap anahtarı|cevaplar/,
    /kunci jawaban|đáp án|ответы|ключ|відповіді|答案|解答|정답|เฉลย/,
  ),
  'iu',
);

/* eslint-disable deckhand/no-sentences -- the options of a card, in the language of its file */
/** Each pair is the word for true and the word for false. */
const TRUTH_PAIRS = [
  ['True', 'False'],
  ['Wahr', 'Falsch'],
  ['Richtig', 'Falsch'],
  ['Vrai', 'Faux'],
  ['Verdadero', 'Falso'],
  ['Verdadeiro', 'Falso'],
  ['Vero', 'Falso'],
  ['Certo', 'Errado'],
  ['Prawda', 'Fałsz'],
  ['Doğru', 'Yanlış'],
  ['Benar', 'Salah'],
  ['Đúng', 'Sai'],
  ['Верно', 'Неверно'],
  ['صح', 'خطأ'],
  ['正确', '错误'],
  ['正確', '錯誤'],
  ['对', '错'],
  ['對', '錯'],
  ['√', '×'],
];
/* eslint-enable deckhand/no-sentences */
const TRUTH_SIGNS: Record<string, string> = { t: 'true', f: 'false', '✓': '√', '✔': '√', '✗': '×', '✘': '×', '╳': '×' };

export const TRUTH_WORD = `(?:${TRUTH_PAIRS.flat().join('|')}|[TF✓✔✗✘╳])`;

export interface Truth {
  /** True and false, in the word's language. Several languages share a word for false. */
  pairs: string[][];
  /** 0 for true, and 1 for false. */
  place: number;
}

export function truthOf(word: string): Truth | undefined {
  const lower = word.toLowerCase();
  const wanted = lower.length === 1 ? (TRUTH_SIGNS[lower] ?? lower) : lower;
  const isWanted = (each: string): boolean => each.toLowerCase() === wanted;
  const pairs = TRUTH_PAIRS.filter((pair) => pair.some(isWanted));
  return pairs[0] && { pairs, place: pairs[0].findIndex(isWanted) };
}

/** A question mark, a blank to fill, or an order to choose. */
const ASKING =
  /[?？؟]|_{2}|[(（]\s*[)）]|\.{3}|…|^(?:which|what|select|choose|pick|identify|true or false)\b|下列|以下/im;

export const asks = (text: string): boolean => ASKING.test(text);

/** Introduces a text that several questions share. */
export const SHARED_TEXT =
  /\bquestions? \d{1,3} ?(?:[-–]|to|and|through) ?\d{1,3}\b.{0,40}(?:passage|text|based|refer)|\b(?:read|use) the (?:following|passage|text)\b.{0,80}\bquestions\b|回答.{0,3}\d{1,3}.\d{1,3}.?题/i;

export const PICTURE_MENTION =
  /\b(?:figure|diagram|picture|image|exhibit) (?:below|above|shown)\b|\b(?:following|given) (?:figure|diagram|picture)\b|\brefer to the exhibit\b|如下?图|下图|на рисунке/i;
