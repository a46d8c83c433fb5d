import { anywhere, type Language, NOTHING, unspaced, whole, words } from './language.ts';

/**
 * Any other language, which is drafted from structure alone. It has no definitions, only a few words of widely
 * studied languages that show when a sentence or a heading is of no use.
 */
export const other: Language = {
  functionWords: words`il gli di che della delle degli nel nella sono non più anche questo questa per con è la le lo un una e a in si del al da i dei come
    het een van zijn niet voor ook dat jest się nie oraz że są bir ve bu için ile yang dan adalah untuk och är att
    і є що це та або які який`,
  articles: words`il gli het een`,
  termLinks: words`di della delle degli van`,
  vagueWords: words``,
  connective: NOTHING,
  dependentOpening: unspaced`^(?:그|이(?:것|는|러한|를|때)? |(?:ess[oaie]|ciò|inoltre|
    dit|deze|hij|zij|ten|ta|to|te|on[ao]?|bu|bunlar|ini|itu|detta|denna|це|цей|ця|ці|він|вона|вони) )`,
  pronouns: words``,
  demonstratives: words`questo questa questi queste`,
  reference: unspaced`(?:図|그림|figura|figuur|rys\.) ?\d|次の|以下の|[上下]記|[上下]図`,
  chat: NOTHING,
  supposition: unspaced`^(?:例えば|たとえば|예를 들|(?:ad |per )?esempio|supponiamo|bijvoorbeeld|na przykład|örneğin)`,
  denial: anywhere`miti|mythes|mity`,
  attribution: NOTHING,
  admin: NOTHING,
  generic: whole`introduzione|definizione|esempio|nota|capitolo|lezione|inleiding|voorbeeld|wstęp|przykład|uwaga|definicja|
    wykład|giriş|örnek|вступ|приклад|はじめに|概要|まとめ|例|注意|定義|개요|소개|정리|예시|정의|참고`,
  aside: whole`indice|esercizi|bibliografia|inhoud|spis treści|目次|参考文献|목차`,
  listWord: unspaced`種類|特徴|종류|특징|장점|단점|tipi|fasi|soorten|rodzaje`,
  naming: NOTHING,
  defining: NOTHING,
  copula: NOTHING,
  explaining: NOTHING,
  bareDefinition: NOTHING,
  followsOn: NOTHING,
  relative: NOTHING,
  definitionLabel: whole`definizione|definitie|definicja|定義|정의`,
  termOpening: NOTHING,
  opinion: NOTHING,
  agent: NOTHING,
  year: unspaced`(?<!\d)(1\d{3}|20[0-4]\d)(?= ?[年년])`,
};
