### Exporting decks as files. The words all, apkg and json are typed, so keep them.

## /export

export-help = Get decks as files: CSV, text, Markdown, Anki or JSON
export-details = One file for each deck, with its sub-decks; CSV unless you say otherwise. “all” takes every deck. apkg and json also hold pictures, sounds and progress. Importing an export again updates the deck.
export-argument-deck = A deck’s name, its number, several numbers, or “all”
# $formats is a list such as “csv, txt or md”.
export-formats = I can export as { $formats }.
export-unknown-format = { $word } is not a format that I write.
export-empty-deck = { $deck } has no cards to export yet.
export-progress =
    { $count ->
        [one] Writing out { $count } card…
       *[other] Writing out { $count } cards…
    }

## The formats' names, on buttons and as $format

export-format-csv = CSV
export-format-text = Text
export-format-markdown = Markdown
export-format-anki = Anki
export-format-json = JSON

## The message that comes with the files. $decks and $files are lists of names.

export-done =
    { $count ->
        [one] { $decks }: { $count } card as { $format }.
       *[other] { $decks }: { $count } cards as { $format }.
    }
# The last item in a list of names.
export-more-names = { $count } more
export-split = That is too much for one file, so there are { $count }. Each imports on its own.
export-too-large = Too large to send here, and left out: { $files }.
export-skipped-empty = No cards to export in { $decks }.
# $items is a list of the messages below.
export-dropped = This format leaves out { $items }. /backup keeps everything.
export-dropped-pictures = pictures
export-dropped-audio = audio
export-dropped-progress = progress
export-dropped-some-media = some pictures and audio
export-dropped-scores = test scores
