### Glossaries, OpenDocument, RTF and ZIP files. readers.ftl explains the usual arguments.

read-objects-left-out = The formulas and other objects in this file ({ $count }) were left out.

## Glossaries

reading-label-definitions = Definition list
reading-label-bold-terms = Terms in bold
reading-label-term-lines = Terms above definitions
reading-label-wrapped-entries = Terms with wrapped definitions
reading-label-cell-pairs = One card a cell
read-layout-bold-terms = The words in bold were taken for a term, and the text after them for its definition.
read-layout-term-lines = Each short line was taken for a term, and the text below it for its definition.
read-layout-wrapped-entries = Each line that starts with a term was taken for a card, and the lines below it for the rest of its definition.
read-layout-cell-pairs = Each cell was taken for a whole card.

## A ZIP of files. $name is a file in it, and $problem is one or more sentences.

zip-reading-files = Files that hold cards
zip-problem-in-file = { $name }: { $problem }
zip-file-unreadable = { $name } was left out. { $problem }
zip-file-unknown = { $name } is not a kind of file that I read, and was left out.
zip-file-is-prose = { $name } holds notes, not cards, and was left out.
zip-file-repeats = { $name } repeats a table that was read, and was left out.
zip-file-scanned = The scanned pages of { $name } were left out. Send that file by itself to have them read.
zip-attachment = The attachment { $name } was left out.
zip-housekeeping = { $name } belongs to a program, and was left out.
zip-too-deep = It is packed inside too many other archives. Unpack it, and send it by itself.
zip-too-many-files = This archive holds more than { $limit } files. Send its folders as separate archives.
zip-too-many-pages = The PDFs in this archive have more than { $limit } pages in all. Send them one by one.
