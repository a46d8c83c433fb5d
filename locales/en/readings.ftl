### Choosing among the ways to read a file. readers.ftl explains the usual arguments.

# “deckhand make” is a command, and is the same in every language.
check-is-prose = This file holds notes, not cards. Use “deckhand make” to draft cards from it.

## The ways to read a file, as named on buttons

reading-label-cells = Rows of cells
reading-label-records = List of records
reading-label-markers = Marked cards
reading-label-headings = Question headings
reading-label-terms = Headings as terms
reading-label-tables = Tables
reading-label-list = One card a line
reading-label-questions = Question lines
reading-label-indents = Indented answers
reading-label-paragraphs = Paragraphs
reading-label-gaps = Wide gaps
reading-label-clozes = Fill in the blanks
reading-label-notes = Draft cards instead

## What was chosen. $reading is one of the labels above.

reading-chosen = The file was read as “{ $reading }”.
reading-as-notes = The file was taken for notes, though some of it can be read as cards.
reading-close = This file can be read in more than one way.
# $share is a percentage.
reading-partial = These cards account for only about { $share } of the file.
# $names is a list of words to type.
reading-unknown = This file has no reading called { $name }. Try { $names }.

## Cards that look wrong

reading-flaw-markup = Many cards have markup left in them, as in { $front } → { $back }.
reading-flaw-letter = Many cards have an option’s letter in place of a side, as in { $front } → { $back }.
reading-flaw-options = Many answers list all the options, as in { $front } → { $back }.
reading-flaw-repeats = The same few questions come again and again, such as { $front }.
reading-flaw-two-cards = Each side looks like a whole card, as in { $front } → { $back }.
reading-flaw-settings = Many cards look like the file’s own settings or ids, as in { $front } → { $back }.
reading-choices-unmarked = Some questions list several answers, and I could not tell which is right. All of them are on the back.

## In the preview

# Above the first cards that another reading would give.
reading-runner-up = Or as “{ $reading }”:
reading-button-adjust = Layout
reading-question = How are the cards laid out?
reading-no-other = I found no other way to read this file.
reading-help = Read the file in another of the ways that I found
reading-argument = A name such as headings, tables, list or notes
reading-too-long = That is not the name of a reading. Send /reading to choose one.
# Follows a remark about one line. $lines is a list of line numbers, which may end in “12 more”.
reading-same-in-lines =
    { $count ->
        [one] The same goes for line { $lines }.
       *[other] The same goes for lines { $lines }.
    }
reading-same-elsewhere =
    { $count ->
        [one] There is { $count } more like it.
       *[other] There are { $count } more like it.
    }
