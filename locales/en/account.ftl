### Linking a user's accounts on different platforms, and erasing an account. $platform is discord, telegram or terminal.

## Help

account-link-help = Have one collection on both Discord and Telegram
account-link-details =
    { $minutes ->
        [one] Send it on one platform for a code, and send that on the other within { $minutes } minute. The two collections merge.
       *[other] Send it on one platform for a code, and send that on the other within { $minutes } minutes. The two collections merge.
    }
account-link-arg-code = The code from the other platform
account-public-link-help = End a code that was sent to a whole group
account-public-link-arg-code = The code
account-unlink-help = Separate your accounts again. The side that you send it on keeps the collection
account-forgetme-help = Erase your account and everything in it, for good
account-forgetme-details = It asks first, and offers a backup. Copies that others took of your shared decks stay theirs.

## The items of $accounts, a list of the user's other accounts

account-on-discord = Discord
account-on-telegram = Telegram
account-on-terminal = terminal user { $name }

## Linking

# $platform is where the user is now, so each variant names another. The command follows on the next line.
account-link-instructions =
    { $platform ->
        [discord] To have one collection in both places, send me this in private on Telegram:
        [telegram] To have one collection in both places, send me this in private on Discord:
       *[terminal] To have one collection in both places, send me this in private on Discord or Telegram:
    }
account-link-code-warning =
    { $minutes ->
        [one] It works once, for { $minutes } minute. Keep it to yourself: whoever sends it has all your decks.
       *[other] It works once, for { $minutes } minutes. Keep it to yourself: whoever sends it has all your decks.
    }
account-already-linked = You already share this collection with { $accounts }. /unlink ends that.
account-wrong-code =
    { $minutes ->
        [one] That code is wrong, used or over { $minutes } minute old. Send /link on the other platform for a new one.
       *[other] That code is wrong, used or over { $minutes } minutes old. Send /link on the other platform for a new one.
    }
account-code-exposed = Everyone here can read that code, so it no longer works. Ask for a new one.
account-too-many-guesses =
    { $minutes ->
        [one] That is too many wrong codes. Try again in { $minutes } minute.
       *[other] That is too many wrong codes. Try again in { $minutes } minutes.
    }
# $platform is where the user is now, so each variant names another.
account-own-code =
    { $platform ->
        [discord] That code is for this very collection. Send it to me on Telegram instead.
        [telegram] That code is for this very collection. Send it to me on Discord instead.
       *[terminal] That code is for this very collection. Send it to me on Discord or Telegram instead.
    }
account-same-platform =
    { $platform ->
        [discord] Both collections already have an account on Discord, and one can have only one there. Use /unlink first, or /share to hand over a deck.
       *[telegram] Both collections already have an account on Telegram, and one can have only one there. Use /unlink first, or /share to hand over a deck.
    }
account-link-question =
    { $platform ->
        [discord] Link with { $name } on Discord?
        [telegram] Link with { $name } on Telegram?
       *[terminal] Link with { $name } on the terminal?
    }
account-link-warning = The decks and progress of both accounts become one collection, which each can see and change. Confirm only if that is you.
account-linked =
    { $platform ->
        [discord]
            { $count ->
                [one] Linked. You now have one collection of { $count } card, here and on Discord.
               *[other] Linked. You now have one collection of { $count } cards, here and on Discord.
            }
        [telegram]
            { $count ->
                [one] Linked. You now have one collection of { $count } card, here and on Telegram.
               *[other] Linked. You now have one collection of { $count } cards, here and on Telegram.
            }
       *[terminal]
            { $count ->
                [one] Linked. You now have one collection of { $count } card, here and on the terminal.
               *[other] Linked. You now have one collection of { $count } cards, here and on the terminal.
            }
    }

## Unlinking

account-not-linked = This account is not linked to another. /link joins Discord and Telegram.
account-unlink-question = Unlink from { $accounts }?
account-unlink-this-side =
    { $platform ->
        [discord] This side, on Discord, keeps the collection: every deck, its progress and its share codes.
        [telegram] This side, on Telegram, keeps the collection: every deck, its progress and its share codes.
       *[terminal] This side, on the terminal, keeps the collection: every deck, its progress and its share codes.
    }
account-unlink-other-side = The other side starts afresh, with only its quiz scores and its reminder.
account-unlink-backup-advice = To have the decks on both sides, take a backup first and send it to me there afterwards.
account-button-backup-first = Backup first
account-unlinked = Unlinked from { $accounts }. The collection stays here.

## Erasing

account-erase-question = Erase your account for good?
account-erase-warning =
    { $count ->
        [one] That deletes your { $count } card, with all pictures, progress, settings, share codes and quiz scores. It cannot be undone.
       *[other] That deletes your { $count } cards, with all pictures, progress, settings, share codes and quiz scores. It cannot be undone.
    }
account-erase-warning-linked =
    { $count ->
        [one] That deletes your { $count } card, with all pictures, progress, settings, share codes and quiz scores, here and on { $accounts }. It cannot be undone.
       *[other] That deletes your { $count } cards, with all pictures, progress, settings, share codes and quiz scores, here and on { $accounts }. It cannot be undone.
    }
account-erase-backup-advice = A backup lets you come back later with everything.
account-erased = Your account is erased. If you write to me again, you start afresh. Thank you for studying with me!

## Notices to the account on the other platform. Their keys and arguments are stored, so they never change.

account-notice-linked =
    { $platform ->
        [discord] Linked with { $name } on Discord: you now have one collection in both places. If that is not you, send /unlink now.
        [telegram] Linked with { $name } on Telegram: you now have one collection in both places. If that is not you, send /unlink now.
       *[terminal] Linked with { $name } on the terminal: you now have one collection in both places. If that is not you, send /unlink now.
    }
account-notice-unlinked =
    { $platform ->
        [discord] This account was unlinked. The collection stays on Discord, and you start afresh here. Send me a backup to restore your decks.
        [telegram] This account was unlinked. The collection stays on Telegram, and you start afresh here. Send me a backup to restore your decks.
       *[terminal] This account was unlinked. The collection stays on the terminal, and you start afresh here. Send me a backup to restore your decks.
    }
