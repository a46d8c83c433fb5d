### Adding, changing, listing and searching cards.
###
### Command words, prefixes such as q/ and the filter words due, easy, normal and hard are typed by the user, so they
### stay in English. The questions and answers in examples can be translated.

## Help for commands. A `-help` message has at most 100 characters.

card-add-help = Add a card to the open deck
card-add-details = Several lines add several cards. ::: asks a card in both directions. With q/ and a/ the text may hold colons and line breaks; t/ adds a tag, h/ a hint and i/ a wrong option. { "{{c1::…}}" } or ==…== hides part of a text. A picture sent with the command goes on the question. A backslash keeps a colon or a prefix as text.
card-edit-help = Change a card, keeping its progress
card-edit-details = With only a number it shows the card ready to change. It takes the prefixes of add: t/ replaces the tags, +t/ and -t/ add or take off one, and an empty h/, i/ or t/ clears.
card-delete-help = Delete what the list shows, by number
card-show-help = Show a whole card with its record
card-list-help = List the cards, or only some of them
card-list-details = -t lists cards without a tag. easy, normal and hard go by the latest rating. learn TAG is list t/TAG.
card-find-help = Search what the list shows
card-find-details = It looks at questions, answers and tags, ignoring case and accents. Every word must be there.
card-sort-help = Put the list in another order
card-sort-details = rank is sort score: the weakest first.
card-move-help = Move cards to another deck, with their progress
card-reverse-help = Ask cards in both directions, or in one again
card-suspend-help = Leave cards out of sessions until you unsuspend them
card-unsuspend-help = Bring suspended cards back
card-schedule-help = Set the day that cards are due
card-due-help = List the cards that are due today, or by a date
card-research-help = Get a link that searches the web for a card
card-clear-help = Delete everything in the list: the open deck’s cards, or every deck

## Help for arguments, of at most 100 characters

card-argument-text = The card in one go, as question:answer
card-argument-edited-text = question:answer, where a side left empty stays as it is
card-argument-question = The question
card-argument-answer = The answer
card-argument-hint = A hint
card-argument-tags = Tags, with commas between them
card-argument-add-tag = A tag to add
card-argument-remove-tag = A tag to take off
card-argument-wrong = A wrong option, which makes it multiple choice
card-argument-options = All the options, with commas; the answer is then the right one’s number
card-argument-picture = A picture for the question
card-argument-deck = The deck, if not the open one
card-argument-number = The card’s number in the list
card-argument-numbers = Numbers from the list, such as 2 or 1-5
card-argument-filter = due, easy, normal, hard, or -t for untagged
card-argument-tag-filter = Only cards with this tag
# The example dates are read in English only.
card-argument-date = A date, such as tomorrow, friday, in 3 days or 14 Jan
card-argument-search = Words to look for, or "a phrase" in quotes

## Forms. Titles and labels have at most 45 characters.

# $deck has up to 30 characters.
card-form-new = New card in { $deck }
card-form-edit = Edit card
card-form-schedule = Set the due date
card-label-question = Question
card-label-answer = Answer
# What a card with blanks has in place of an answer: a note that is shown once the blanks are filled in.
card-label-remark = Remark
card-label-hint = Hint
card-label-tags = Tags
card-label-wrong = Wrong options
card-label-picture = Picture
card-label-date = When should it be due?
card-label-search = What are you looking for?
card-prompt-question = What is the question?
card-prompt-answer = What is the answer?
card-prompt-remark = What should show with the answer?
card-prompt-hint = What is the hint?
card-prompt-tags = Which tags? Put commas between them.
card-prompt-wrong = Which wrong options? Put each on its own line.
card-prompt-picture = Send me the picture.
# Two example tags. Keep the ASCII comma, which is what separates tags.
card-placeholder-tags = verbs, lesson 1
card-placeholder-wrong = One on each line, for multiple choice
# The example dates are read in English only.
card-placeholder-date = friday, in 3 days, 14 Jan
# A command line follows each of these two.
card-edit-line = Change this and send it:
card-edit-tap-or-copy = Tap a part, or copy this, change it and send it:
card-edit-which-part = What do you want to change?

## Buttons

