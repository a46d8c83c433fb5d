### Reading lists and tables of cards. readers.ftl explains the usual arguments.

## Separators
##
## $separator is what stands between a question and its answer. “gap” is a run of spaces, “script” is a change of
## alphabet, as from Latin to Cyrillic, and “symbol” is any other characters, which are in $symbol.

read-split-at =
    { $separator ->
        [tab] Each line was split at the tab.
        [comma] Each line was split at the comma.
        [semicolon] Each line was split at the semicolon.
        [pipe] Each line was split at the pipe.
        [dash] Each line was split at the dash.
        [hyphen] Each line was split at the hyphen.
        [colon] Each line was split at the colon.
        [space] Each line was split at the space.
        [gap] Each line was split at the gap.
        [dots] Each line was split at the row of dots.
        [question-mark] Each line was split at the question mark.
        [script] Each line was split at the change of script.
       *[symbol] Each line was split at the “{ $symbol }”.
    }
read-button-split-at =
    { $separator ->
        [tab] Split at the tab
        [comma] Split at the comma
        [semicolon] Split at the semicolon
        [pipe] Split at the pipe
        [dash] Split at the dash
        [hyphen] Split at the hyphen
        [colon] Split at the colon
        [space] Split at the space
        [gap] Split at the gap
        [dots] Split at the row of dots
        [question-mark] Split at the question mark
        [script] Split at the change of script
       *[symbol] Split at the “{ $symbol }”
    }
read-card-ends-at-empty-line = Each card ends at an empty line.
read-card-ends-at-symbol = Each card ends at “{ $symbol }”.
# Follows one of the two messages above.
read-answer-starts-at =
    { $separator ->
        [tab] Its answer starts at the first tab.
        [comma] Its answer starts at the first comma.
        [semicolon] Its answer starts at the first semicolon.
        [pipe] Its answer starts at the first pipe.
        [dash] Its answer starts at the first dash.
        [hyphen] Its answer starts at the first hyphen.
        [colon] Its answer starts at the first colon.
        [space] Its answer starts at the first space.
        [gap] Its answer starts at the first gap.
        [dots] Its answer starts at the first row of dots.
        [question-mark] Its answer starts at the first question mark.
        [script] Its answer starts at the first change of script.
       *[symbol] Its answer starts at the first “{ $symbol }”.
    }
read-button-card-per-line = One card a line

## Lines that do not fit

read-no-separator =
    { $separator ->
        [tab] { $text } has no tab between a question and an answer, so it was left out.
        [comma] { $text } has no comma between a question and an answer, so it was left out.
        [semicolon] { $text } has no semicolon between a question and an answer, so it was left out.
        [pipe] { $text } has no pipe between a question and an answer, so it was left out.
        [dash] { $text } has no dash between a question and an answer, so it was left out.
        [hyphen] { $text } has no hyphen between a question and an answer, so it was left out.
        [colon] { $text } has no colon between a question and an answer, so it was left out.
        [space] { $text } has no space between a question and an answer, so it was left out.
        [gap] { $text } has no gap between a question and an answer, so it was left out.
        [dots] { $text } has no row of dots between a question and an answer, so it was left out.
        [question-mark] { $text } has no question mark between a question and an answer, so it was left out.
        [script] { $text } has no change of script between a question and an answer, so it was left out.
       *[symbol] { $text } has no “{ $symbol }” between a question and an answer, so it was left out.
    }
read-no-usual-separator = { $text } has no tab, comma or dash between a question and an answer, so it was left out.
# Follows a list of lines that have no separator.
read-no-separator-more =
    { $count ->
        [one] So it goes for { $count } more line.
       *[other] So it goes for { $count } more lines.
    }
read-added-to-answer =
    { $separator ->
        [tab] { $text } has no tab, so it was added to the answer of { $front }.
        [comma] { $text } has no comma, so it was added to the answer of { $front }.
        [semicolon] { $text } has no semicolon, so it was added to the answer of { $front }.
        [pipe] { $text } has no pipe, so it was added to the answer of { $front }.
        [dash] { $text } has no dash, so it was added to the answer of { $front }.
        [hyphen] { $text } has no hyphen, so it was added to the answer of { $front }.
        [colon] { $text } has no colon, so it was added to the answer of { $front }.
        [space] { $text } has no space, so it was added to the answer of { $front }.
        [gap] { $text } has no gap, so it was added to the answer of { $front }.
        [dots] { $text } has no row of dots, so it was added to the answer of { $front }.
        [question-mark] { $text } has no question mark, so it was added to the answer of { $front }.
        [script] { $text } has no change of script, so it was added to the answer of { $front }.
       *[symbol] { $text } has no “{ $symbol }”, so it was added to the answer of { $front }.
    }
read-other-separator = This line is unlike the others, and was read as { $front } → { $back }.
read-several-separators = This line has several “{ $symbol }”. All that follows { $front } was kept as its answer.
read-extra-cells = This line has more parts than the others: { $text } was left out.
read-skipped-title = { $text } was taken for a title, and left out.
read-skipped-heading = { $text } was taken for a heading or comment, and left out.
read-skipped-header = { $text } was taken for the names of the columns, and left out.
# Follows read-skipped-header. “fix” is a command word.
read-header-may-be-card = If it is a card, send it again with fix.

## Columns

# $question and $answer are each a column's number, or read-column-number-and-name.
read-columns-chosen = Questions come from column { $question } and answers from column { $answer }.
read-column-number-and-name = { $number } ({ $name })
# $pairs is a list such as “1–2 and 3–4”.
read-columns-side-by-side = The table was read as pairs side by side: columns { $pairs }.
# The numbers of two columns.
read-button-only-columns = Only { $question } → { $answer }
read-no-such-column =
    { $count ->
        [one] The table has { $count } column, so there is no column { $number }. The usual ones were used.
       *[other] The table has { $count } columns, so there is no column { $number }. The usual ones were used.
    }
read-table-is-log = This table holds only numbers and dates, as a log does.
# $columns is a list of the next two messages.
read-columns-unused = Not on the cards: { $columns }.
# $column is a number, or read-column-number-and-name.
read-unused-column = column { $column }
read-unused-column-with-example = column { $number } (such as { $example })
