### Decks, and what the lists of decks, cards and tags have in common.

## Numbers from a list

browse-not-a-number = { $text } is not a number from the list. Give one such as 2, or several such as 1-3,7.
browse-no-such-number =
    { $kind ->
        [deck] There is no deck { $number }.
        [tag] There is no tag { $number }.
       *[card] There is no card { $number }.
    }
browse-number-too-high =
    { $kind ->
        [deck] There is no deck with so high a number.
        [tag] There is no tag with so high a number.
       *[card] There is no card with so high a number.
    }
# Follows either of the two messages above. $count is the length of the list.
browse-valid-numbers =
    { $count ->
        [0] The list is empty.
        [1] The only one is 1.
       *[other] Pick one from 1 to { $count }.
    }
# $range is such as 3-1, and $corrected is then 1-3.
browse-range-backwards = The range { $range } runs backwards. Write it as { $corrected }.
browse-list-changed = The list has changed since you saw it, so I did nothing. Here it is as it is now.

## Sorting a list

browse-sort-which = In which order?
# $orders is a list of words to type, which are not translated.
browse-sort-unknown = Sort by { $orders }.
deck-order-name = A to Z
deck-order-due = Most due
deck-order-created = Oldest first

## Pages and menus

browse-page-help = Go to a page of the list
browse-page-argument = The page’s number
browse-page-invalid = Give the page as a number, such as 2.
browse-more-help = Show the buttons for everything else
browse-manage-help = Show the buttons that rename, merge, export or delete a deck
# Each line of these two explains a button, and begins with that button's label.
browse-menu-modes =
    Play: every card, shuffled
    Test: type the answers
    Choose: multiple choice
    Match: pair them against the clock
    Review: flip through in order
browse-menu-account =
    Report: your streak and progress
    Backup: everything in one file
    Link accounts: one collection on Discord and Telegram
browse-menu-title = More
deck-menu-title = More for { $name }
deck-manage-title = Manage { $name }
# Test, Choose, Match and Review are ways to study, as browse-menu-modes explains.
browse-button-test = Test
browse-button-choose = Choose
browse-button-match = Match
browse-button-review = Review
browse-button-sort = Sort
# Lists the user's past commands.
browse-button-history = History
browse-button-backup = Backup
browse-button-link = Link accounts
deck-button-due = Due cards
deck-button-exam = Set an exam
deck-button-share = Share
deck-button-manage = Manage deck
deck-button-rename = Rename
deck-button-merge = Merge
deck-button-export = Export
# Deletes the deck's cards and keeps the deck.
deck-button-empty = Empty it
deck-button-delete = Delete deck

## The list of decks

# Completes “/open works …” and “What works …”.
deck-view-where = in the list of decks
deck-list-title = Your decks
deck-list-subdecks-title = Sub-decks of { $name }
deck-list-empty = You have none yet. Send me a file of notes, or make a deck.
deck-list-hint = Tap a number to open that deck.
# The line under a deck's name. Of its $cards cards, $due are due and $new have never been studied.
deck-counts =
    { $cards ->
        [0] no cards
        [one] { $due } due · { $new } new · { $cards } card
       *[other] { $due } due · { $new } new · { $cards } cards
    }
# The same for a deck with a single sub-deck, which is called $name.
deck-counts-with-subdeck =
    { $cards ->
        [0] no cards, with { $name }
        [one] { $due } due · { $new } new · { $cards } card, with { $name }
       *[other] { $due } due · { $new } new · { $cards } cards, with { $name }
    }
# The same for a deck with several sub-decks. $subdecks is their number, and is at least 2.
deck-counts-in-subdecks =
    { $cards ->
        [0] no cards in { $subdecks } sub-decks
        [one] { $due } due · { $new } new · { $cards } card in { $subdecks } sub-decks
       *[other] { $due } due · { $new } new · { $cards } cards in { $subdecks } sub-decks
    }
deck-button-study-all = Study all
deck-button-study-named = Study { $name }
deck-button-open-named = Open { $name }

## Naming a deck in a command

deck-argument = A deck’s name, or its number in the list
deck-which = Which deck?
deck-gone = That deck is no longer there.
deck-not-found = You have no deck called { $name }. Give its whole name, or its number in /decks.
deck-not-found-in-group = You have no deck { $name }. Send me /decks in private to see yours.
deck-none-yet = You have no decks yet. Make one, or send me a file of notes.

## Browsing decks