card-button-add = Add card
card-button-open-deck = Open a deck
card-button-replace = Replace
card-button-keep-both = Keep both
# Clears the hint, tags, wrong options or picture that is being edited.
card-button-remove-field = Remove it
card-button-delete = Delete
card-button-move = Move
card-button-schedule = Set due date
card-button-suspend = Suspend
card-button-unsuspend = Unsuspend
card-button-one-way = Ask one way
card-button-both-ways = Ask both ways
card-button-today = Today
card-button-tomorrow = Tomorrow
card-button-next-week = In 7 days
card-button-show-all = Show all
card-button-subdecks = Sub-decks
card-button-search-again = Search again
card-button-sort-name = A to Z
card-button-sort-score = Weakest first
card-button-sort-due = Soonest due
card-button-sort-created = Oldest first

## The list of cards

# One of the places in “/add works in an open deck”.
card-view-where = in an open deck
card-list-all = All cards
card-list-tag = Tag { $tag }
card-list-empty = Tap Add card, or send one like this: add dog:perro
card-list-in-subdecks =
    { $count ->
        [one] Its cards are in { $count } sub-deck.
       *[other] Its cards are in { $count } sub-decks.
    }
card-list-no-match = No cards match.
card-list-tap = Tap a number to see or change that card.
# What stands between short labels, or between tags.
card-label-separator = { ", " }

## Labels in the list’s heading, as in “Spanish · without a tag, due by tomorrow · weakest first”

card-filter-words = matching { $words }
card-filter-tag = tagged { $tag }
card-filter-untagged = without a tag
# $day is “today”, “tomorrow” or a date.
card-filter-due = due by { $day }
card-filter-rating =
    { $rating ->
        [easy] last rated easy
        [hard] last rated hard
       *[normal] last rated normal
    }
card-order-name = A to Z
card-order-score = weakest first
card-order-due = soonest first

## Labels after one card, as in “dog → perro (suspended, in Spanish)”

card-with-labels = { $card } ({ $labels })
card-state-suspended = suspended
card-state-new = new
# $day is “today”, “tomorrow” or a date.
card-state-due = due { $day }
card-score = { $correct }/{ $attempts } right
card-score-none = not tried
card-in-deck = in { $deck }

## One card in full

card-detail-hint = Hint: { $hint }
card-detail-wrong = Wrong options: { $options }
card-detail-tags = Tags: { $tags }
card-detail-deck = Deck: { $deck }
card-web-search = Search the web for it

## A card’s record, as in “Forwards: due today · 3 attempts, 2 right”. $state is one of the card-state labels.

card-record-forwards = Forwards: { $state }
card-record-backwards = Backwards: { $state }
card-record-blank = Blank { $number }: { $state }
# These three start the line of a card that is asked in one direction.
card-record-suspended = Suspended
card-record-new = New
card-record-due = Due { $day }
card-record-attempts =
    { $count ->
        [one] { $count } attempt, { $correct } right
       *[other] { $count } attempts, { $correct } right
    }
card-record-no-attempts = no attempts yet
# $chance is a percentage, with its sign.
card-record-recall = { $chance } chance of recall
card-record-mistake = Last mistake: { $day }
# $attempt is the wrong answer that the user gave.
card-record-typed-mistake = Last mistake: { $day }, { $attempt }
card-record-more-blanks =
    { $count ->
        [one] And { $count } more blank.
       *[other] And { $count } more blanks.
    }

## Searching and filtering

card-search-title = Search for { $words }
card-search-no-match = No deck or card matches. Try fewer words.
card-search-tap = Tap a number to open it.
card-search-empty = There is nothing to look for. Give a word, such as: find capital
card-search-too-long = That search is too long: the limit is { $limit } characters. Use a few words.
card-search-too-many-words = A search can have up to { $limit } words. Use fewer, or put them in quotes as one phrase.
card-search-unclosed-quote = That quote is never closed. End the phrase with another ", or write \" to look for the mark.
card-unknown-tag = No card has the tag { $tag }.
card-unknown-filter = { $word } is no filter. Use t/TAG, -t, due, easy, normal or hard.

## Questions before a change

