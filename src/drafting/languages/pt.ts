import { anywhere, type Language, opening, unspaced, whole, words } from './language.ts';

export const pt: Language = {
  functionWords: words`o a os as um uma uns umas de do da dos das em no na nos nas num numa ao aos à às com sem por pelo
    pela pelos pelas para sobre entre desde até durante e ou nem mas que se porque embora quando onde como qual quais quem
    cujo seu sua seus suas lhe eu você ele ela eles elas é são era eram foi foram ser está estão há tem têm pode podem deve
    devem não sim muito mais menos também só apenas sempre nunca já todo toda todos todas cada outro outra outros outras
    mesmo este esta estes estas isto esse essa esses essas isso assim aqui então dois duas três alguns muitos`,
  articles: words`o a os as um uma uns umas`,
  termLinks: words`de do da dos das e por`,
  vagueWords: words`coisa forma maneira ideia exemplo problema resultado razão resposta pergunta objetivo caso diferença
    solução importante principal primeiro primeira segundo último novo bom melhor maior menor grande parte passo tipo
    vantagem desvantagem conceito termo geral verdadeiro falso`,
  connective: opening`(?:no entanto|além disso|portanto|assim|por fim|finalmente|ou seja|porém|contudo|entretanto|
    por outro lado|de fato|em resumo|logo|então),|mas|e(?= )`,
  dependentOpening: opening`outr[oa]s?|amb[oa]s|também|então|depois|aqui|ali|assim|tal|tais|ou|já|é|são|foi|era|está|tem|
    possui|trata-se|consiste|permite`,
  pronouns: words`ele ela eles elas dele dela deles delas seu sua seus suas`,
  demonstratives: words`este esta estes estas isto esse essa esses essas isso neste nesta nesse nessa deste desta desse
    dessa desses dessas disso nisso`,
  reference: anywhere`(?:figura|tabela|capítulo|aula|página|exemplo|exercício) \d+|n?a (?:figura|imagem)|anteriormente|
    (?:acima|abaixo)(?! d)|a seguir|(?:exemplo|aula|caso) anterior|vimos|aqui`,
  chat: anywhere`eu|vamos|veremos|obrigad[oa]|olá|hoje|vocês|a gente|né|acho`,
  supposition: opening`suponha~|imagin~|considere~|sejam?|por exemplo|exemplos?|ex`,
  denial: anywhere`mitos?|erros comuns|erroneamente|verdadeiro ou falso|acreditava-se|^falso`,
  attribution: anywhere`(?:acreditavam?|pensavam?|sustentavam?|afirmavam?|defendiam?) que`,
  admin: anywhere`data de entrega|prazo de entrega|prova final|nota final|horário de atendimento|professora?|fatura|
    subtotal|direitos reservados|inscreva-se`,
  generic: whole`introdução|resumo|conclus~|notas?|anotações|tema|capítulo|unidade|aula|lição|semana|parte|passo|
    definiç~|conceitos?(?: básicos)?|visão geral|glossário|vocabulário|importante|atenção|dica|obs|exemplos?|ex|
    pergunta|resposta|solução|observaç~|sala|disciplina|curso|alun[oa]|fonte|autor|data|nome|figura|tabela|outros|descrição|contexto|geral`,
  aside: opening`objetivos$|índice$|sumário|conteúdos?$|bibliografia|referências|exercícios?|atividades|links$`,
  listWord: anywhere`tipos|classes|formas|fases|etapas|passos|partes|componentes|elementos|camadas|níveis|propriedades|
    características|funções|causas|consequências|sintomas|fatores|vantagens|desvantagens|princípios|requisitos|métodos|
    classificação|inclu(?:i|em)|compost[oa] (?:de|por)|dividid[oa]s? em|dois|duas|três|quatro|cinco|seis`,
  naming: anywhere`(?:chamad|denominad|designad)[oa]s?(?: de| por)?|conhecid[oa]s? como|(?:chama|denomina)m?-se|
    se chamam?|(?:recebem?|dá-se|damos) o nome de|chamamos(?: de)?`,
  defining: anywhere`(?:é|são) definid[oa]s? como|referem?-se|se referem?|significa|consistem? (?:em|n[oa])|ocorrem? quando|caracterizam?-se por`,
  copula: anywhere`(?:é|são|foi)(?= (?:uma?|[oa]s?|aquel~) )|são(?= (?:\S+ ){1,3}que )`,
  explaining: unspaced`, (?:ou seja,|isto é,|que (?:é (?:uma?|o|a)|consiste em)) `,
  bareDefinition: opening`(?:é|são) (?:uma?|[oa]s?|aquel~)|refere-se|consiste (?:em|n[oa])|conjunto de|processo (?:de|pelo)`,
  notNoun: /mente$/,
  followsOn: anywhere`às vezes|também|então|portanto|agora|você`,
  relative: anywhere`que|qual|quais|cuj[oa]s?|onde`,
  definitionLabel: whole`def(?:inição)?|conceito`,
  termOpening: opening`o (?:termo|conceito de)`,
  opinion: anywhere`importantes?|bom|boa|grande|melhor|muito|útil|exemplo|mesm[oa]`,
  agent: anywhere`(?:descobert|inventad|fundad|escrit|propost|desenvolvid|criad|formulad)[oa]s? por`,
  year: anywhere`(?:em|(?:no|ro|ço|il|io|ho|to)(?<=(?:de|no) ~) de) (1\d{3}|20[0-4]\d)`,
};
