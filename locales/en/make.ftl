### Drafting cards from notes, and the preview of the drafts.

make-heading = Making cards from notes

## The command

make-help = Draft cards from your notes, slides or photos, and look them over
make-details = Send a file or photos with the word as their caption, or paste notes on the lines after it. In the terminal, give a path. COUNT is how many drafts you want, up to { $max }, and n/NAME names the deck. Send the notes again when they have grown, and I draft only what is new. If the bot has a language model, a few words on the same line are a topic for it to write cards on.
make-argument-file = Notes, slides, a book or a photo
make-argument-notes = Notes to draft cards from
make-argument-count = How many drafts you want
make-bad-count = Ask for 1 to { $max } drafts, or leave the number out and I’ll choose.
# A form's title and labels have at most 45 characters.
make-form-title = Make cards from notes
make-form-file = A file or a photo of your notes
make-prompt = Send your notes, or paste them.
make-ask-notes = I draft cards from text, Markdown, Word, PowerPoint, OpenDocument, RTF, PDF, web pages, EPUB, subtitles, a ZIP of notes and photos of printed pages. You see them before anything is saved.
make-ask-path = Type the path of your notes: text, Markdown, Word, PowerPoint, PDF, EPUB, subtitles or a photo of a printed page.
make-topic-needs-model = I can’t write cards on a topic, as this bot has no language model. Send me notes on it, as a file, a photo or pasted text, and I’ll draft cards from those.
make-button-send-notes = Send notes
make-files-too-large = Together those files are larger than { $megabytes } MB. Send them in smaller groups.
make-progress-page = Reading page { $page } of { $total }…
make-progress-drafting = Drafting cards…
make-still-notes = Read that way, the file holds no cards either, so these drafts stay.
make-nothing-found = I found nothing in that to make cards from.
make-what-works = I look for definitions, terms in bold, lists under headings, tables, dates and figures. Or write one card to a line, with a dash between its sides.
make-nothing-in-chapter = I found nothing to make cards from in { $chapter }. Try another chapter.

## Drafts that arrive late

make-ready = Your drafts for { $deck } are ready.
make-ready-in-session = Opening them ends this session, so you may want to finish it first.
make-ready-in-preview = Opening them closes the preview above, so import that one first.
make-button-open-drafts = Open the drafts
make-ended-session = I ended your session, and its answers are saved.
make-replaced-preview = I closed the earlier preview without importing it.
make-drafts-help = Open drafts that are waiting
make-argument-id = Which drafts, as their button names them
make-gone = Those drafts have been imported or cancelled, or are more than a day old. Send the notes again.
make-expired = I keep drafts for a day, and those have gone. Please send the notes again.
make-none-waiting = No drafts are waiting. Send me your notes first.

## The preview

make-preview-heading =
    { $count ->
        [one] { $count } draft for { $deck }
       *[other] { $count } drafts for { $deck }
    }
make-preview-advice = Tap a number to check, edit or drop a draft. Nothing is saved until you import.
make-only-new = I left out what you have seen before.
make-dropped-label = dropped
make-button-more = More
make-button-deck = Deck name
make-button-done = Done
make-button-undo-drop = Undo drop
make-page-help = Turn to a page of the drafts
make-more-help = Add more drafts from the same notes
make-added =
    { $count ->
        [one] Added draft { $number }.
       *[other] Added { $count } drafts, from number { $number } on.
    }
make-no-more = Those are all the drafts that I found in these notes.
make-preview-full = A preview holds up to { $max } drafts. Import these, then send the notes again for the rest.
make-rename-help = Choose the deck that the drafts go into
make-argument-deck = A new deck’s name, or that of one you have
make-rename-title = The deck for these drafts
make-rename-label = A new deck, or one that you have
make-rename-prompt = Which deck should these go into? Name a new one, or one that you have.

## Notes that were sent before

make-nothing-new = Nothing in these notes is new.
make-leftovers =
    { $count ->
        [one] More shows { $count } draft that you haven’t seen.
       *[other] More shows some of the { $count } drafts that you haven’t seen.
    }
make-no-leftovers = You have seen every draft that I can make from them.
make-settled =
    { $count ->
        [one] I left out { $count } that you dropped or deleted.
       *[other] I left out { $count } that you dropped or deleted.
    }
make-button-afresh = Bring back
make-afresh-help = Bring back drafts that you dropped or deleted when you sent these notes before
make-none-settled = No drafts of these notes were dropped or deleted before.

## One draft

make-draft-heading = Draft { $number } of { $count }
make-from-notes = From your notes
make-from-page = From page { $page }
make-from-slide = From slide { $page }
make-button-drop = Drop
make-button-keep = Keep
make-button-all-drafts = All drafts
make-argument-number = A draft’s number
make-argument-numbers = Drafts’ numbers, such as 2 or 1-3,5
make-no-such-draft =
    { $count ->
        [0] There are no drafts in this preview yet.
        [one] { $text } isn’t a draft’s number. The only draft is 1.
       *[other] { $text } isn’t a draft’s number. They go from 1 to { $count }.
    }
make-one-at-a-time = Give the number of one draft.
make-show-help = Show a draft with the passage that it came from
make-drop-help = Leave drafts out of the import
make-dropped =
    { $count ->
        [one] Dropped draft { $number }.
       *[other] Dropped { $count } drafts.
    }
make-already-dropped = That has been dropped already.
make-keep-help = Take back drafts that you dropped
make-kept =
    { $count ->
        [one] Draft { $number } is back.
       *[other] { $count } drafts are back.
    }
make-not-dropped = That hasn’t been dropped. Every draft is imported unless you drop it.
make-undo-help = Take back the last drop
make-no-drop-to-undo = There is no drop to take back.
make-edit-help = Change a draft, as you would a card
make-form-edit = Edit draft { $number }
make-edited = Changed draft { $number }.
make-edit-duplicate = Draft { $number } has that question and answer already.
make-edit-no-picture = A draft can’t hold a picture. Import it first, then add the picture to its card.
make-form-outdated = That form was for an earlier preview. Open the draft again to edit it.

## A long book

make-book-heading = { $deck } has { $count } chapters
make-book-advice = Tap one to draft its cards. Each chapter gets its own sub-deck.
make-button-whole-book = All at once
make-button-chapters = Chapters
make-button-other-chapter = Another chapter
make-chapter-help = Draft cards from one chapter of a long book, or from all of it
make-argument-chapter = A chapter’s number, or all
make-choose-chapter-first = Choose a chapter first.
make-no-chapters = No list of chapters is open.
make-no-such-chapter = { $text } isn’t a chapter’s number. They go from 1 to { $count }.

## Importing

make-confirm-help = Import the drafts that you haven’t dropped
make-imported =
    { $count ->
        [one] Imported { $count } card into { $deck }.
       *[other] Imported { $count } cards into { $deck }.
    }
make-imported-into-existing =
    { $count ->
        [one] Added { $count } card to { $deck }.
       *[other] Added { $count } cards to { $deck }.
    }
make-imported-none = No cards were added.
make-duplicates-skipped =
    { $count ->
        [one] I skipped { $count } that the deck has already.
       *[other] I skipped { $count } that the deck has already.
    }
make-dropped-remembered =
    { $count ->
        [one] The draft that you dropped won’t come back if you send these notes again.
       *[other] The { $count } drafts that you dropped won’t come back if you send these notes again.
    }
make-undo-import = importing drafts into { $deck }