card-conflict-one = This deck already has that question, with another answer.
card-conflict-several = This deck already has { $count } of those questions, with another answer.
# $card is a card on one line: the one in the deck, then the one being added.
card-conflict-existing = Now: { $card }
card-conflict-new = New: { $card }
card-conflict-choose = Replace the answer, or keep both cards?
card-clear-confirm =
    { $count ->
        [one] Empty { $deck }, deleting its { $count } card? You can undo this.
       *[other] Empty { $deck }, deleting its { $count } cards? You can undo this.
    }

## What a command did. $by says whether one card is named by its $question, or the cards are given as a $count.

card-added =
    { $by ->
        [question] Added { $question }.
       *[count]
            { $count ->
                [one] Added { $count } card.
               *[other] Added { $count } cards.
            }
    }
card-replaced =
    { $by ->
        [question] Replaced the answer of { $question }.
       *[count]
            { $count ->
                [one] Replaced the answer of { $count } card.
               *[other] Replaced the answer of { $count } cards.
            }
    }
card-saved =
    { $by ->
        [question] Saved { $question }.
       *[count]
            { $count ->
                [one] Saved { $count } card.
               *[other] Saved { $count } cards.
            }
    }
card-deleted =
    { $by ->
        [question] Deleted { $question }.
       *[count]
            { $count ->
                [one] Deleted { $count } card.
               *[other] Deleted { $count } cards.
            }
    }
card-moved =
    { $by ->
        [question] Moved { $question } to { $deck }.
       *[count]
            { $count ->
                [one] Moved { $count } card to { $deck }.
               *[other] Moved { $count } cards to { $deck }.
            }
    }
card-made-one-way =
    { $by ->
        [question] I will ask { $question } in one direction.
       *[count]
            { $count ->
                [one] I will ask { $count } card in one direction.
               *[other] I will ask { $count } cards in one direction.
            }
    }
card-made-both-ways =
    { $by ->
        [question] I will ask { $question } in both directions.
       *[count]
            { $count ->
                [one] I will ask { $count } card in both directions.
               *[other] I will ask { $count } cards in both directions.
            }
    }
card-suspended =
    { $by ->
        [question] Suspended { $question }.
       *[count]
            { $count ->
                [one] Suspended { $count } card.
               *[other] Suspended { $count } cards.
            }
    }
card-unsuspended =
    { $by ->
        [question] Unsuspended { $question }.
       *[count]
            { $count ->
                [one] Unsuspended { $count } card.
               *[other] Unsuspended { $count } cards.
            }
    }
# $day is “today”, “tomorrow” or a date.
card-scheduled =
    { $by ->
        [question] Made { $question } due { $day }.
       *[count]
            { $count ->
                [one] Made { $count } card due { $day }.
               *[other] Made { $count } cards due { $day }.
            }
    }
card-cleared =
    { $count ->
        [one] Deleted { $count } card from { $deck }.
       *[other] Deleted { $count } cards from { $deck }.
    }
card-unchanged = The card is as it was: nothing changed.

## Names of undo steps, as in “Undid adding 2 cards.” $by is as above.
## These keys and their arguments are stored in databases, so they never change.

card-undo-add =
    { $by ->
        [question] adding { $question }
       *[count]
            { $count ->
                [one] adding { $count } card
               *[other] adding { $count } cards
            }
    }
card-undo-replace =
    { $by ->
        [question] replacing { $question }
       *[count]
            { $count ->
                [one] replacing { $count } card
               *[other] replacing { $count } cards
            }
    }
card-undo-edit =
    { $by ->
        [question] editing { $question }
       *[count]
            { $count ->
                [one] editing { $count } card
               *[other] editing { $count } cards
            }
    }
card-undo-delete =
    { $by ->
        [question] deleting { $question }
       *[count]
            { $count ->
                [one] deleting { $count } card
               *[other] deleting { $count } cards
            }
    }
card-undo-move =
    { $by ->
        [question] moving { $question } to { $deck }
       *[count]
            { $count ->
                [one] moving { $count } card to { $deck }
               *[other] moving { $count } cards to { $deck }
            }
    }
card-undo-one-way =
    { $by ->
        [question] asking { $question } in one direction
       *[count]
            { $count ->
                [one] asking { $count } card in one direction
               *[other] asking { $count } cards in one direction
            }
    }
