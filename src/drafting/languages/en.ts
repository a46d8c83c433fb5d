import { anywhere, type Language, opening, unspaced, whole, words } from './language.ts';

export const en: Language = {
  functionWords: words`a an the of in on at to for from by with without within into onto over under about between among
    through during before after against across along around per via than as and or but nor so yet if because since while
    whereas although though unless until when where which who whom whose what why how whether that this these those it
    its they them their he she him his her we us our you your i me my is are was were be been being am has have had do
    does did can cannot could may might must shall should will would not no never always often usually sometimes also
    only just even very more most less least much many few some any all each every both either neither other another
    such same there here then thus however therefore now still too up down out off one two three like rather quite
    already actually really simply generally typically instead called known termed referred itself themselves don't doesn't isn't it's can't`,
  articles: words`a an the`,
  termLinks: words`of to per and the`,
  vagueWords: words`thing way idea example problem result reason answer question goal aim purpose point fact case
    difference solution issue key main important first second third last next new good bad best better worse big large
    small high low higher lower different similar true false yes right wrong part step time number kind type use used
    using make need people lot following approach advantage disadvantage benefit lesson trick task situation term word
    name concept general basic simple common possible necessary exactly increase decrease single multiple whole entire
    year today everything nothing something reality truth challenge choice option rest focus alternative exception former latter
    contrast additional`,
  connective: opening`(?:however|thus|therefore|hence|so|also|moreover|furthermore|additionally|in addition|finally|
    first(?:ly)?|second(?:ly)?|third(?:ly)?|lastly|in fact|indeed|of course|in other words|in short|in contrast|
    by contrast|conversely|similarly|likewise|on the other hand|as such|taken together|that is|now|basically|
    essentially|importantly|specifically|(?:more )?formally|simply put|by the way|meanwhile|nevertheless|well|okay),|
    (?:note|recall|remember|notice) that|but|and|thus|hence|so(?! (?:that|far|long|many|much))(?= )|yet`,
  dependentOpening: opening`that|those(?! who)|here|then|there(?! (?:is|are))|also|or|otherwise|instead|again|next|
    another(?! \S+ of)|subsequently|what (?:is|remains)(?!.*\?)|others?|both(?! \S+ (?:\S+ )?and)|each(?= (?:is|has|of|one|\w+[^s]s (?:to|an?|the))\b)|one(?=,)|(?:first|second|third) (?:is|are)|one (?:is|of them)|which(?!.*\?)|in turn|
    the (?:former|latter|other|same|rest|result|reason|answer|idea|problem|(?:first|second|third|last) (?:is|one))|
    as a result|consequently|later|afterwards?|at (?:that|the same) (?:time|point)|in (?:that|either|both) cases?`,
  pronouns: words`it its it's they they're them their he she him his her`,
  demonstratives: words`this these such`,
  reference: anywhere`(?:figure|fig\.|table|chapter|section|slide|page|equation|eq\.|example|exercise|lecture) ?\(?\d+|
    (?:the|this) (?:figure|diagram|picture|slide|chapter|lecture|video)|(?:as|see|shown|described|mentioned) (?:above|
    below|earlier|before)|the above|(?:above|below)(?=[.,:)]|$)|(?:previous|preceding|following|next|last|later|earlier) (?:slide|section|
    chapter|lecture|example|week)s?|aforementioned|like (?:this|that)(?! of)|as (?:shown|we saw)|this (?:course|class|book|section)|here`,
  chat: anywhere`i(?= [a-z]{2})(?<![a-z]{4} i)|i['’](?:m|ll|ve|d)|my|me|let['’]s|let us|(?:we|you)(?:['’](?:ll|re|ve)| will|
    are going)|we (?:saw|have seen|discussed|want)|please|thanks?|gonna|okay|um|uh|you know|you guys|today,? (?:we|i)|today['’]s (?:lecture|class|topic)|todo`,
  supposition: opening`suppose|imagine|assume|assuming|consider|say|let|pretend|for (?:example|instance)|e\.g|examples?|
    what if|as an example|in (?:this|our) example`,
  denial: anywhere`myths?|misconceptions?|fallac(?:y|ies)|mistakenly|wrongly|false (?:claims?|statements?|beliefs?)|
    common (?:mistakes?|errors?)|true or false|which of the|multiple choice|(?:once|people) (?:believed?|thought|think)|^(?:false|wrong|incorrect)`,
  attribution: anywhere`believed|(?:held|thought|taught|supposed|assumed|(?:argu|claim|maintain|insist|contend)(?:e?s|ed)) that|
    in (?:his|her|their|\S+['’]s) (?:view|opinion)`,
  admin: anywhere`office hours|deadlines?|due (?:on|by|date|(?:mon|tues|wednes|thurs|fri|satur|sun)day)|homework|syllabus|
    midterms?|final exam|exams? (?:is|on|will|date)|grading|(?:final|your|course) grade|late (?:policy|days|submissions?)|
    problem sets?|attendance|instructors?|teaching assistants?|invoice|subtotal|amount due|bill to|payment terms|
    all rights reserved|licensed under|creative commons|isbn|subscribe`,
  generic: whole`(?:(?:a|an|the|some|more|other|key|main|basic|important|quick|brief|short|general|final|lecture|class|
    course|study|chapter) )*(?:intro(?:duction)?|overview|summary|conclusions?|background|basics|notes?|recap|review|
    lecture|exhibit|appendix|chapter|section|unit|week|part|slide|lesson|module|topic|day|page|step|points?|concepts?|terms?|ideas?|
    takeaways?|definitions?|def|glossary|vocabulary|terminology|details|remarks?|tips?|hints?|warning|caution|important|
    remember|nb|ps|misc(?:ellaneous)?|other|general|motivation|examples?|e\.g|i\.e|ex|questions?|answers?|solution|proof|
    room|lecturer|professor|textbook|created|updated|edited|status|course|class|e-?mail|
    source|author|date|title|tags?|name|untitled|figure|fig|table|tl;?dr|continued|discussion|theorem|lemma|result|
    problem|goal|intuition|observation|reminder|why|how|what|case|option|choices?|text|context|approach(?:es)?|information|info|contents|issues|difficulties|comments?|description|explanation)`,
  aside: opening`(?:review )?learning objective|(?:learning |course |lecture )?(?:objectives|outcomes)|by the end of|(?:table of )?contents|agenda|
    outline|(?:for )?today|(?:last|next) (?:time|week|lecture)|announcements?|logistics|administrivia|references|
    (?:further|suggested|required) readings?|readings?$|resources$|see also|exercises?|assignments?|prerequisites|
    acknowledge?ments?|about (?:me|the author)|to-?do|bibliography|links$|schedule$|credits|in this (?:chapter|lecture)`,
  listWord: anywhere`types|kinds|forms|classes|categories|stages|phases|steps|parts|components|elements|layers|levels|
    properties|characteristics|features|functions|causes|effects|consequences|symptoms|signs|factors|advantages|
    disadvantages|benefits|drawbacks|limitations|pros|cons|principles|rules|laws|conditions|requirements|criteria|
    methods|techniques|uses|applications|goals|sources|branches|states|operations|includes?|consists? of|composed of|
    made up of|divided into|two|three|four|five|six|seven`,
  naming: anywhere`(?:is|are|was|were|be|been)(?: \S+ly| also| often| sometimes| then)? (?:called|termed|named|dubbed)|
    (?:known|referred to) as|(?<=[(,] ?(?:also |often |sometimes )?)called|(?<=(?:an?|the) (?:\S+ ){1,2})called|
    we call (?:this|it|these|them)|(?<=(?:what|which) (?:\S+ ){1,3})(?:call(?:s|ed)?|term(?:s|ed)?|refers? to as)|
    coined the (?:term|phrase|word)|(?:is|are) said to be|defines?(?= (?:\S+ ){1,3}as (?:an?|the) )`,
  defining: anywhere`refers? to|(?:is|are|can be) defined as|means|denotes?|stands for|is the (?:term|name) for|
    (?:occurs?|happens?|arises?|exists?|forms?|results?) when|states that|is when|is (?:a|the) term (?:used )?(?:for|to|that)|
    can be (?:thought of|described) as|(?:is|are) characteri[sz]ed by`,
  copula: anywhere`(?:is|are|was)(?= (?:an?|the|any|one) )|are(?! \w+(?:ing|ed) )(?= (?:\S+ ){1,3}(?:that|which|who|with|whose|where) )|
    consists? of|measures|describes`,
  explaining: unspaced`, (?:which (?:means|is an?|is the|are the|refers|holds|states|occurs when)|or the (?:\S+ ){1,2}(?:that|of|to)|meaning|that is,|i\.e\.,?) |; that is, `,
  apposition: unspaced`, (?:where|in which|when|or one['’]s|which (?:is|are|\w+s)|(?:or )?(?:an?|the)(?= [^,]{25})) |—(?=[^—]{25})|
    : (?:an?|the) | \((?:an?|the|when) (?=[^)]{25})`,
  bareDefinition: opening`(?:an?|the) (?:\S+ ){1,3}(?:of|that|which|where|in which|by which|used|between)(?![^,]* (?:is|are|was|were|has|have|can|will|do|does|did|may|must|should|would) )|
    refers to|is (?:an?|the)|occurs when`,
  notNoun: /(?:[ai]bly|ally|ously|ntly|ely|rly|..[^e]ed)$/,
  plural: { pronouns: words`they them their`, noun: /..[^siu]s$|^(?:and|people|\w+men|children|data|bacteria)$/ },
  followsOn: anywhere`often|sometimes|somewhat|also|thus|therefore|now|again|too|we|you|your|our`,
  relative: anywhere`that|which|who|whose|where|whereby|used to`,
  definitionLabel: whole`def(?:inition|n)?|meaning`,
  termOpening: opening`the (?:term|word)`,
  opinion: anywhere`importan(?:t|ce)|fundamental|vital|complex|good|great|bad|best|very|useful|key|major|big|huge|popular|powerful|interesting|crucial|essential|example|bit|lot|little|same|common|nice|reason|
    diverse|widely|favou?rite|difficult|easy|simple|excellent|valuable|significant|critical`,
  agent: anywhere`(?:discovered|invented|founded|written|proposed|developed|created|coined|introduced|formulated|
    designed|painted|composed|described|led|built) (?:in \d{4} )?by`,
  year: anywhere`(?:in|on \w+ \d\d?,|(?:in|on \d\d?) [a-z]{3,9}) (\d{3,4} (?:BCE?|AD|CE)|1\d{3}|20[0-4]\d)`,
};
