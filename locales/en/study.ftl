### Study sessions in every mode. Command words, and the words typed after them, are never translated.

## The modes

study-help = Study today’s cards: those that are due, then some new ones
# Yes and No are buttons.
study-details = Yes finishes a card for today, and No brings it back a few cards later. Without a deck it takes the open one, or else all of them, as /study all does.
study-play-help = Practise a whole deck, shuffled, whether it is due or not
study-play-details = A card that you miss comes back until you have had it right twice in a row.
study-review-help = Leaf through a deck in order, from where you left off
study-review-details = /flip turns a card over and back, and /next and /prev go round. Grading a card is up to you.
study-test-help = Type your answers and have them marked, weakest cards first
study-test-details = Each card is asked once. A small slip counts as right, and showing the answer counts as wrong.
study-testo-help = Type your answers, and mark them yourself beside the right ones
study-testo-details = Each card is asked once. It suits long answers in your own words.
study-choose-help = Take a multiple-choice test, weakest cards first
study-choose-details = Each card is asked once. The wrong options are other answers from its deck, unless it has its own.
study-match-help = Pair questions with their answers, against the clock
study-match-details = Tap a question and an answer, or type their numbers: 2 4. It never changes when a card is due.
study-more-help =
    { $count ->
        [one] Study { $count } card past today’s limits
       *[other] Study { $count } cards past today’s limits
    }
study-retry-help = Go through the cards that you missed in your last session
study-argument-tag = Only cards with this tag
study-argument-count = How many cards to ask

## Titles of sessions. These keys are stored, so they never change.

study-title-all-decks = All decks
study-title-chosen = Chosen cards
study-title-missed = Missed cards

## Changes that can be undone, as in “Undid …”. These keys and their arguments are stored, so they never change.

# $question is the front of the card.
study-step-suspend = suspending { $question }
study-step-suspend-untitled = suspending a card
# A leech is a card that is forgotten again and again.
study-step-tag-leech = tagging { $question } as a leech
study-step-untag-leech = taking the leech tag off { $question }

## Starting a session

# Completes “/flip works …”.
study-view-where = in a session
study-view-busy = Tap Stop to end this session first.
study-tag-missing = Put a tag’s name after t/.
study-tag-unknown = No card has the tag { $tag }. /tags lists yours.
study-bad-count = The count is how many cards to ask: a whole number from 1 up, as in /test 1 10.
study-nothing-to-retry = Your last session here left no missed cards to retry.
study-cards-gone = Those cards have been deleted or suspended since.
study-all-suspended = There is no card that is not suspended. /unsuspend brings cards back.
# $name is a deck, a tag or both.
study-all-suspended-in = There is no card in { $name } that is not suspended. /unsuspend brings cards back.
study-no-cards = You have no cards yet. Add some, or send me a file of notes.
study-deck-empty = { $deck } has no cards yet. Add some, or send me a file of notes.
study-button-open-deck = Open the deck
study-nothing-due = Nothing more is due today.
# $name is a deck, a tag or both.
study-nothing-due-in = Nothing more is due today in { $name }.
study-limit-reached = You have reached today’s limit, which you can change in /settings.
study-play-any-time = You can /play to practise at any time.
study-button-few-more = A few more

## The card

# The card's number in the session, and how many there are.
study-position = { $position }/{ $total }
# Beside the position: the card was missed earlier in this session.
study-status-again = again
# Beside the position: the card has never been studied.
study-status-new = new
study-prompt-grade = Did you know it?
study-prompt-type = Type your answer.
# “Type the answer” is a button.
study-prompt-open-form = Tap Type the answer.
study-button-show-answer = Show answer
study-button-type-answer = Type the answer
study-button-hint = Hint
study-button-previous = Previous
study-button-next = Next
study-button-stop = Stop
study-card-gone = That card was deleted or suspended in another chat, so I have moved on.
study-card-changed = This card has just changed.
study-session-over = That session has ended. Send /study to start another.

## Grading

study-flip-help = Show the answer
study-flip-details = In a test this counts as wrong. In /review it turns the card back again too.
study-yes-help = I knew it
study-no-help = I did not know it
study-rate-help = Say how well you knew it
study-rate-details = /settings buttons 4 puts these four on buttons, each with the time until the card is due again.
# The four words are typed, so they stay in English.
study-argument-rating = again, hard, good or easy
# The four words are typed, so they stay in English.
study-bad-rating = Rate the card again, hard, good or easy.
study-answer-first = Give your answer first.
study-reveal-first = Tap Show answer first, then grade it.
study-miss-is-final = That one counts as wrong. Tap Next to go on.
# Yes and No answer “Did you know it?”.
study-button-yes = Yes
study-button-no = No
study-button-again = Again
study-button-hard = Hard
study-button-good = Good
study-button-easy = Easy
# On a rating's button, in place of an interval such as “3d”.
study-interval-today = today
study-button-overrule = I was right

## Typed answers and options