card-undo-both-ways =
    { $by ->
        [question] asking { $question } in both directions
       *[count]
            { $count ->
                [one] asking { $count } card in both directions
               *[other] asking { $count } cards in both directions
            }
    }
card-undo-suspend =
    { $by ->
        [question] suspending { $question }
       *[count]
            { $count ->
                [one] suspending { $count } card
               *[other] suspending { $count } cards
            }
    }
card-undo-unsuspend =
    { $by ->
        [question] unsuspending { $question }
       *[count]
            { $count ->
                [one] unsuspending { $count } card
               *[other] unsuspending { $count } cards
            }
    }
card-undo-schedule =
    { $by ->
        [question] scheduling { $question }
       *[count]
            { $count ->
                [one] scheduling { $count } card
               *[other] scheduling { $count } cards
            }
    }
card-undo-clear = emptying { $deck }

## A card that cannot be read or saved

# $problem is another message of this section.
card-bad-line = Line { $line }: { $problem }
card-bad-line-advice = Nothing was added. A card of several lines needs q/ and a/.
card-no-question = The question is empty. Write both sides, such as: dog:perro
card-no-answer = { $question } has no answer. Write both sides, such as: dog:perro
card-two-answers = That has two answers: one after the colon, one after a/ or b/. Write \a/ or \b/ to keep that as text.
card-text-before-question = { $text } stands before q/. Put it in the question, or write \q/ or \f/ to keep that as text.
card-empty-blank = A blank hides nothing. Put its answer inside, such as: The { "{{c1::" }heart{ "}}" } pumps blood
card-blanks-mismatch = Give one answer for each blank, with commas between them: addc f/_ orbits _ b/Io, Jupiter
card-cloze-both-ways = A card with blanks cannot be asked in both directions. Give it a question without them.
card-no-right-option = Say which option is right by its number, from 1 to { $last }, such as b/1.
# $example is the end of a command line.
card-number-without-options = Give the options with that number, so that I know which one it means: { $example }
card-answer-among-wrong = { $answer } is both the answer and a wrong option. Take it out of the options.
card-given-twice = { $question } is there twice, so nothing was added. Take one out.
card-duplicate = That deck already has { $question } with the same answer, so nothing was changed.
# $example is a command line.
card-picture-without-caption = Send the picture again with the card as its caption, such as: { $example }
# The card in that command line. Keep the colon between its question and its answer.
card-picture-example = What is this?:A heart
card-unsupported-media = { $file } is not a picture or a sound that I can show. Send a PNG, JPEG, GIF, WebP or MP3 file. To make cards from a file of notes, send it with no command.

## Limits

card-question-too-long = The question has { $length } characters, and the limit is { $limit }. Shorten it, or split it into several cards.
card-answer-too-long = The answer has { $length } characters, and the limit is { $limit }. Shorten it, or split it into several cards.
card-hint-too-long = The hint has { $length } characters, and the limit is { $limit }. Shorten it, or split it into several cards.
card-options-too-long = The list of options has { $length } characters, and the limit is { $limit }. Shorten it, or split it into several cards.
card-too-many-options = A card can have up to { $limit } wrong options. Leave some out.
card-too-many-tags = A card can have up to { $limit } tags. Leave some out.
card-tag-too-long = A tag can have up to { $limit } characters. Shorten { $tag }.
card-account-full = That would pass the limit of { $limit } cards in one account. Delete a deck that you no longer need.
card-media-full = That would pass the limit of { $megabytes } MB of pictures and sounds in one account. Leave them out, or use smaller ones.

## A command that does not fit the cards that it was given

card-add-needs-deck = These cards are from several decks. Open a deck to add to it.
card-deck-gone = That deck is no longer there.
card-one-at-a-time = That works on one card at a time. Give one number, such as 2.
card-number-is-deck = Number { $number } is a deck. Change decks and cards one kind at a time.
card-reverse-cloze = { $question } has blanks, so it has no other direction. Leave it out.
card-already-in-deck = That is in { $deck } already. Choose another deck.
card-clear-needs-deck = These cards are from several decks. Delete them by number, or open a deck to clear it.
card-clear-empty = { $deck } has no cards of its own.
card-schedule-needs-date = Give the date too, such as: schedule 1-3 friday
card-schedule-in-past = That day has passed. Give today, or a day to come.
