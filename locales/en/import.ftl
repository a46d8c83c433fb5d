### Importing notes: the preview, its adjustments and the result. Words in “quotes” after a command are typed, so keep them.

## /import

import-help = Make cards from a file or pasted notes, or restore a backup
import-details = Send a file at any time, or paste notes after the word, one card to a line. In the terminal, give a path. n/NAME, on the first line or as a caption, names the deck. Send an edited file again to update its deck.
import-argument-file = Text, CSV, Markdown, Word, Excel, PDF, an Anki deck or a backup
import-argument-notes = Pasted notes, in place of a file
import-argument-name = The deck’s name, in place of the file’s
import-path-unreachable = I can’t reach files on your device by name. Attach the file to a message instead.
import-form-empty = Attach a file or paste some notes.
# A form's title and labels have at most 45 characters.
import-form-title = Import
import-form-file = A file of notes
import-form-notes = Or paste your notes
import-form-name = Deck name (optional)
# An example of a card: a question, a dash and an answer.
import-form-notes-placeholder = hola - hello
import-prompt = Send the file, or paste your notes.
import-ask-file = Send me a file: text, CSV, Markdown, Word, Excel, PDF, an Anki deck or a backup.
import-ask-path = Type the path of a file: text, CSV, Markdown, Word, Excel, PDF, an Anki deck or a backup.
import-ask-notes = I read text, CSV, Markdown, Word, Excel, PDF, an Anki deck or a backup. Notes can be pasted too.
# $files is a list of file names.
import-one-file-at-a-time = I take one file at a time. Send { $files } again after this one.

## Names for a deck that the user has not named

import-deck-pasted = Pasted notes
import-deck-unnamed = Notes

## Progress

import-progress-reading = Reading your file…
import-progress-saving = Saving your cards… { $percent }

## While a file waits to be confirmed

# Completes “/swap works …”.
import-view-where = while an import waits for you
import-view-busy = Tap Import or Cancel first.
import-expired = I keep a file for a day, and that one has gone. Please send it again.
import-changed-meanwhile = That import has changed or ended meanwhile.
import-none-waiting = No file is waiting.
import-nothing-yet = There is nothing to import yet.
import-preview-outdated = Your decks have changed since I showed you this, so please look again.
import-cancelled = Cancelled. Nothing was imported.
import-confirm-help = Import what is good in the waiting file
import-confirm-details = “delete” also deletes the cards that are gone from the file. “replace” takes the file’s version of cards that you have edited since it was made.
# Keep the words delete and replace.
import-confirm-argument = delete, replace or both
import-confirm-bad-choice = After /confirm can come “delete”, “replace”, both or nothing.
import-cancel-help = Drop the waiting file
import-problems-help = Turn to a page of the file’s problems
import-problems-argument = From 1
import-problems-bad-page = Give a page’s number.

## The preview. $decks is one deck's name, or a list of names.

import-preview-new =
    { $count ->
        [one] { $count } card for { $decks }.
       *[other] { $count } cards for { $decks }.
    }
import-preview-update = Update { $decks }?
import-preview-no-cards = Read like this, the file has no cards.
import-preview-no-cards-advice = Fix a line, adjust how I read it, or cancel.
import-not-saved-yet = Nothing is saved yet.
import-deck-with-subdecks =
    { $count ->
        [one] { $deck } ({ $count } sub-deck)
       *[other] { $deck } ({ $count } sub-decks)
    }
# The last item in a list of decks' names.
import-more-decks =
    { $count ->
        [one] { $count } more deck
       *[other] { $count } more decks
    }
# What comes with the cards. $items is a list of the next three.
import-includes = With { $items }.
import-includes-progress = progress
import-includes-pictures =
    { $count ->
        [one] { $count } picture
       *[other] { $count } pictures
    }
import-includes-sounds =
    { $count ->
        [one] { $count } sound
       *[other] { $count } sounds
    }
# Before a sentence that says how the file was read.
import-please-check = Please check:
# Before a sentence about that line of the file.
import-line-label = Line { $line }:
import-problem-count =
    { $count ->
        [one] { $count } thing to know
       *[other] { $count } things to know
    }
import-more-problems = …and { $count } more.
import-skips-bad-lines = Import takes what is good.
# $example is a command to type. Fix is the button below.
import-how-to-fix = To mend a line, tap Fix or send { $example }.
import-button-fix-line = Fix line { $line }
# $count cards are in the deck, and are not in the file.
import-button-delete-gone = Also delete { $count } gone
import-button-use-file = Use the file’s version
import-button-swap = Swap sides
import-button-adjust = Adjust

## What an update changes. $source is “file”, or “share” for a deck that someone has shared.

import-identical =
    { $count ->
        [1] Nothing has changed: you already have its card.
       *[other] Nothing has changed: you already have all { $count } cards.
    }
# These count cards. Each is a heading above examples, or an item in a list.
import-count-new = { $count } new
import-count-changed = { $count } changed
import-count-deleted = { $count } deleted
import-count-advanced = { $count } with later progress
import-count-edited-here = { $count } edited here since
import-count-gone =
    { $source ->
        [share] { $count } gone from the shared deck
       *[file] { $count } gone from the file
    }
# $heading is one of the counts above, in bold.
import-section-changed = { $heading }, with progress kept
import-section-edited-here =
    { $source ->
        [share] { $heading }. Your version stays. In the shared deck:
        [backup] { $heading }. Your version stays. In the backup:
       *[file] { $heading }. Your version stays. In the file:
    }
