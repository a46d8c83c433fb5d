### Undoing and redoing changes to decks, cards and tags.

## The commands

undo-help = Take back your last change, or in a session your last answer
undo-details = It goes back through your last { $count } changes to decks and cards, also after a restart.
undo-redo-help = Bring back what you undid
undo-button-redo = Redo
undo-nothing-to-undo = There is nothing to undo.
undo-nothing-to-redo = There is nothing to redo.

## $change is the name of a change, such as “deleting 3 cards”.

undo-undone = Undid { $change }.
undo-redone = Redid { $change }.
# In these two, the last sentence begins with the label of a button.
undo-question =
    { $answers ->
        [one] Undo { $change }? That removes cards that you have studied since, with { $answers } answer. Redo brings them back.
       *[other] Undo { $change }? That removes cards that you have studied since, with { $answers } answers. Redo brings them back.
    }
undo-redo-question =
    { $answers ->
        [one] Redo { $change }? That removes cards that you have studied since, with { $answers } answer. Undo brings them back.
       *[other] Redo { $change }? That removes cards that you have studied since, with { $answers } answers. Undo brings them back.
    }
