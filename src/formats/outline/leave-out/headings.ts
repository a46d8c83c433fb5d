export type Kind = 'contents' | 'references' | 'exercises' | 'objectives' | 'credits' | 'closing';

export interface Naming {
  kind: Kind;
  /** A subject could not have this name. "References" is also a topic in programming, and "Problems" in history. */
  certain: boolean;
}

/** Each line is one language's: English, Spanish, Portuguese, German, French, Russian and Chinese. */
const anyOf = (...languages: RegExp[]): RegExp =>
  new RegExp(`^(?:${languages.map(({ source }) => source).join('|')})$`, 'u');

// The patterns are matched against `folded` text.
const NAMES: Record<Kind, { certain: RegExp; likely?: RegExp }> = {
  contents: {
    certain: anyOf(
      /(?:brief |detailed )?(?:table of )?contents|toc|list of (?:figures|tables|illustrations)|(?:today s|lecture|chapter|course|class) (?:agenda|outline|plan|topics)|(?:agenda|plan|outline|topics) for today|on this page/,
      /(?:tabla|indice) de (?:contenidos?|materias|figuras|tablas)|indice (?:general|alfabetico)|orden del dia/,
      /indice remissivo|lista de (?:figuras|tabelas)/,
      /(?:inhalts|abbildungs|tabellen|stichwort)verzeichnis|inhaltsubersicht|tagesordnung/,
      /table des (?:matieres|figures)|plan du (?:cours|chapitre)|ordre du jour/,
      /оглавление|план (?:лекции|урока|занятия)|предметныи указатель/,
      /目录|目錄|目录 contents|contents 目录|(?:本章|本节)(?:目录|提纲)|议程/,
    ),
    likely: anyOf(
      /agenda|outline|overview|index|content|topics|today|roadmap/,
      /indice|contenidos?|sumario|temario/,
      /conteudos?|roteiro/,
      /inhalte?|gliederung|ubersicht|uberblick/,
      /sommaire|plan/,
      /содержание|план/,
      /大纲|提纲|主要内容|本章内容|内容提要|索引/,
    ),
  },
  references: {
    certain: anyOf(
      /(?:selected )?bibliography|(?:works|literature|references) cited|reference list|(?:further|suggested|recommended|additional) readings?|external links|see also|(?:foot|end)notes|(?:notes and references|references and (?:notes|further readings?))/,
      /bibliografia(?: \p{L}+)?|(?:referencias|fuentes) (?:bibliograficas|consultadas)|webgrafia|lecturas (?:recomendadas|complementarias)|enlaces externos|vease tambien/u,
      /leituras? (?:recomendadas?|complementar(?:es)?)|ligacoes externas|ver tambem/,
      /(?:literatur|quellen)(?:verzeichnis|angaben|hinweise)|weiterfuhrende (?:literatur|links)|einzelnachweise|weblinks|siehe auch|bibliografie/,
      /bibliographie|references bibliographiques|notes et references|liens externes|voir aussi|sitographie/,
      /(?:список|рекомендуемая|использованная) (?:\p{L}+ )?(?:литератур[аы]|источников)|библиография|библиографическии список|см также/u,
      /参考(?:文献|资料|书目|链接)|參考(?:文獻|資料)|(?:延伸|推荐|扩展)阅读|外部链接/,
    ),
    likely: anyOf(
      /references?|sources?|citations|(?:additional |useful )?(?:resources|links)|readings?|literature/,
      /referencias?|fuentes|enlaces/,
      /fontes/,
      /literatur|quellen/,
      /ressources/,
      /литература|источники|ссылки|примечания/,
      /参考|引用/,
    ),
  },
  exercises: {
    certain: anyOf(
      /(?:review|self check|study|discussion|practice|critical thinking|(?:visual|art) connection|multiple choice|comprehension|revision|exam|end of chapter) (?:questions|exercises|problems)|questions for (?:review|discussion|study|thought)|(?:check|test) your(?:self| understanding| knowledge)|project (?:activity|ideas|work)|homework|problem set|exercises \d[\d ]*/,
      /preguntas (?:de|para) (?:repaso|revision|reflexion|autoevaluacion)|(?:ejercicios|problemas) (?:propuestos|de repaso)|autoevaluacion/,
      /(?:questoes|perguntas|exercicios) (?:de|para) (?:revisao|fixacao|reflexao)|exercicios propostos/,
      /(?:ubungs|haus)aufgaben|(?:wiederholungs|kontroll|verstandnis|ubungs)fragen/,
      /questions de (?:revision|reflexion|comprehension)|exercices d (?:application|entrainement)/,
      /контрольные вопросы(?: и задания)?|(?:вопросы|задания|задачи) для \p{L}+(?: \p{L}+)?|вопросы и задания|домашнее задание/u,
      /(?:课后|本章|复习)?(?:习题|练习题|思考题)|复习题|(?:课后)?作业题?|思考与练习|習題/,
    ),
    likely: anyOf(
      /(?:exercises?|problems|questions?|quiz|practice|assignments?|activit(?:y|ies)|review|discussion)(?: \d[\d ]*)?/,
      /(?:ejercicios?|problemas|preguntas|actividades|cuestiones|tareas?)(?: \d[\d ]*)?/,
      /(?:exercicios?|questoes|perguntas|atividades)(?: \d[\d ]*)?/,
      /(?:ubung(?:en)?|aufgaben?|fragen)(?: \d[\d ]*)?/,
      /exercices?(?: \d[\d ]*)?/,
      /(?:упражнени[ея]|задани[ея]|задач[аи]|вопросы)(?: \d[\d ]*)?/,
      /练习|问题|思考/,
    ),
  },
  objectives: {
    certain: anyOf(
      /(?:review )?(?:learning|lesson|lecture|chapter|course|session|unit|module|today s) (?:objectives?|outcomes|goals|aims|targets)(?: \d[\d ]*| continued)?|what you (?:will|ll) learn/,
      /(?:objetivos|resultados) del? (?:aprendizaje|la (?:clase|unidad|leccion)|tema|curso)/,
      /objetivos d[aeo] (?:aprendizagem|aula|capitulo)/,
      /lernziele?|lernergebnisse/,
      /objectifs (?:d apprentissage|pedagogiques|du (?:cours|chapitre))/,
      /(?:цел[иь]|задачи)(?: и задачи)? (?:урока|лекции|занятия|обучения|курса)|учебные цели/,
      /(?:学习|教学|课程|本章)(?:目标|目的|要求)|學習目標/,
    ),
    likely: anyOf(/objectives|goals|aims|outcomes/, /objetivos/, /ziele/, /objectifs/, /цели/, /目标/),
  },
  credits: {
    certain: anyOf(
      /acknowledge?ments?|(?:image|photo|picture) (?:credits|sources)|(?:licenses and|media) attributions|about the authors?|contributor list|author contributions|(?:conflicts? of|competing) interests? statement|copyright notice/,
      /agradecimientos?|sobre (?:el|la|los|o|a) autor(?:a|es)?/,
      /agradecimentos?/,
      /danksagung(?:en)?|impressum|bildnachweise?|uber (?:den autor|die autor(?:in|en))/,
      /remerciements?|a propos de l auteur/,
      /благодарност[иь]|об авторе|об авторах/,
      /致谢|鸣谢|致謝|作者简介|版权声明/,
    ),
    likely: anyOf(/copyright|credits/),
  },
  closing: {
    certain: anyOf(
      /(?:thank you|thanks)(?: very much| all)?(?: for (?:your attention|listening|watching))?(?: (?:any )?questions)?|any questions|questions (?:or |and )?(?:comments|thank you)|the end/,
      /(?:muchas )?gracias(?: por (?:su|tu|vuestra|la) atencion)?|alguna (?:pregunta|duda)/,
      /(?:muito )?obrigad[oa](?: pela (?:sua )?atencao)?/,
      /(?:vielen |herzlichen )?danke?(?: fur (?:ihre|eure|die) aufmerksamkeit)?|noch fragen/,
      /merci(?: beaucoup)?(?: (?:de|pour) votre attention)?|des questions/,
      /(?:спасибо|благодарю)(?: за внимание)?/,
      /(?:谢谢|感谢|謝謝)(?:大家|观看|聆听|观赏|收看)?(?: thanks| thank you)?/,
    ),
    likely: anyOf(
      /questions?|q a|end/,
      /preguntas|dudas|fin/,
      /perguntas|duvidas|fim/,
      /fragen|ende/,
      /вопросы|конец/,
      /提问|问答|结束/,
    ),
  },
};

const MAX_NAME_LENGTH = 80;
const NUMBERING = /^(?:(?:chapter|appendix) \w{1,2} |\d[\d ]*|[ivx]{1,4} |[a-h] |[一二三四五六七八九十]{1,3} )/;

/** In lower case, with no accents, and one space in place of any punctuation. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** A heading without the number before it, as two headings are compared. */
export const nameOf = (text: string): string =>
  folded(text)
    .replace(NUMBERING, '')
    .replace(/(?<=\p{sc=Han}) (?=\p{sc=Han})/gu, '');

/** What a heading may announce. */
export function namingsOf(heading: string): Naming[] {
  if (heading.length > MAX_NAME_LENGTH) return [];
  const name = nameOf(heading);
  return Object.entries(NAMES).flatMap(([kind, { certain, likely }]) =>
    certain.test(name) || likely?.test(name) ? [{ kind: kind as Kind, certain: certain.test(name) }] : [],
  );
}
