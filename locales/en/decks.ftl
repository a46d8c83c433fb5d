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