import-section-gone =
    { $count ->
        [1] { $heading }. It stays unless you say otherwise.
       *[other] { $heading }. They stay unless you say otherwise.
    }
import-advanced-from-file =
    { $count ->
        [one] { $count } card will take the later progress in the file.
       *[other] { $count } cards will take the later progress in the file.
    }
import-advanced-from-share =
    { $count ->
        [one] { $count } card will take the later progress in the shared deck.
       *[other] { $count } cards will take the later progress in the shared deck.
    }
import-unchanged = { $count } unchanged.
# After a changed card. $text is what it said before.
import-sample-was = (was: { $text })
# After a changed card. $fields is a list of the names below: the parts of the card that change.
import-sample-differs = (new { $fields })
import-field-question = question
import-field-answer = answer
# Whether the card is plain, reversed or a cloze.
import-field-kind = kind
import-field-hint = hint
import-field-options = options
import-field-tags = tags
import-field-media = pictures or sounds
import-field-deck = deck

## The result

import-done =
    { $count ->
        [one] Imported { $count } card into { $decks }.
       *[other] Imported { $count } cards into { $decks }.
    }
import-updated-heading = Updated { $decks }:
# $heading is the message above, in bold. $changes is a list such as “2 new and 1 changed”.
import-updated = { $heading } { $changes }.
import-done-unchanged = Nothing has changed in { $decks }.
import-repeats-skipped =
    { $count ->
        [one] { $count } exact repeat skipped.
       *[other] { $count } exact repeats skipped.
    }
import-kept-gone =
    { $count ->
        [one] Kept { $count } card that the file does not have.
       *[other] Kept { $count } cards that the file does not have.
    }
import-more-remarks =
    { $count ->
        [one] …and { $count } more remark.
       *[other] …and { $count } more remarks.
    }

## Adjusting how a file is read

import-adjust-help = Offer other ways to read the file
import-adjust-question = What did I get wrong?
import-adjust-too-late = Your decks have changed since your last import, so it cannot be adjusted now. Send the file again to do that.
import-adjust-cards-used = You have used those cards since. To read the file another way, /undo the import and send it again.
import-adjust-backup = A backup is restored as it is, so there is nothing to adjust.
import-adjust-undone = I took that import back, and read the file again.
import-adjust-no-difference = That makes no difference that I can see.
# $example is a command to type.
import-adjust-choose = Tap one, or type another: { $example }
import-button-columns = Columns
import-button-separator = Separator
import-button-encoding = Encoding
import-swap-help = Exchange the questions and answers of the waiting file
import-columns-help = Say which columns of the waiting file hold the question and the answer
import-columns-argument = Two column numbers, such as 2 3
import-columns-question = Which columns hold the question and the answer?
import-columns-need-two = Give two column numbers, counted from 1: the question’s, then the answer’s.
import-columns-same = The question and the answer need different columns.
import-separator-help = Say what stands between question and answer in the waiting file
# Keep the six names, which are typed.
import-separator-argument = tab, comma, semicolon, pipe, dash, colon, or the characters themselves
import-separator-question = What stands between a question and its answer?
import-separator-too-long =
    { $max ->
        [one] A separator can have up to { $max } character.
       *[other] A separator can have up to { $max } characters.
    }
import-button-tab = Tab
import-button-comma = Comma
import-button-semicolon = Semicolon
import-button-pipe = Pipe |
import-button-dash = Dash -
import-button-colon = Colon :
import-button-equals = Equals =
import-encoding-help = Say how the waiting file was saved, if its letters look wrong
import-encoding-argument = Such as utf-8, windows-1251 or shift_jis
import-encoding-question = If letters look wrong, the file was saved in another encoding. Which script is it in?
import-encoding-too-long = That is no encoding’s name.
import-button-utf8 = Any (UTF-8)
import-button-western = Western
import-button-central-european = Central European
import-button-cyrillic = Cyrillic
import-button-japanese = Japanese
import-button-simplified-chinese = Simplified Chinese
import-button-traditional-chinese = Traditional Chinese
import-button-korean = Korean

## /fix

import-fix-help = Replace one line of the waiting file
import-fix-details = Where a tab is hard to type, put a dash or a colon between the question and the answer.
import-fix-argument-line = The line’s number
import-fix-argument-text = What the line should say
import-fix-needs-line = Give the line’s number first.
import-fix-form-title = Fix line { $line }
import-fix-form-text = What should line { $line } say?
import-fix-form-placeholder = question - answer
import-fix-done = Mended.
import-fix-not-text = I can only mend the lines of a text file. Import this one and edit the card, or correct the file.
import-fix-no-such-line = There is no line { $line }: the file ends at line { $last }.

## The listing that “deckhand check” prints

check-deck = Deck: { $name }
check-hint = Hint: { $hint }
# The wrong answers of a multiple-choice card.
check-options = Wrong: { $options }
check-tags = Tags: { $tags }
check-problem = Line { $line }: { $problem }
check-count-problems =
    { $count ->
        [one] { $count } problem
       *[other] { $count } problems
    }
# $cards and $problems are counts such as “3 cards”. $format is such as csv.
check-total = { $cards } and { $problems }, read as { $format }.

## What /undo calls an import. These keys and their arguments are stored, so they never change.

import-undo-deck = importing { $deck }
import-undo-decks =
    { $count ->
        [one] importing { $count } deck
       *[other] importing { $count } decks
    }
import-undo-update-deck = updating { $deck }
import-undo-update-decks =
    { $count ->
        [one] updating { $count } deck
       *[other] updating { $count } decks
    }