study-ans-help = Answer the question by typing
study-ans-details = The text alone does the same. /ans is for an answer that could be taken for a command.
study-typeanswer-help = Open a box to type the answer in
study-option-help = Choose an option by its place
study-your-answer = Your answer
study-argument-card = The card that it is for
study-argument-option = Its place in the list
study-answer-missing = Put your answer after it, as in: ans Canberra
study-answer-too-late = That answer was for an earlier card, so it was not counted.
study-answer-showing-go-on = The answer is showing. Tap Next to go on.
study-answer-showing-grade = The answer is showing. Say whether you knew it.
study-option-not-number = Give the option’s number.
# $first and $last are numbers or letters.
study-option-unknown = Choose one of the options, { $first }–{ $last }.
study-no-options = This card has no options. Type your answer.

## Verdicts

study-verdict-right = Right
# $verdict is the label “Right”.
study-verdict-with-answer = { $verdict }: { $answer }
study-verdict-close = Close, and counted as right.
study-verdict-wrong = Not quite
study-you-typed = You typed: { $attempt }
study-you-chose = You chose: { $attempt }
study-right-answer = Answer: { $answer }
# $tag is the name of the tag, which is the same in every language.
study-leech =
    { $count ->
        [one] You have forgotten { $question } { $count } time, so it is tagged { $tag }. A shorter question or a hint often helps.
       *[other] You have forgotten { $question } { $count } times, so it is tagged { $tag }. A shorter question or a hint often helps.
    }
study-button-edit-leech = Edit that card

## Moving through a session

study-hint-help = Get the card’s hint, or the first letters of its answer
study-hint-details = Ask again for another letter.
study-hint-too-late = The answer is showing already.
study-next-help = Go to the next card
study-next-details = A card that you have not answered comes back later. In a test it has to be answered first.
study-prev-help = Go back to the card before, or to one that you skipped
study-stop-help = End the session and see how it went
study-cannot-skip = Answer this one first. If you do not know it, use /reveal.
study-last-card = This is the last card. Answer it, or tap Stop.
study-first-card = This is the first card.
study-go-back-with-undo = To go back to a card that you answered, use /undo.

## Changing a card during a session

study-edit-help = Change this card without leaving the session
study-editleech-help = Change the card that was last tagged as a leech in this session
study-suspend-help = Leave this card out of sessions until you unsuspend it
study-no-leech = There is no such card in this session. /edit changes the one that shows.
study-suspended = Suspended { $question }. /unsuspend in its deck brings it back.
study-suspended-untitled = Suspended a card. /unsuspend in its deck brings it back.

## Undo during a session

study-undo-help = Take back your last answer, and what it did to the schedule
study-undo-details = If you have edited or suspended a card since, it takes that back first.
study-undoanswer-help = Take back the last answer of the session that has just ended, and go on with it
study-undid-answer = Took back your last answer.
# $change is a noun phrase, such as “suspending a card”.
study-undid-change = Undid { $change }.
study-undo-nothing-yet = There is no answer to take back yet in this session.
study-undo-nothing = There is no answer to take back.
study-undo-too-far-back = That change is too far back for this session. /undo takes it back after the end.
study-undo-changed-elsewhere = Your cards have been changed in another chat since. Tap Stop, and /undo works from there.
study-undo-too-old = That answer is more than a day old, so it can no longer be taken back.
study-undo-answered-elsewhere = That card has been answered again in another chat, so this answer has to stand.

## Matching pairs

study-pair-help = Tap a question, an answer or both
study-argument-question-number = The question’s number
study-argument-answer-number = The answer’s number
study-pair-questions = Questions
study-pair-answers = Answers
study-pair-prompt-tap = Tap a question on the left and its answer on the right.
study-pair-prompt-tap-or-type = Tap a question on the left and its answer on the right, or type their numbers: 2 4
study-pair-hint = Question { $number }: { $hint }
study-pair-right = { $question } goes with { $answer }.
study-pair-wrong = { $answer } does not go with { $question }.
study-pair-round-time = That round took { $duration }.
study-pair-not-number = Give a number from the list.
# $choices is a list such as “1, 2 or 4”.
study-pair-unknown-question = There is no question { $number } to pair. Choose { $choices }.
study-pair-unknown-answer = There is no answer { $number } to pair. Choose { $choices }.
study-pair-select-first = Tap the question that you mean first.
study-pairs-only = In this game you pair cards: tap a question and an answer, or type their numbers, as in 2 4.
study-pair-outside-match = Pairs are made in /match.

## The summary

study-summary-complete = Session complete
study-summary-ended = Session ended
study-summary-no-score = No cards were answered, so there is no score.
study-summary-attempts =
    { $count ->
        [one] { $count } attempt: { $right } right, { $wrong } wrong
       *[other] { $count } attempts: { $right } right, { $wrong } wrong
    }
# The share of right answers and the time taken: “89% in 40 s”.
study-summary-score = { $percent } in { $duration }
# These two head the list of missed cards.
study-summary-missed = Missed
study-summary-still-missed = Still to get right
# In that list, in place of a side that has no text.
study-summary-media-only = (picture or sound)
# Ends that list.
study-summary-more-missed = …and { $count } more
study-summary-cards-left =
    { $count ->
        [one] { $count } card left.
       *[other] { $count } cards left.
    }
study-next-due-tomorrow = Your next cards are due tomorrow.
study-next-due-on = Your next cards are due on { $date }.
# $count is the number of missed cards.
study-button-retry = Retry { $count } missed
study-button-practise-more = Practise more
study-button-carry-on = Carry on
study-button-start-again = Start again
study-button-undo-answer = Undo last answer
