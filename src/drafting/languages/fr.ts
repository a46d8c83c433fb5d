import { anywhere, type Language, opening, unspaced, whole, words } from './language.ts';

export const fr: Language = {
  functionWords: words`le la les l un une des du de d au aux à en dans sur sous avec sans par pour entre chez vers depuis
    pendant selon et ou ni mais donc car que qu qui quoi dont où si quand lorsque comme se s son sa ses leur leurs lui y
    je j tu nous vous on il elle ils elles est sont était étaient fut être été a ont avoir peut peuvent doit doivent ne n
    pas très plus moins aussi seulement toujours jamais déjà tout toute tous toutes chaque autre autres même ce c cet cette
    ces cela ça ceci ainsi ici alors deux trois plusieurs certains`,
  articles: words`le la les l un une des`,
  termLinks: words`de d du des la l à et par`,
  vagueWords: words`chose façon manière idée exemple problème résultat raison réponse question but objectif cas
    différence solution important principal premier première deuxième dernier nouveau bon meilleur grand petit partie
    étape type avantage inconvénient concept terme général vrai faux`,
  connective: opening`(?:cependant|de plus|ainsi|donc|enfin|en effet|en revanche|par ailleurs|en outre|toutefois|
    autrement dit|en fait|tout d['’]abord|de manière générale|en résumé|néanmoins|par contre),|mais|et`,
  dependentOpening: opening`ce|c|(?:une? |l['’]|d['’]|les )autres?|alors|puis|ensuite|ici|là|ainsi|ou|or|une? tel(?:le)?|
    cel(?:ui|le)s?|ceux|on parle`,
  pronouns: words`il elle ils elles lui son sa ses leur leurs`,
  demonstratives: words`ce cet cette ces cela ça ceci`,
  reference: anywhere`(?:figure|tableau|chapitre|section|page|exemple|exercice) [a-z]?\d+|la figure|le schéma|ci-(?:dessus|dessous|
    contre|après)|précédemment|(?:exemple|chapitre|cours) précédent|avons vu|ici|ce (?:cas|cours|chapitre|dernier)`,
  chat: anywhere`je|j(?=['’])|nous allons|on va|verrons|merci|bonjour|aujourd['’]hui|euh`,
  supposition: opening`suppos~|imagin~|considér(?:ons|ez)|soi(?:en)?t|par exemple|(?:en )?voici (?:\S+ )?exemples?|exemples?|ex`,
  denial: anywhere`mythes?|idées? (?:reçues?|fausses?)|erreurs (?:courantes|fréquentes)|à tort|vrai ou faux|^faux`,
  attribution: anywhere`(?:croyai|pensai|soutenai|affirmai|prétendai)(?:en)?t qu[e'’]?`,
  admin: anywhere`date limite|à rendre|examen final|partiels|contrôle continu|note finale|enseignante?|facture|
    sous-total|droits réservés|abonnez-vous`,
  generic: whole`introduction(?: générale)?|résumé|conclusions?|notes?|remarques?|chapitre|cours|leçon|séance|semaine|partie|étape|
    définitions?|généralités|présentation|rappels?|glossaire|vocabulaire|important|attention|astuce|nb|exemples?|ex|
    question|réponse|solution|salle|professeur|matière|source|auteur|date|nom|figure|tableau|autres|à retenir|théorème|propriété|description|contexte`,
  aside: opening`objectifs$|sommaire|plan(?: du cours)?$|table des|bibliographie|références|exercices?|devoirs|liens$`,
  listWord: anywhere`types|sortes|formes|phases|étapes|parties|composant~|éléments|couches|niveaux|propriétés|
    caractéristiques|fonctions|causes|conséquences|symptômes|facteurs|avantages|inconvénients|principes|conditions|
    méthodes|catégories|comprend|composée? de|deux|trois|quatre|cinq|six`,
  naming: anywhere`(?:appelé|nommé|dénommé)e?s?|s['’]appellen?t?|on (?:l['’])?appelle|on parle (?:alors )?d[e'’]|
    connue?s? sous le nom d[e'’]`,
  defining: anywhere`désignen?t?|se définit comme|(?:est|sont) définie?s? comme|signifie|consisten?t? (?:à|en)|
    correspond(?:ent)? à`,
  copula: anywhere`(?:est|sont)(?= (?:une? |les? |la |l['’]|des ))`,
  explaining: unspaced`, (?:c['’]est-à-dire|qui (?:désigne|est (?:une?|l[ea])|consiste)) `,
  bareDefinition: opening`(?:c['’]est|ce sont) (?:une?|l[ea]|les|des|l)|désigne|il s['’]agit d[e'’]|ensemble de[s]?`,
  notNoun: /(?:ale|ique|ive|é)ment$/,
  followsOn: anywhere`souvent|parfois|donc|ainsi|également|alors|aussi|maintenant|nous|vous`,
  relative: anywhere`qui|que|dont|où|lequel|laquelle`,
  definitionLabel: whole`d[ée]f(?:inition)?`,
  termOpening: opening`le (?:terme|mot)`,
  opinion: anywhere`importante?|bon(?:ne)?|meilleure?|très|utile|populaire|intéressante?|exemple|même|peu`,
  agent: anywhere`(?:découvert|inventé|fondé|écrit|proposé|développé|créé|formulé)e?s? par`,
  year: anywhere`(?:en|le \d\d?(?:er)? ~) (1\d{3}|20[0-4]\d)`,
};
