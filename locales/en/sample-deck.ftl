### The deck that every new account starts with. It is copied into the account as ordinary cards.
###
### Do not reword a released message. A sample deck counts as untouched only while its text equals these messages, and
### linking accounts or restoring a backup drops an untouched one.

sample-deck-name = General knowledge

## Tags

sample-tag-art = Art
sample-tag-geography = Geography
sample-tag-maths = Maths
sample-tag-science = Science

## Cards. Users may have to type an answer, so keep it short.

sample-australia-question = What is the capital of Australia?
sample-australia-answer = Canberra
sample-australia-hint = It is not Sydney.
sample-planet-question = Which planet is closest to the Sun?
sample-planet-answer = Mercury
sample-element-question = Which element has the symbol Fe?
sample-element-answer = Iron
sample-painter-question = Who painted the Mona Lisa?
sample-painter-answer = Leonardo da Vinci
sample-ocean-question = Which is the largest ocean?
sample-ocean-answer = The Pacific
sample-hexagon-question = How many sides does a hexagon have?
sample-hexagon-answer = 6
sample-gas-question = Which gas do plants take in to make their food?
sample-gas-answer = Carbon dioxide
sample-country-question = In which country is Machu Picchu?
sample-country-answer = Peru
