### The report, and fitting the schedule to a user's answers. Text in `backticks` is typed, so do not translate it.

## /report

report-help = Your streak, reviews to come, test scores and weakest cards
report-details = Without a deck it covers the open one, or else all of them. `report all` covers them all from anywhere.
report-title = Report: { $deck }
report-title-all = Report: all decks
report-button-weakest = Study the weakest
report-button-all-decks = All decks
report-button-one-deck = One deck

## The report's figures, one on each line. $duration is like “3 min 20 s”.

report-empty = No answers yet. Study a few cards and this will fill in.
# $best is the longest streak so far, in days.
report-streak =
    { $days ->
        [one] Streak: { $days } day (best { $best })
       *[other] Streak: { $days } days (best { $best })
    }
report-today-empty = Today: no answers yet
report-today =
    { $answers ->
        [one] Today: { $answers } answer
       *[other] Today: { $answers } answers
    }
report-today-timed =
    { $answers ->
        [one] Today: { $answers } answer in { $duration }
       *[other] Today: { $answers } answers in { $duration }
    }
# $days is the number of days that have an answer.
report-total =
    { $answers ->
        [one] In all: { $answers } answer, on { $days } day
       *[other]
            { $days ->
                [one] In all: { $answers } answers, on { $days } day
               *[other] In all: { $answers } answers, on { $days } days
            }
    }
report-total-timed =
    { $answers ->
        [one] In all: { $answers } answer in { $duration }, on { $days } day
       *[other]
            { $days ->
                [one] In all: { $answers } answers in { $duration }, on { $days } day
               *[other] In all: { $answers } answers in { $duration }, on { $days } days
            }
    }
# All four arguments of these two messages count cards.
report-cards = Cards: { $started } started, { $unseen } new
report-due = Due: { $today } today, { $tomorrow } tomorrow
# $percent and $goal are percentages. $days is 30.
report-remembered =
    { $reviews ->
        [one] Remembered: { $percent } of { $reviews } review in the last { $days } days (goal { $goal })
       *[other] Remembered: { $percent } of { $reviews } reviews in the last { $days } days (goal { $goal })
    }
# $scores is a series of percentages, with the separator below between them.
report-scores = Test scores, oldest first: { $scores }
report-scores-separator = { ", " }

## The report's lists. The parts of a row stand between dots: “today · test · 2 of 3 right (67%)”.

report-weakest = Weakest cards
# In place of a question that has no text.
report-media-only = (picture or sound)
report-card-score = { $correct } of { $attempts } right
report-sessions = Past sessions
# $mode is a kind of session from the list below, and $title says what was studied, such as a deck's name.
report-session-titled = { $mode }, { $title }
report-session-score = { $correct } of { $attempts } right ({ $percent })

## Kinds of session, named after the commands that start them

report-mode-study = study
report-mode-play = play
report-mode-review = review
report-mode-test = test
# A test whose answers the user marks.
report-mode-testo = testo
report-mode-choose = choose
report-mode-match = match

## /optimize. A “fit” is a set of scheduling parameters worked out from the user's own answers. Do not translate “off”.

optimize-help = Fit the schedule to your own memory
optimize-details =
    { $reviews ->
        [one] It needs { $reviews } review, and keeps the fit only if it predicts your latest ones better. `optimize off` goes back to the standard schedule.
       *[other] It needs { $reviews } reviews, and keeps the fit only if it predicts your latest ones better. `optimize off` goes back to the standard schedule.
    }
optimize-off-help = off, to go back to the standard schedule
optimize-bad-argument = Send it alone to fit the schedule, or with “off” to drop the fit.
optimize-progress = Fitting the schedule to your answers…
optimize-changed-elsewhere = Your schedule was changed in another chat while I was fitting it. Send /optimize again.
optimize-too-few =
    { $missing ->
        [one] I need { $missing } more review to fit the schedule to your memory: you have { $reviews } of { $needed }.
       *[other] I need { $missing } more reviews to fit the schedule to your memory: you have { $reviews } of { $needed }.
    }
optimize-review-explained = A review is an answer to a card that you studied on an earlier day. Until then the standard schedule works well.
optimize-adopted = Your schedule now fits your memory
optimize-rejected = Your schedule stays as it is
# Both arguments count reviews.
optimize-method =
    { $fitted ->
        [one] I fitted it to { $fitted } review, then tried it on your latest { $tried }, which it had not seen.
       *[other] I fitted it to { $fitted } reviews, then tried it on your latest { $tried }, which it had not seen.
    }
# All three arguments are percentages.
optimize-comparison = You remembered { $remembered } of those. Your schedule expected { $current }, and the new fit { $fitted }.
optimize-gain = Card by card, the fit’s error is { $percent } smaller. Due dates stay as they are, and it applies from each card’s next answer.
optimize-no-gain = Card by card, the fit did no better. Try again after a month or two of study.
optimize-reset = You are back on the standard schedule. Due dates stay as they are.
optimize-already-standard = You are on the standard schedule already.
optimize-button-reset = Use the standard schedule
