### What the core says on a message's way to its command, and when it never gets there.

## Commands that cannot run. $command is a command's word, which is never translated.

usage-line = Use: { $usage }
usage-example = For example: { $example }
usage-options-clash = Those options do not go together.
usage-extra-text = I don’t know what to do with { $text } here.
usage-bad-value = I can’t use { $value } here.
usage-missing = /{ $command } needs a little more.
unknown-command = I don’t know the command { $word }. Tap a button, or send me a file of notes to make cards of.
unknown-command-near = I don’t know the command { $word }. Did you mean /{ $nearest }?
unknown-looks-like-notes = That looks like notes rather than a command. Shall I make cards of them?
unknown-looks-like-card = That looks like a card rather than a command. Shall I add it?
button-import-as-cards = Import as cards
button-add-as-card = Add as a card
# $places is a list such as “in an open deck or in a session”.
wrong-view = /{ $command } works { $places }.
wrong-view-elsewhere = /{ $command } works elsewhere.
needs-private-chat = /{ $command } is just for you, so it works in a private chat with me.
needs-direct-message = Send it to me as a direct message.
needs-group = /{ $command } is for a group. Add me to a Discord server or a Telegram group, and send it there.
continue-in-private = Let’s carry on in our private chat.

## Buttons that no longer work

press-stale = That button is from an earlier screen. Use the latest message, or send /resume.
press-repeated = Got that already.
press-not-yours = That button is someone else’s. Send /start to get your own.
press-without-account = That button is no longer in use. Send /start to begin again.

## Forms and pages

form-current-value = It is now:
form-needs-text = I need that as text.
form-out-of-date = That form is out of date. Please start again.
button-open-form = Open the form
button-try-again = Try again
page = Page { $page }
page-of = Page { $page } of { $pages }
button-previous-page = ‹ Previous
button-next-page = Next ›

## Slow work

job-cancelled = I stopped what I was working on.
job-button-cancel = Cancel
job-already-over = That was already over, so there was nothing to cancel.
job-stopped = I stopped before that was done, because it was cancelled or your account was linked, unlinked or erased. It changed nothing. Send it again if you still want it.
job-resume-elsewhere = To go on, send /resume in the chat where you asked for this.
worker-out-of-memory = That needs more than { $megabytes } MB of memory, which is the limit. Split it and try the parts one at a time.
worker-out-of-time =
    { $seconds ->
        [one] That takes more than { $seconds } second, which is the limit. Split it and try the parts one at a time.
       *[other] That takes more than { $seconds } seconds, which is the limit. Split it and try the parts one at a time.
    }

## Limits and faults

too-fast = That is too fast for me: the limit is { $burst } commands at once, then { $rate } a second. I skipped the extra ones. Wait a moment and send them again.
anonymous-sender = You are writing as the group, so I cannot tell whose decks to use. Turn off “Remain anonymous” and try again.
account-busy = A large change to your decks is still being saved. Try again in a moment.
other-account-busy = A large change to the decks that this needs is still being saved. Try again in a moment.
interrupted = I was held up for too long part-way through that, so none of it was saved. Send it again.
fault = Sorry, something went wrong on my side, and nothing was changed. Please try again.
fault-while-saving = Sorry, I lost my database just as I was saving, so that may not have been saved. Send /resume in a moment to see.
fault-no-database = Sorry, my database is not available just now, so nothing was saved. Please try again in a moment.
