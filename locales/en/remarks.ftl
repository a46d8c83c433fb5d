## Remarks

remark-help = Add a remark that shows with a card’s answer
remark-help-session = Add a remark that shows with this card’s answer
remark-details = A remark is never part of marking. Without any text you see the remark and can change it. A dash in place of the text removes it.
remark-argument-text = The remark, or a dash to remove it
remark-line = Complete this line with the remark:
remark-current = Its remark is now:
remark-button-remove = Remove the remark
remark-saved = Saved the remark of { $question }.
remark-removed = Removed the remark of { $question }.
remark-undo = changing the remark of { $question }
remark-too-long = That remark has { $length } characters, and the limit is { $limit }. Shorten it and send it again.
remark-shortened =
    { $count ->
        [one] The remark of { $text } is over the limit of { $count } character, so its end was left out.
       *[other] The remark of { $text } is over the limit of { $count } characters, so its end was left out.
    }
remark-import-field = remark
remark-check = Remark: { $remark }

## Cards with several right options

several-check = Right: { $options }
several-label = Right options
several-form-label = Right options, one to a line
several-form-prompt = Which options are right? Put each on a line of its own.
several-prompt = Several are right. Tick them and press Done, or type them, such as { $example }.
several-prompt-tap = Several are right. Tick them and press Done.
several-prompt-self = Several options are right.
several-button-done = Done
several-done-help = Send the options that you have ticked
several-none-ticked = Tick the options that are right first, and then press Done.
several-one-right = This card has one answer, so there is nothing to tick.
several-unknown = Name each right option, from { $first }–{ $last }, with spaces between them.
several-missed = Missed: { $options }
several-wrong = Chosen, but wrong: { $options }
several-right = The right options:
several-hint =
    { $count ->
        [one] { $count } option is right.
       *[other] { $count } options are right.
    }
