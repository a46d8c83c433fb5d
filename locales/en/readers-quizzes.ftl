### Reading teachers' question banks and the files of note-taking apps. readers.ftl explains the usual arguments.

## Questions that no card can ask

read-question-essay = { $text } is an essay question, which has no set answer, so it was left out.
read-question-calculated = { $text } is a calculated question, whose numbers change each time, so it was left out.
read-question-dragged = { $text } is a drag-and-drop question, so it was left out.
read-question-description = { $text } asks nothing, so it was left out.
read-question-pictured = { $text } has pictures as its options, so it was left out.
read-question-unanswered = { $text } has no answer marked as right, so it was left out.
read-question-other = { $text } is of a kind that a card cannot ask, so it was left out.

## Quiz sheets

# $column is the name of a column, such as “Correct Answer”.
read-quiz-no-keys = The right answers are missing: the column { $column } is empty. Fill it in with each right option’s number.
# $key is what the sheet gives as the right answer.
read-quiz-key-unknown = The answer to { $text } is given as { $key }, which is none of its options.
read-quiz-counted-from-one = I took the numbers for the right options, counted from 1. Check the answers below.

## Other apps

read-crowdanki-no-type = { $text } was left out, as its note type is not in this file.
read-kindle-empty = This Kindle has no words in its Vocabulary Builder yet. Look some up while you read.
read-kindle-repeats = Words that were looked up again in the same sentence make no second card ({ $count }).
read-kindle-no-sentence = Kindle kept no sentence with these words, so they were left out: { $words }.
read-logseq-untagged = No block on this page is tagged #card, so I took those that have a schedule.
read-mochi-trashed = Cards in Mochi’s trash were left out ({ $count }).
read-yaml-aliases = The aliases in this YAML file repeat too much of it. Write the cards out in full.
read-yaml-too-large = I read YAML files of up to { $megabytes } MB. Split this one, or send it as JSON or CSV.
read-yaml-repeated-key = The key { $text } is used again here, and only its last value was kept.
read-latex-expands = The commands defined in this LaTeX file expand to too much text. Write the cards out in full.
read-latex-sides-assumed = This file has its own command for a card. Check that I took the right parts of it for the question and the answer.
# $names lists LaTeX commands.
read-latex-unknown = I do not know what these commands print, so they were left out: { $names }.
# $names lists files.
read-latex-included = This file includes others, which I do not have: { $names }. If they hold cards, send each of them too.

## Ways to read a file

reading-label-gift = GIFT questions
reading-label-mochi = Mochi cards
reading-label-remnote = RemNote cards
reading-mochi-assumed = I took { $divider } for the end of a card, and three dashes for the start of its answer, as Mochi does.
reading-remnote-assumed = I took the arrows and double braces for RemNote’s marks.
reading-remnote-mostly-notes = Only the lines with RemNote’s marks became cards. Most of this page is notes.
