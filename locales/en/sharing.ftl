### Share codes, with which others take a copy of a deck. $deck is a deck's name, and $command a whole command line.

## Help

share-help = Make a code that gives others their own copy of a deck
share-details = Its sub-decks, pictures and sounds go with it. Your progress does not.
share-unshare-help = End a deck’s share code. Copies that others have stay theirs
share-get-help = Take your own copy of a shared deck, or bring it up to date
share-get-details = An update is shown first, and keeps your progress and the cards that you have edited or added.
share-get-arg-code = The code from its owner
share-get-ask-code = What is the deck’s code?

## Sharing a deck

share-which-deck = Which deck? Give its name, such as { $command }
share-deck-empty = { $deck } has no cards yet. Add some, then share it.
share-group-invitation = Tap below for your own copy, or send me { $command }
share-button-get = Get this deck
# The command follows on the next line.
share-friend-sends = For a copy of their own, a friend sends me:
# A link follows on the next line.
share-friend-taps = On Telegram they can just tap:
share-progress-private = Your progress stays private. When you change the deck, the same code brings their copy up to date.
share-button-unshare = Stop sharing

## Ending a share

share-none = You are not sharing any deck. /share makes a code for one.
share-unshare-which = Stop sharing which deck?
share-unshare-others = For the others, send { $command }
share-not-shared = { $deck } is not shared, so there is no code to end.
share-ended = { $deck } is no longer shared, and its code has ended. Copies that others have stay theirs.

## Taking a copy

share-unknown-code = No deck is shared under that code. Check it, or ask its owner to share the deck again.
share-own-deck = That is your own deck. The code is for your friends.
share-get-empty = { $deck } has no cards just now. Try again later.
share-too-large =
    { $limit ->
        [one] That deck is over the limit of { $limit } card at a time. Ask its owner to share it in parts.
       *[other] That deck is over the limit of { $limit } cards at a time. Ask its owner to share it in parts.
    }
share-changed-while-copying = That deck changed while I was copying it, so nothing was copied. Send its code again.
share-copied =
    { $count ->
        [one] { $deck } is yours: { $count } card, with your own progress.
       *[other] { $deck } is yours: { $count } cards, with your own progress.
    }
share-how-to-update = Use the same code again for any changes that its owner makes.

## Updating a copy

share-up-to-date = You already have { $deck }, and it is up to date.
share-update-question = Update { $deck }?
# The cards that the owner has deleted from the shared deck.
share-button-delete-gone =
    { $count ->
        [one] Also delete the { $count } card gone
       *[other] Also delete the { $count } cards gone
    }
share-button-replace-edits = Also replace my edits
# $changes is a list such as “2 new and 1 changed”.
share-updated = Updated { $deck }: { $changes }. Your progress is kept.
share-unchanged = { $deck } stays as it is.

## Noun phrases that name a step in the undo history. Their keys and arguments are stored, so they never change.

share-undo-get = getting { $deck }
share-undo-update = updating { $deck }
