import { anywhere, type Language, opening, unspaced, whole, words } from './language.ts';

export const es: Language = {
  functionWords: words`el la los las un una unos unas lo de del al a en con sin por para sobre entre desde hasta hacia
    según durante mediante y e o u ni pero sino que qué si porque aunque cuando donde como cómo cual cuales quien cuyo se
    su sus le les nos me mi tu yo él ella ellos ellas es son era eran fue fueron ser está están hay ha han puede pueden
    debe deben tiene tienen no sí muy más menos también solo sólo siempre nunca ya todo toda todos todas cada otro otra
    otros otras mismo este esta estos estas esto ese esa esos esas eso así aquí entonces dos tres algunos muchos`,
  articles: words`el la los las un una unos unas`,
  termLinks: words`de del la y por`,
  vagueWords: words`cosa forma manera idea ejemplo problema resultado razón respuesta pregunta objetivo caso diferencia
    solución importante principal primero primera segundo último nuevo bueno mejor mayor menor grande parte paso tipo
    ventaja desventaja concepto término general verdadero falso clave especial tan sirve`,
  connective: opening`(?:sin embargo|además|por (?:lo )?tanto|así|así pues|por último|finalmente|es decir|en cambio|
    por otro lado|por otra parte|de hecho|en resumen|no obstante|en primer lugar|asimismo|bueno),|pero|y`,
  dependentOpening: opening`otr[oa]s?|amb[oa]s|también|entonces|luego|después|aquí|allí|así|tal(?:es)?|o|por (?:ello|eso)|
    (?:el|la) (?:primer[oa]|segund[oa]|mism[oa]) (?:es|se)|es|son|fue|era|está|tiene|tienen|se trata|consiste|permite`,
  pronouns: words`él ella ellos ellas ello su sus`,
  demonstratives: words`este esta estos estas esto éste ésta ese esa esos esas eso dicho dicha dichos dichas`,
  reference: anywhere`(?:figura|tabla|capítulo|tema|página|ejemplo|ejercicio) \d+|la (?:figura|imagen|diapositiva)|
    anteriormente|del capítulo|(?:ejemplo|apartado|tema|caso) anterior|más (?:arriba|abajo|adelante)|hemos visto|aquí`,
  chat: anywhere`yo|vamos a|veremos|veamos|gracias|hola|hoy|os|ustedes|vosotros|creo`,
  supposition: opening`supon~|imagin~|consider(?:e|a|emos)|sean?|por ejemplo|ejemplos?|ej`,
  denial: anywhere`mitos?|errores (?:comunes|frecuentes)|erróneamente|verdadero o falso|se creía|^falso`,
  attribution: anywhere`(?:creían?|pensaban?|sostenían?|sostuvo|sostiene|afirmaban?|defendían?) que`,
  admin: anywhere`tutorías|fecha (?:de entrega|límite)|examen (?:final|parcial)|nota final|calificación|profesora?|
    factura|subtotal|derechos reservados|suscríb~`,
  generic: whole`introducción|resumen|conclusi~|notas?|apuntes|tema|capítulo|unidad|clase|lección|semana|parte|paso|
    definici~|conceptos?(?: básicos| clave| previos)?|generalidades|glosario|vocabulario|importante|ojo|atención|
    ejemplos?|ej|pregunta|respuesta|solución|observaci~|aula|asignatura|curso|alumn[oa]|fuente|autor|fecha|nombre|figura|tabla|otros|descripción|texto|contexto|contenidos|guía|puntos clave|ideas clave`,
  aside: opening`objetivos$|índice$|contenidos?$|bibliografía|referencias|ejercicios?|actividades|tareas?$|enlaces$`,
  listWord: anywhere`tipos|clases|formas|fases|etapas|pasos|partes|componentes|elementos|capas|niveles|propiedades|
    características|funciones|causas|consecuencias|síntomas|factores|ventajas|desventajas|inconvenientes|principios|
    requisitos|métodos|clasificación|incluyen?|se compone de|se dividen? en|dos|tres|cuatro|cinco|seis`,
  naming: anywhere`se (?:les? )?(?:llaman?|denominan?|conocen? como)|(?:llamad|denominad)[oa]s?|conocid[oa]s? como|
    reciben? el nombre de|(?:llamamos|denominamos)(?! al? )|(?:denominar|llamar)se`,
  defining: anywhere`se definen? como|se refieren? a|significa|consisten? en|(?:se (?:produce|forma|da)|ocurre)n? cuando|se caracterizan? por|establece que`,
  copula: anywhere`(?:es|son|fue)(?= (?:una?|el|la|los|las|aquel~) )|son(?= (?:\S+ ){1,3}que )`,
  explaining: unspaced`, (?:es decir,|que (?:es (?:una?|el|la)|consiste en)) `,
  apposition: unspaced`, (?:una?|el|la)(?= [^,]{30}) `,
  bareDefinition: opening`(?:es|son) (?:una?|el|la|los|las|aquell~)|se refiere a|consiste en|conjunto de|proceso (?:de|por|mediante)`,
  notNoun: /mente$/,
  followsOn: anywhere`a menudo|a veces|también|entonces|por (?:lo )?tanto|ahora`,
  relative: anywhere`que|cual(?:es)?|cuy[oa]s?|donde`,
  definitionLabel: whole`def(?:inición)?|concepto`,
  termOpening: opening`el (?:término|concepto de)`,
  opinion: anywhere`importantes?|buen[oa]?|gran|mejor|muy|útil|clave|ejemplo|mism[oa]`,
  agent: anywhere`(?:descubiert|inventad|fundad|escrit|propuest|desarrollad|cread|formulad)[oa]s? por`,
  year: anywhere`(?:en|año|(?:e[lr]o|zo|il|yo|io|to|bre)(?<=de ~) de|en el) (1\d{3}|20[0-4]\d)`,
};
