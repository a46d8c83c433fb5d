### What an adapter says by itself: about its platform's limits, about files, and when a reply cannot be shown.

## Files that a user sends

upload-too-large = That file is over the limit of { $megabytes } MB. Split it and send the parts.
upload-download-stalled = The download of your file stalled, so nothing was saved. Please send it again.
upload-download-failed = The download of your file failed, so nothing was saved. Please send it again.

## Discord: /do, which takes a whole command line. Each description holds at most 100 characters.

discord-do-help = Send me any command or answer, just as you would type it in a direct message
# $example is a command line, which is never translated.
discord-do-text-help = Such as: { $example }
discord-do-file-help = A file of notes, or a picture for a card

## Discord: replies that it would not show

# AutoMod is the name of Discord's word filter.
discord-blocked-automod = This server’s AutoMod blocked my message. Any change you made is saved. Use me in a direct message, where it does not apply, or send /decks to carry on here.
discord-blocked-link = Discord blocked my message because of a link in it. Any change you made is saved. Take the link out of the card with /edit, or send /decks to carry on.
discord-blocked-uploads = Discord has limited uploads in this server, so I left a file out. Ask for it in a direct message.
discord-blocked-large-file = Discord refused a file as too large, so I left it out. Ask for it in a direct message, or for fewer decks at once.
discord-not-shown = Sorry, Discord would not show my answer. Any change you made is saved. Send /decks to carry on.
# $name is the name of a file.
discord-file-too-large = { $name } is too large for Discord to show here.
discord-text-as-file = This is too long to show here, so the whole text follows as a file.

## Discord: other wording

# Shown to one user for a moment, while the reply is posted for everyone.
discord-posting = Posting…
# Under a field of a form that opens empty because its text does not fit. At most 100 characters.
discord-field-too-long = Too long to show. Leave it empty to keep it. For a long new text, use the slash command’s options.
# The name of a user for whom Discord gives none.
discord-unnamed-user = Someone

## Telegram

telegram-upload-unavailable = Telegram did not hand over your file, so nothing was saved. Please send it again.
telegram-upload-too-large = Telegram lets a bot fetch files of up to { $megabytes } MB, and that one is larger. Split it and send the parts, or export it without its pictures and audio.
telegram-button-copy-command = 📋 Copy the command
# The answer to a pressed button while its work goes on.
telegram-working = Working on it…
telegram-message-skipped = Sorry, I broke down each time I tried one of your last messages, so I have skipped it. Send /decks to see what was saved. If it was a large file, send it in smaller parts.
telegram-not-delivered = Sorry, Telegram would not take my reply. Anything you changed is saved. Try again, or send /decks.

## The terminal. $path and $folder are paths, and $name is the name of a file.

terminal-keys-buttons = Buttons: ← → and Enter, or type #2. Tab completes, ↑ ↓ recall.
# $exit is the command that closes the chat.
terminal-keys-cancel = Ctrl+C cancels.
terminal-keys-lines = Alt+Enter starts a new line, and { $exit } leaves.
terminal-file-saved = Saved { $path }
terminal-file-not-saved = { $name } could not be saved in { $folder }. Check that the folder can be written to and that the disk has room.
terminal-path-is-folder = { $path } is a folder. Name one of the files in it.
terminal-no-such-file = There is no file at { $path }. Check its name, or give its whole path.
terminal-file-unreadable = { $name } cannot be read. Check that you are allowed to open it.
