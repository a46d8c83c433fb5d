import type { Block } from '../outline.ts';
import { endsSentence, widthOf } from '../text/wrapping.ts';
import { folded } from './headings.ts';

/** Only this much of a block's start or end is looked at. */
const SAMPLE_LENGTH = 500;
const MAX_ENTRY_WIDTH = 120;

/** Verbs that set a task or state an aim, as `folded` writes them. Each line is one language's. */
const TASK_VERB = new RegExp(
  `^(?:to |be able to )?(?:${[
    /(?:explain|describe|define|identify|list|name|state|discuss|compare|contrast|calculate|compute|analy[sz]e|evaluate|understand|distinguish|differentiate|summari[sz]e|outline|apply|recogni[sz]e|interpret|write|draw|sketch|find|solve|prove|show|give|determine|complete|fill|match|choose|suppose|consider|know|learn|demonstrate|illustrate|justify|translate|why)\b/,
    /(?:expli(?:ca|car|que)|describ(?:e|a|ir)|defin(?:e|a|ir)|identifi(?:ca|car|que)|compar(?:a|ar|e)|calcul(?:a|ar|e)|anali(?:za|zar|ce)|comprender|conocer|indi(?:ca|que)|resuelv[ea]|escrib[ea]|enumer(?:a|ar|e)|justifi(?:ca|que)|por que)\b/,
    /(?:descrev(?:a|er)|analis(?:e|ar)|compreender|conhecer|entender|resolva|escreva|cite)\b/,
    /(?:erklare|erlautere?|beschreibe|nenne|berechne|vergleiche|bestimme|begrunde|zeige|definiere|warum)n?\b/,
    /(?:(?:expliqu|calcul|compar|identifi|montr|donn|cit|analys|justifi|determin)e[rz]|decri(?:re|vez)|defini(?:r|ssez)|comprendre|connaitre|pourquoi)\b/,
    /(?:объясн|опиш|опис|назов|назв|перечисл|сравн|вычисл|наид|определ|реш|докаж|привед|изуч|рассмотр)(?:ите|ить|ать|еть)(?= |$)|почему/,
    /请|试|简述|论述|解释|说明|比较|计算|证明|列举|掌握|了解|理解|熟悉|为什么/,
  ]
    .map(({ source }) => source)
    .join('|')})`,
);
const ANSWER_LABEL =
  /(?:^|[\s(（【])(?:answers?|ans|solutions?|respuestas?|soluci[oó]n|respostas?|gabarito|antwort|lösung|réponse|corrigé|ответ|решение|(?:参考)?答案?|解析?)(?: \d+)? ?[:：】](?! ?https?:)|^[AR] ?[:：]/imu;
export const ANSWERS_HEADING =
  /^(?:answers?|answer key|solutions?|respuestas?|solucion(?:es)?|respostas?|gabarito|antwort(?:en)?|losung(?:en)?|reponses?|corriges?|ответы?|решени[ея]|(?:参考)?答案|解答)(?: |$)/;
const OBJECTIVES_LEAD = new RegExp(
  [
    /^(?:by|at) the end of (?:this|the|today)\b.{0,60} (?:will|should|ll)\b|^after (?:reading|studying|completing|this)\b.{0,60} (?:able to|should)|^in this \w+ you will learn/,
    /^al (?:final(?:izar)?|terminar)\b.{0,80} (?:podras?|seras? capaz|capaces de)/,
    /^ao (?:final|termino|fim)\b.{0,80} (?:capaz(?:es)? de|podera|devera)/,
    /^(?:nach|am ende) diese[mrs]\b.{0,60}(?:konnen sie|kannst du|sollten sie|in der lage)/,
    /^a (?:la fin|l issue) d\w*\b.{0,80} (?:capables? de|en mesure de|pourrez|saurez)/,
    /^(?:после изучения|изучив|в результате (?:изучения|освоения)).{0,80}(?:сможете|долж[ен]|будете)/,
    /^(?:学完|通过|学习)本[章节课].{0,30}(?:能够|应|将|可以)/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const TASKS_LEAD =
  /^(?:multiple choice questions|answer the following|choose the (?:correct|right|best)|fill in the blanks|(?:respond[ae]|contest[ae]) (?:a |as )?(?:las )?(?:siguientes|seguintes)|beantworten? (?:sie )?(?:die )?folgende|repondez aux questions|ответьте на вопросы|回答下列|(?:单项|多项)?选择题|填空题)/;
const YEAR = /\b(?:1[5-9]|20)\d\d[a-z]?\b/;
const LOCATOR =
  /https?:\/\/|www\.|\bdoi\b|\bISBN\b|\bet al\b|\b(?:pp|vol|eds?|Hrsg|Aufl)\. |\b(?:Press|Verlag|Editorial|Editora|Éditions|Journal)\b|出版社|\[[JMC]\]|\d+ ?\(\d+\)[:,] ?\d|\s\/\/\s|[МM]\.: /i;
const AUTHOR =
  /^(?:\[\d+\] ?)?(?:\p{Lu}[\p{L}'’-]{1,25},? \p{Lu}(?:\.|\p{Lu}?[,.] )|\p{Lu}\. ?(?:\p{Lu}\. ?)?\p{Lu}\p{Ll}+,|\p{Lu}[\p{L}'’-]{1,25}, \p{Lu}\p{Ll}+(?: \p{Lu})?(?:\.| \(\d{4}))/u;

export const textOf = (block: Block | undefined): string =>
  block?.type === 'table' ? (block.rows[0]?.map(({ text }) => text).join(' ') ?? '') : (block?.text ?? '');

const startOf = (block: Block | undefined): string => textOf(block).slice(0, SAMPLE_LENGTH);

export const linesOf = (block: Block): string[] =>
  block.type === 'table' ? block.rows.map((row) => row.map(({ text }) => text).join('\t')) : block.text.split('\n');

/** Such as `Enzymes . . . . 14`. */
export const hasLeader = (line: string): boolean =>
  /(?:[.·_] ?){4}\s*(?:\d{1,4}|[ivx]{1,5})$|……\s*\d{1,4}$/.test(line.slice(-30));

export const hasPageNumber = (line: string): boolean => /[\s.,…]\d{1,4}$/.test(line.slice(-6));

/** A line of a table of contents, an agenda or an index. */
export const isEntry = (block: Block): boolean =>
  block.type !== 'code' &&
  linesOf(block).every(
    (line) =>
      hasPageNumber(line) || (widthOf(line) <= MAX_ENTRY_WIDTH && (block.type === 'item' || !/[.。]$/.test(line))),
  );

export const isProse = (block: Block): boolean =>
  block.type === 'paragraph' && block.role !== 'speaker-note' && endsSentence(block.text);

/** How many of the signs of a citation it has: an author's name first, a year, and a publisher or an address. */
export function citationSigns(block: Block): number {
  const text = startOf(block);
  const author = AUTHOR.test(text) || /^\[\d+\]/.test(text);
  return Number(author) + Number(YEAR.test(text)) + Number(LOCATOR.test(text));
}

export const isCitation = (block: Block): boolean =>
  citationSigns(block) >= 2 || /https?:\/\/|www\./.test(startOf(block));

/** Such as `Okafor, N. (2019). …`. A sentence about someone's work does not start with their initials. */
export const isFullCitation = (block: Block): boolean =>
  citationSigns(block) === 3 || (AUTHOR.test(startOf(block)) && /\(\d{4}[a-z]?\)\.(?: |$)/.test(startOf(block)));

/** Such as `Source: …, 2019`. */
export const namesSource = (block: Block): boolean =>
  /^(?:sources?|fuentes?|fontes?|quellen?|источники?|(?:资料)?来源) ?[:：]/i.test(startOf(block)) && isCitation(block);

export const isCopyright = (block: Block): boolean =>
  block.type === 'paragraph' &&
  block.text.length < SAMPLE_LENGTH &&
  /^(?:copyright ?(?:©|\(c\)|\d{4})|© ?\S)|all rights reserved\.?$/i.test(block.text);

const setsTask = (text: string): boolean =>
  TASK_VERB.test(folded(text.slice(0, 60)).replace(/^(?:\p{L}+ )?\d[\d ]*/u, ''));

export const startsWithVerb = (block: Block): boolean => setsTask(startOf(block));

export const isTask = (block: Block): boolean =>
  block.type !== 'code' &&
  (/[?？]|_{3}|[(（]\s*[)）]/.test(textOf(block)) ||
    startOf(block)
      .split(/[.。] ?/)
      .some(setsTask));

/** Such as `Exercise 3.1`. */
export const hasExerciseLabel = (block: Block): boolean =>
  /^(?:exercise|problem|ejercicio|exerc[ií]cio|aufgabe|übung|exercice|упражнение|задача|задание|练习|习题) ?\d/i.test(
    startOf(block),
  );

/** Such as `Answer the following questions`. */
export const announcesTasks = (block: Block): boolean => TASKS_LEAD.test(folded(textOf(block).slice(0, 80)));

export const leadsObjectives = (block: Block): boolean =>
  textOf(block).length < SAMPLE_LENGTH && OBJECTIVES_LEAD.test(folded(textOf(block)));

/** Whether an answer follows the task: in its own block, in the next, or under a label. */
export function isAnswered(task: Block, next: Block | undefined, afterNext: Block | undefined): boolean {
  if (ANSWER_LABEL.test(textOf(task)) || ANSWER_LABEL.test(startOf(next))) return true;
  const text = textOf(task);
  const end = Math.max(text.lastIndexOf('?'), text.lastIndexOf('？'));
  const rest = end < 0 ? '' : text.slice(end + 1).trim();
  if (/[\p{L}\d]/u.test(rest)) return !setsTask(rest) && !/^\(|^[a-eA-E][.)]/.test(rest);
  if (!next || next.type === 'code' || isTask(next)) return false;
  if (next.type !== 'item') return end >= 0 || (task.type !== 'paragraph' && text.length < SAMPLE_LENGTH / 2);
  // Lettered items are choices.
  const isChoice = next.ordered && afterNext?.type === 'item' && afterNext.depth === next.depth;
  return !isChoice && (task.type !== 'item' || next.depth > task.depth);
}

export const hasAnswerLabel = (block: Block): boolean => ANSWER_LABEL.test(startOf(block));
