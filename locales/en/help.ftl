### The welcome, help, and the commands that answer a question or find the way back.

## The welcome

help-start-help = See the welcome, and where to begin
help-start-argument = What a link to me carries
help-welcome-title = Welcome to Deckhand!
help-welcome-purpose = I turn your notes into flashcards, and ask each one just before you would forget it.
help-welcome-first-step = To begin, send me lecture notes, slides, a photo of a page, a word list or an Anki deck.
# Study is a button, and $name is a deck's name.
help-welcome-try-deck = Or tap Study to try { $name }.
# Returns to the session or the import that is under way.
help-button-continue = Carry on

## The overview of commands

help-help = See what works here, or how to use one command
help-argument = A command
# $where is a place, such as “in the list of decks”.
help-overview-title = What works { $where }
help-group-title = In a group
help-group-private-chat = Your own decks and sessions are in a private chat with me.
# $commands is a row of commands, such as “/tags /undo /help”.
help-other-commands = Also: { $commands }
help-more-examples = For examples, send /help and a command, such as { $example }

## Help on one command

# $where is a list of places, such as “in an open deck or in a session”.
help-usage-with-place = { $usage } ({ $where })
help-where-group = in a group
# $help is a command's one-line description, which has no full stop of its own.
help-description = { $help }.
# N and NS stand for arguments in a command's usage, and are not translated.
help-placeholder-number = N is a number from the list.
help-placeholder-numbers = NS is one or more numbers from the list, such as 2, 1-5 or 1,3-4.
# $aliases is a list of other words for the command.
help-aliases = You can also type { $aliases }.
help-no-such-command = There is no command { $word }. Send /help to see what works here.
help-button-command = Help on /{ $command }
help-button-all-commands = All commands

## Answering a question

help-confirm-help = Say yes to the question that I have just asked
help-confirm-argument = Which way, where I offered two
help-nothing-to-confirm = There is nothing to confirm.
help-cancel-help = Say no to the question that I have just asked
help-cancelled = Cancelled. Nothing was changed.
help-draft-help = Open the last form again, with what you typed

## Finding the way back

help-resume-help = Show where you are again, with fresh buttons
help-history-help = List your commands, newest first
help-history-title = Your commands, newest first
help-history-empty = There are none here.
help-exit-help = End a session, or close the terminal chat
help-goodbye = Everything is saved. See you next time!
