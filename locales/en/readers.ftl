### Reading a file of cards: what holds for every format.
###
### In all the readers' files, $text, $front, $back, $name and $example are excerpts of the user's file, already in
### quotation marks, and $line is a line number.

# Follows each message that a file gave no cards. Its last two lines must be cards that can be imported as they stand.
read-example =
    Put one card on each line, like this:
    Capital of France? - Paris
    Largest planet? - Jupiter
# The last item of a long list.
read-list-more = { $count } more

## A file with no cards

read-empty = This file is empty.
read-no-cards-found = I found no cards in this file.
read-no-cards-made = I could make no cards from this file.
# $problem is one or more whole sentences.
read-problem-at-line = Line { $line }: { $problem }
read-is-log = This looks like a log, and I found no cards in it.
read-is-code = This looks like program code, and I found no cards in it.
read-is-settings = This looks like a program’s settings, and I found no cards in it.
read-is-invoice = This looks like an invoice, and I found no cards in it.
read-unknown-layout = This file holds data in a layout that I don’t know.

## Kinds of file that cannot be read

read-is-sound-or-video = This is a sound or a video, which holds no cards. Send your notes as text, CSV, Word, Excel or PDF.
read-is-archive = This is an archive that I can’t open. Pack its files as a ZIP, or send them one by one.
read-is-zip = This ZIP archive holds no file that I can read. If it holds photos of notes, unpack it and send the photos themselves.
# “File → Export” is Anki's menu.
read-is-database = This database is neither Kindle’s vocab.db nor Mnemosyne’s. If it is from Anki, choose File → Export there and send the .apkg.
read-is-xlsb = This is a binary Excel workbook. Save it as .xlsx or CSV, and send that.
read-is-iwork = This is a Pages or Numbers file. Export it to Word or Excel, and send that.
read-is-xls = This is an old Excel file (.xls). Open it, save it as .xlsx or CSV, and send that.
read-is-doc = This is an old Word or Office file (.doc). Open it, save it as .docx, and send that.
read-is-web-page = This web page holds no text, perhaps because a script draws it. Open it, copy the list or table, and paste that here.
read-unknown-kind = I can’t read this kind of file. Send text, CSV, Markdown, Word (.docx), Excel (.xlsx), PDF or an Anki deck.

## Damaged and locked files

read-damaged = This file is damaged or cut off. Save or export it again, and send the new copy.
read-wrong-size = This file is damaged: it unpacks to more than it says it holds. Export it again.
read-locked = This file is locked with a password. Save a copy without one, and send that.
read-unknown-compression = This file is compressed in a way I cannot read. Save or export it again, and send that.
# $format is JSON or XML.
read-cut-off-at-line = This { $format } file is cut off at line { $line }. Mend that line, or export the file again.
# $format is JSON or XML.
read-malformed-at-line = This { $format } file is malformed at line { $line }. Mend that line, or export the file again.
read-xml-entities = This XML file defines its own entities, which I do not expand. Remove its DOCTYPE part.

## Limits

read-over-upload-limit = This file is over the upload limit of { $megabytes } MB. Split it, and send the parts one by one.
read-unpacks-over-megabytes = This file unpacks to more than the limit of { $megabytes } MB. Export it in smaller parts.
read-unpacks-over-bytes =
    { $count ->
        [one] This file unpacks to more than the limit of { $count } byte. Export it in smaller parts.
       *[other] This file unpacks to more than the limit of { $count } bytes. Export it in smaller parts.
    }
read-too-many-cards =
    { $count ->
        [one] This file holds { $count } card, and the limit for one import is { $limit }. Split it, and send the parts one by one.
       *[other] This file holds { $count } cards, and the limit for one import is { $limit }. Split it, and send the parts one by one.
    }
read-too-many-cards-at-least =
    { $count ->
        [one] This file holds at least { $count } card, and the limit for one import is { $limit }. Split it, and send the parts one by one.
       *[other] This file holds at least { $count } cards, and the limit for one import is { $limit }. Split it, and send the parts one by one.
    }
read-too-deep =
    { $count ->
        [one] This file is nested more than the limit of { $count } level deep. Export the cards as plain text or CSV instead.
       *[other] This file is nested more than the limit of { $count } levels deep. Export the cards as plain text or CSV instead.
    }
read-too-deep-at-line =
    { $count ->
        [one] This file is nested more than the limit of { $count } level deep at line { $line }. Export the cards as plain text or CSV instead.
       *[other] This file is nested more than the limit of { $count } levels deep at line { $line }. Export the cards as plain text or CSV instead.
    }

## Problems with one card

read-no-question = { $text } has no question, so it was left out.
read-no-answer = { $text } has no answer, so it was left out.
read-card-no-question = A card has no question, so it was left out.
read-card-no-answer = A card has no answer, so it was left out.
# About a fill-in card with no blank.
read-hides-nothing = { $text } hides no words, so it was left out.
read-side-too-long =
    { $count ->
        [one] { $text } is over the limit of { $count } character a side, so it was left out.
       *[other] { $text } is over the limit of { $count } characters a side, so it was left out.
    }
# $count is the limit, and $removed the number of characters cut from the end.
read-answer-shortened =
    { $count ->
        [one] The answer to { $text } is over the limit of { $count } character a side, so its last { $removed } were left out.
       *[other] The answer to { $text } is over the limit of { $count } characters a side, so its last { $removed } were left out.
    }
read-repeats-line = { $text } repeats line { $line }, and will be imported once.
read-repeats-card = { $text } repeats an earlier card, and will be imported once.
read-also-asked-in-line = { $text } is also asked in line { $line }, with another answer. Both are kept.
read-also-asked-in-card = { $text } is also asked in an earlier card, with another answer. Both are kept.

## Character encodings

read-encoding-unknown = I don’t know the encoding { $name }. Try utf-8, utf-16, windows-1252, windows-1251, shift_jis, gbk, big5 or euc-kr.
# $encoding is a name such as windows-1251.
read-encoding-chosen = The text was read as { $encoding }.
# $encoding is the label below.
read-encoding-guessed = The file names no encoding, so it was read as { $encoding }: { $example }.
# The label of an encoding, also on buttons.
read-encoding-label =
    { $script ->
        [central-european] Central European ({ $encoding })
        [baltic] Baltic ({ $encoding })
        [turkish] Turkish ({ $encoding })
        [cyrillic] Cyrillic ({ $encoding })
        [greek] Greek ({ $encoding })
        [hebrew] Hebrew ({ $encoding })
        [arabic] Arabic ({ $encoding })
        [japanese] Japanese ({ $encoding })
        [korean] Korean ({ $encoding })
        [simplified-chinese] Simplified Chinese ({ $encoding })
        [traditional-chinese] Traditional Chinese ({ $encoding })
       *[western] Western ({ $encoding })
    }
read-undecodable = Some letters here could not be decoded, and show as �.
# Follows read-undecodable.
read-undecodable-lines =
    { $count ->
        [one] So it is on { $count } line: try another encoding.
       *[other] So it is on { $count } lines: try another encoding.
    }
