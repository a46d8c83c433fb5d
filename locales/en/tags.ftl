### The list of tags, and changes to a tag on all its cards.

## The list of tags

# Completes “/open works …” and “What works …”.
tag-view-where = in the list of tags
tag-list-title = Your tags
tag-list-search-title = Tags matching { $search }
# “add” and “t/” are typed, so they are not translated. Edit is a button.
tag-list-empty = You have none yet. Open a card and tap Edit to tag it, or send: add dog:perro t/animals
tag-list-no-match = No tag matches.
tag-list-hint = Tap a number to see, study or change that tag.
tag-menu-title = More for the tag { $name }
tag-order-name = A to Z
tag-order-cards = Most cards
tag-button-show-all = Show all
tag-button-rename = Rename tag
tag-button-remove = Remove tag

## Browsing tags

tag-tags-help = List your tags, across decks
tag-open-help = List a tag’s cards from every deck
tag-find-help = Search the names of your tags
tag-list-help = List all your tags again
tag-sort-help = Put your tags in another order
tag-argument = The tag’s number in the list, or its name
tag-not-found = You have no tag { $name }. Give its number in the list.
tag-open-only-one = I can open one tag at a time. Give one number, such as 2.

## Renaming a tag. “edit 2 n/” is typed, so it is not translated.

tag-rename-help = Rename a tag on all its cards
tag-new-name-argument = The new name
tag-rename-title = Rename the tag
tag-rename-question = What shall I call the tag?
tag-rename-only-one = I can rename one tag at a time. Give one number, such as: edit 2 n/verbs
tag-rename-needs-name = Give the new name too, such as: edit 2 n/verbs
tag-rename-empty-name = A tag needs a name, such as: edit 2 n/verbs
tag-rename-taken = You already have a tag { $name }. Choose another name.
tag-renamed = Renamed the tag { $from } to { $to }.

## Removing tags

tag-remove-help = Take tags off all their cards. The cards stay
tag-removed = Removed the tag { $name }. The cards are still there.
# $count is at least 2.
tag-removed-several = Removed { $count } tags. The cards are still there.
tag-clear-help = Take every tag off its cards, asking first. The cards stay
tag-none-to-remove = You have no tags to remove.
tag-clear-question =
    { $count ->
        [1] Remove your one tag? The cards stay, and you can undo this.
       *[other] Remove all { $count } tags? The cards stay, and you can undo this.
    }
tag-cleared =
    { $count ->
        [1] Removed your one tag. The cards are still there.
       *[other] Removed all { $count } tags. The cards are still there.
    }

## Names of changes, which complete “Undid …”. Their keys and arguments are stored, so they never change.

tag-change-rename = renaming the tag { $from } to { $to }
tag-change-remove = removing the tag { $name }
# $count is at least 2.
tag-change-remove-several = removing { $count } tags
tag-change-clear =
    { $count ->
        [1] removing your one tag
       *[other] removing all { $count } tags
    }
