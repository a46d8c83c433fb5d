### Choosing among the ways to read a file. readers.ftl explains the usual arguments.

# “deckhand make” is a command, and is the same in every language.
check-is-prose = This file holds notes, not cards. Use “deckhand make” to draft cards from it.