deck-decks-help = List your decks, with what is due
deck-decks-details = With a deck, it lists that deck’s sub-decks.
deck-decks-argument = A deck whose sub-decks to list
deck-list-help = List your decks again
# Describes the filter of /list, which means the same here as in an open deck.
deck-list-argument = As in a deck
deck-back-help = Go up to the list of decks
deck-open-help = Open a deck to see and change its cards
deck-find-help = Search the names of your decks, and the cards in all of them
deck-sort-help = Put your decks in another order
deck-pick-help = Turn the page of a choice of decks
deck-pick-argument = The command that needs a deck

## Making and renaming a deck

deck-create-help = Make a deck and open it
# “add n/” and “create” are typed, so they are not translated.
deck-create-details = A name such as Spanish::Verbs makes a sub-deck. add n/NAME does the same as create.
deck-create-argument = The deck’s name
deck-create-question = What shall I call the deck?
deck-created = Made the deck { $name }.
deck-add-argument = A card, which needs an open deck
deck-add-needs-open-deck = Cards are added in an open deck, so open one first. To make a deck: /create NAME
deck-button-create-named = Make the deck { $name }
deck-rename-help = Give a deck another name
deck-new-name-argument = The new name
deck-rename-title = Rename the deck
deck-rename-question = What shall I call it?
deck-renamed = Renamed { $from } to { $to }.
# “create” is a command, so it is not translated.
deck-name-missing = A deck needs a name, such as: create Spanish
deck-name-too-long = A deck’s name can have up to { $max } characters. Shorten { $name }.
deck-name-taken = You already have a deck called { $name }. Choose another name.
deck-inside-itself = A deck cannot go inside itself. Choose another name.

## Deleting decks. $which says how the sentence refers to them: by the list of their $names, by their $count, or as
## all of the user's $count decks. In the last two cases $count is at least 2.

deck-delete-help = Delete decks, asking first if cards would go
deck-delete-argument = Numbers from the list, or a deck’s name
deck-clear-help = Delete every deck, asking first
deck-reset-help = Delete every deck from any view, asking first
deck-none-to-delete = You have no decks to delete.
deck-delete-question =
    { $which ->
        [all] Delete all { $count } decks? You can undo this.
        [counted] Delete { $count } decks? You can undo this.
       *[named] Delete { $names }? You can undo this.
    }
deck-delete-question-with-cards =
    Delete { $which ->
        [all] all { $count } decks
        [counted] { $count } decks
       *[named] { $names }
    } with { $cards ->
        [one] { $cards } card
       *[other] { $cards } cards
    }? You can undo this.
deck-delete-question-with-subdecks =
    Delete { $which ->
        [all] all { $count } decks
        [counted] { $count } decks
       *[named] { $names }
    } with { $subdecks ->
        [one] { $subdecks } sub-deck
       *[other] { $subdecks } sub-decks
    } and { $cards ->
        [one] { $cards } card
       *[other] { $cards } cards
    }? You can undo this.
deck-deleted =
    { $which ->
        [all] Deleted all { $count } decks.
        [counted] Deleted { $count } decks.
       *[named] Deleted { $names }.
    }
deck-deleted-with-cards =
    Deleted { $which ->
        [all] all { $count } decks
        [counted] { $count } decks
       *[named] { $names }
    } with { $cards ->
        [one] { $cards } card
       *[other] { $cards } cards
    }.
deck-deleted-with-subdecks =
    Deleted { $which ->
        [all] all { $count } decks
        [counted] { $count } decks
       *[named] { $names }
    } with { $subdecks ->
        [one] { $subdecks } sub-deck
       *[other] { $subdecks } sub-decks
    } and { $cards ->
        [one] { $cards } card
       *[other] { $cards } cards
    }.

## Merging decks

deck-merge-help = Join decks into the first of them, keeping progress
deck-merge-argument = Numbers from the list, such as 1 2
deck-merge-needs-two = Merging takes two decks, and you have only one.
deck-merge-which = Which deck shall I merge into { $name }?
deck-merge-into-subdeck = { $name } is inside one of the others. Name the outer deck first.
# A few decks are given by the list of their $names, and more by their $count. $name is the deck that results.
deck-merged =
    { $which ->
        [counted] Merged { $count } decks into { $name }.
       *[named] Merged { $names } into { $name }.
    }
deck-merged-duplicates =
    { $count ->
        [one] { $count } card was there twice, and I kept the one you had studied more.
       *[other] { $count } cards were there twice, and I kept the one you had studied more.
    }

## Names of changes, which complete “Undid …”. Their keys and arguments are stored, so they never change.

deck-change-create = creating { $name }
deck-change-rename = renaming { $from } to { $to }
deck-change-delete =
    { $which ->
        [all] deleting all { $count } decks
        [counted] deleting { $count } decks
       *[named] deleting { $names }
    }
deck-change-merge =
    { $which ->
        [counted] merging { $count } decks into { $name }
       *[named] merging { $names } into { $name }
    }
