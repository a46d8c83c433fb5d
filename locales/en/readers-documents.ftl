### Reading notes in Markdown, plain text, Word, Excel and PDF. readers.ftl explains the usual arguments.

## Layouts that the user is asked to check

read-layout-headings = Each heading was taken for a question, and the text under it for the answer.
read-layout-question-lines = Each line that asks something was taken for a question, and the lines below it for the answer.
read-layout-indented = The indented lines were taken for the answer to the line above them.
read-layout-paragraphs = The first line of each paragraph was taken for a question, and the rest for the answer.
read-layout-gaps = The first line after each wide gap was taken for a question, and the rest for the answer.
read-layout-multiline-cloze = Lines with no empty line between them were kept on one card.

## Text that became no card

read-unused-line = { $text } is part of no card.
read-unused-lines =
    { $count ->
        [1] { $text } and the line after it are part of no card.
       *[other] { $text } and the { $count } lines after it are part of no card.
    }
read-unused-more =
    { $count ->
        [one] From here on, { $count } more passage is part of no card.
       *[other] From here on, { $count } more passages are part of no card.
    }
read-unused-table = The table that starts here is part of no card.

## Markdown

# “Q:” is typed in the file, and is the same in every language.
read-markdown-no-question = { $text } has no “Q:” line above it, so it was left out.
read-markdown-linked-media =
    { $count ->
        [1] Markdown only links to its pictures and sounds, so this card shows a name in their place.
       *[other] Markdown only links to its pictures and sounds, so { $count } cards show a name in their place.
    }

## Word

read-word-only-pictures = This document holds only pictures, and I can’t read the writing in them. Type or paste the text instead.
read-word-pictures = The pictures in this file ({ $count }) were left out.
read-word-footnotes = The footnotes in this file ({ $count }) were left out.
read-word-equations = The equations in this file ({ $count }) became plain text. Please check them.

## Excel

# $problem is one or more whole sentences.
read-excel-problem-in-sheet = Sheet { $name }: { $problem }
read-excel-sheet-hidden = The sheet { $name } is hidden, and was left out.
read-excel-sheet-no-cards = The sheet { $name } holds no cards, and was left out.
read-excel-pictures = The pictures in this file were left out.
read-excel-cell-error = A cell in this row shows the error { $text }.
read-excel-no-result = A formula in this row has no result yet. Open the file and save it again.

## PDF

read-pdf-locked = This PDF is locked with a password. Save a copy without one, and send that.
read-pdf-margin = { $text } stands in the margin of the page, and was left out.
# $pages is a list of $count page numbers.
read-pdf-rows-guessed =
    { $count ->
        [one] The table on page { $pages } has no borders, so I guessed where its longer rows end. Please check them.
       *[other] The table on pages { $pages } has no borders, so I guessed where its longer rows end. Please check them.
    }
# $pages is a list of $count page numbers.
read-pdf-blank-pages =
    { $count ->
        [one] There is no text to read on page { $pages }: it may be a scan.
       *[other] There is no text to read on pages { $pages }: it may be a scan.
    }
