import { anywhere, type Language, opening, unspaced, whole, words } from './language.ts';

export const de: Language = {
  functionWords: words`der die das den dem des ein eine einen einem einer eines in im an am auf aus bei beim mit nach von
    vom zu zum zur für durch gegen ohne um über unter zwischen vor seit als wie und oder aber sondern denn dass wenn weil
    ob da wo was wer welche sich man ich du wir ihr er sie es sein seine ihre ist sind war waren wird werden wurde wurden
    hat haben kann können muss müssen soll nicht kein keine sehr mehr weniger auch nur immer nie schon noch alle jede jeder
    jedes andere dies diese dieser dieses diesem diesen so hier dann also zwei drei viele einige dabei damit oft
    bezeichnet genannt`,
  articles: words`der die das den dem ein eine einen einem einer`,
  termLinks: words`der des von und`,
  vagueWords: words`ding art weise idee beispiel problem ergebnis grund antwort frage ziel fall unterschied lösung
    wichtig erste zweite letzte neu gut besser groß klein teil schritt typ vorteil nachteil begriff allgemein richtig
    falsch aufgabe zweck folge`,
  connective: opening`aber|und`,
  dependentOpening: opening`da(?:bei|mit|durch|her|für|zu|von|nach|rauf|raus|rin|gegen|nn)|des(?:halb|wegen)|somit|so|also|
    hier~|dort|außerdem|zudem|auch|oder|(?:eine? )?(?:andere|weitere|solche)~|beide~|letztere~|das (?:ist|sind|heißt|
    bedeutet|wird|kann|nennt)|man spricht`,
  pronouns: words`er sie es ihn ihm ihnen seine ihre deren dessen`,
  demonstratives: words`dies diese dieser dieses diesem diesen`,
  reference: anywhere`(?:abbildung|abb\.|tabelle|kapitel|seite|folie|beispiel|aufgabe) \d+|der abbildung|siehe|s\. ?[ou]\.|
    wie (?:oben|unten)|obige~|(?:letzte|vorherige|nächste)n? (?:vorlesung|folie|kapitel)|hier`,
  chat: anywhere`ich|wir (?:werden|wollen|schauen)|danke|hallo|heute|euch|ähm?|bitte`,
  supposition: opening`angenommen|nehmen wir an|stell~ (?:dir|sie sich)|betrachte~|sei(?:en)?|zum beispiel|beispiel~|bsp|z\. ?b`,
  denial: anywhere`mythos|mythen|irrtum|irrtümer|häufige fehler|fälschlich~|(?:richtig|wahr) oder falsch|^falsch`,
  attribution: anywhere`glaubten?|meinten?|behauptete?n?|war(?:en)? der (?:ansicht|meinung|auffassung)`,
  admin: anywhere`sprechstunde~|abgabe(?:termin|frist)|klausur~|hausaufgabe~|übungsbl~|dozent~|rechnungs(?:nummer|datum|
    betrag)|zwischensumme|rechte vorbehalten|abonnier~`,
  generic: whole`einführung|einleitung|zusammenfassung|fazit|überblick|übersicht|grundlagen|allgemein~|notizen|hinweis|
    kapitel|vorlesung|lektion|woche|teil|schritt|definition~|def|(?:grund)?begriffe?|glossar|vokabeln|wichtig|achtung|
    merke|tipp|beispiele?|bsp|frage|antwort|lösung|anmerkung|bemerkung|fach|klasse|semester|thema|quelle|autor|datum|name|abbildung|tabelle|
    sonstiges|satz|beweis|motivation|idee|problem|ziel|beschreibung|kontext|merksätze`,
  aside: opening`lernziele|inhalt(?:sverzeichnis)?$|gliederung|agenda|literatur~|quellen$|übung~|organisatorisches|links$`,
  listWord: anywhere`~(?:arten|typen|formen|phasen)|stufen|schritte|teile|bestandteile|komponenten|elemente|schichten|
    ebenen|eigenschaften|merkmale|funktionen|aufgaben|ursachen|folgen|symptome|faktoren|vorteile|nachteile|prinzipien|
    voraussetzungen|anforderungen|methoden|ziele|besteht aus|zwei|drei|vier|fünf|sechs`,
  naming: anywhere`nennt man(?: auch)?|bezeichnet man(?: auch)? als|spricht man von|sogenannte[nrsm]?|
    heißt(?= \S+(?: \S+)?[.,])|als(?= \S+(?: \S+)? bezeichnet)|(?:wird|werden)(?: auch)?(?= \S+ genannt)`,
  defining: anywhere`versteht man|bezeichnet(?! man|[.,])|bedeutet|(?:ist|wird) definiert als|beschreibt|liegt vor, wenn`,
  copula: anywhere`(?:ist|sind|war)(?= (?:eine?|der|die|das) )|sind(?= (?:\S+ ){0,2}\S+, (?:die|welche) )|besteht aus`,
  explaining: unspaced`, (?:d\. ?h\.|das heißt,?) `,
  bareDefinition: opening`(?:ist|sind) (?:eine?|der|die|das)|bezeichnet|beschreibt`,
  followsOn: anywhere`oft|manchmal|also|auch|daher|somit|dabei|nun|jetzt|wir`,
  relative: anywhere`\S+, (?:\S{2,5} )?(?:der|die|das|dem|denen|deren|welche~)`,
  capitalisesNouns: true,
  definitionLabel: whole`def(?:inition)?`,
  termOpening: opening`unter|als|der begriff`,
  opinion: anywhere`wichtig~|gute~|beste~|sehr|nützlich~|beispiel|gleiche~`,
  agent: anywhere`von(?= \S+ \S+ (?:entdeckt|erfunden|gegründet|geschrieben|entwickelt|formuliert))`,
  year: anywhere`(?:jahre?|wurde|\d\. ~) (1\d{3}|20[0-4]\d)`,
};
