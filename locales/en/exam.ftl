### Exam plans. Dates are typed in English, so the examples of dates stay in English.

## The command

exam-help = Plan so that you know a deck by a given day
exam-details = New cards are spread over the days left, and shaky ones get a last review just before the day. Without a date it shows how the plan stands.
# “off” is typed.
exam-argument-date = The day of the exam, or off
exam-form-title = Exam
exam-form-date = The day of the exam
exam-form-date-example = 14 June
exam-ask-date = When is the exam for { $deck }? Give a date such as 14 June, friday or in 3 weeks.
exam-button-one-week = In 1 week
exam-button-two-weeks = In 2 weeks
exam-button-one-month = In 1 month
exam-dropped = { $deck } is back on the usual schedule.

## Refusals

exam-date-passed = That date has passed. Give the day of the exam, such as: in 2 weeks
exam-date-today = Today is too near to plan for. /test asks your weakest cards first. Good luck!
exam-button-test = Test me
exam-date-too-far = I plan up to two years ahead. Until then, the usual schedule will serve you best.
exam-deck-empty = { $deck } has no cards yet. Add them first, and then set its exam.
exam-all-suspended = Every card in { $deck } is suspended. Use /unsuspend first.
exam-not-set = { $deck } has no exam set.

## The plan

exam-heading-tomorrow = Exam for { $deck }: tomorrow
exam-heading =
    { $days ->
        [one] Exam for { $deck }: { $date }, in { $days } day
       *[other] Exam for { $deck }: { $date }, in { $days } days
    }
exam-new-cards =
    { $cards ->
        [one]
            { $days ->
                [one] { $cards } new card a day, for { $days } day
               *[other] { $cards } new card a day, for { $days } days
            }
       *[other]
            { $days ->
                [one] { $cards } new cards a day, for { $days } day
               *[other] { $cards } new cards a day, for { $days } days
            }
    }
exam-reviews-moved =
    { $count ->
        [one] { $count } review brought forward
       *[other] { $count } reviews brought forward
    }
exam-workload =
    { $answers ->
        [one]
            { $minutes ->
                [one] About { $answers } answer a day, or { $minutes } minute
               *[other] About { $answers } answer a day, or { $minutes } minutes
            }
       *[other]
            { $minutes ->
                [one] About { $answers } answers a day, or { $minutes } minute
               *[other] About { $answers } answers a day, or { $minutes } minutes
            }
    }
exam-no-workload = No card needs another review before then
# Both arguments are percentages.
exam-recall = Predicted recall on the day: { $recall } ({ $withoutStudy } with no more study)
exam-too-near = That date is too near to learn this deck comfortably.
exam-too-near-advice = Suspend the cards that matter least, and use /play for extra rounds.
exam-how-to-follow = Just /study each day. After the exam, the usual schedule comes back by itself.
exam-button-drop = Drop the exam

## Changes that can be undone, as in “Undid …”. These keys and their arguments are stored, so they never change.

exam-step-set = setting the exam for { $deck }
exam-step-drop = dropping the exam for { $deck }
