remark-shortened = The remark of { $text } was cut to { $count } characters, the most that fit.
