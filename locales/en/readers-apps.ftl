### Reading the files of Anki and other flashcard programs. readers.ftl explains the usual arguments.

## Anki packages

read-anki-empty = This Anki package is empty: it holds no cards. In Anki, export a deck that has some.
# The quoted words are a checkbox in Anki's export window. Use Anki's own translation.
read-anki-unknown-version = The cards in this Anki package are in a form I cannot read. Export it again with “Support older Anki versions” ticked.
# $table is the name of a database table, such as “notes”.
read-anki-table-missing = This Anki package is damaged: its { $table } table is missing. Export it from Anki again.
read-anki-too-much-text = The cards in this package unpack to more text than the limit. Export it in smaller parts.
read-anki-too-many-cards =
    { $count ->
        [one] This package holds more than the limit of { $count } card. Export one deck at a time.
       *[other] This package holds more than the limit of { $count } cards. Export one deck at a time.
    }

## What an import from Anki leaves behind. $count is how often it happened.

read-anki-loss-occlusion = Image occlusion cards, which a chat cannot show, were left out ({ $count }).
read-anki-loss-blank = Cards with a blank question in Anki were left out ({ $count }).
read-anki-loss-orphan = Cards whose text is missing from the package were left out ({ $count }).
read-anki-loss-cardless = Entries that make no card in Anki were left out ({ $count }).
read-anki-loss-huge-cloze = Blanks numbered above 999 were kept as ordinary text ({ $count }).
read-anki-loss-no-answer = Cards with a blank answer in Anki were kept, for you to fill in ({ $count }).
read-anki-loss-no-deletion = Fill-in cards with no blank became ordinary cards ({ $count }).
read-anki-loss-field = Fields that no card shows were left out ({ $count }).
read-anki-loss-speech = Fields that Anki reads aloud have no sound here ({ $count }).
read-anki-loss-missing = Pictures and sounds that are not in this file were left out ({ $count }).
read-anki-loss-web = Pictures and sounds at web addresses were not fetched ({ $count }).
read-anki-loss-drawing = Drawings made in HTML were left out ({ $count }).
read-anki-loss-video = Videos were left out ({ $count }).
# Follows one of the messages above. $examples is a list of the questions, fields or files that it is about.
read-anki-loss-examples = Affected: { $examples }.
# The same, when the list is not complete.
read-anki-loss-some-examples = Affected, among others: { $examples }.

## Anki's text files. $question, $answer and $number are the numbers of columns.

read-anki-comment = This line starts with #, so it was skipped as a comment. Put its first field in quotes to keep it.
read-anki-unclosed-quote = A quote that opens on line { $line } is never closed. Close it, or export the file again.
read-anki-columns-chosen = I took column { $question } as the question and column { $answer } as the answer.
read-anki-button-columns = Columns { $question } and { $answer }
read-anki-column-unused = Column { $number } was left out, with text such as { $example }.

## JSON and XML from a program that is not known

# $json is a sample of JSON.
read-json-no-cards = I found no questions and answers in this JSON file. Try { $json }.
read-xml-no-cards = I found no questions and answers in this XML file. Try a CSV file of two columns.
# $front and $back are the names of keys in the file.
read-keys-chosen = I took { $front } as the question and { $back } as the answer.
read-button-answer-from = Answer from { $name }
# $keys is a list of the names of keys in the file.
read-keys-unused = Left out of each card: { $keys }.
read-options-counted-from-zero = Each answer is the number of an option. I counted from 0, so 1 means the second option.

## Known programs

read-deckhand-newer = This deck comes from a newer Deckhand. Export it there as CSV or apkg, and send that.
# $name is a picture or a sound.
read-deckhand-media-missing = { $name } is missing or damaged, so it was left out.
read-flashy-no-such-option = { $front } gives { $back } as the number of its right option, and has none such. It was left out.
read-flashy-blanks-mismatch = { $front } does not have one answer for each blank, so it became an ordinary card.
read-know-it-all-scores = The folder’s past test scores were left out. Each card keeps its own score.
read-trivia-results = This is 3VIA’s file of test results. Your cards are in triviabundle.xml, beside it: send that.
