### Question banks. $text is the start of a question, in quotes.

reading-label-bank = Question bank

read-bank-no-answers = This file has { $count } multiple-choice questions, but no answers that could be read. Add a line such as “Answer: B” below each question, or a star before each right option, and send it again.
read-bank-no-fitting-answers = This file has { $count } multiple-choice questions, but its answers do not fit their numbers or options. Add a line such as “Answer: B” below each question, and send it again.
# $answer is the answer as the file gives it, in quotes.
read-bank-no-such-option = The answer to { $text } is given as { $answer }, which does not clearly name one of its options, so it was left out.
read-bank-answers-disagree = { $text } is given different answers in two places, so it was left out.
read-bank-empty-option = An option of { $text } is empty or only a picture, so the question was left out.
read-bank-matching = { $text } is a matching question, which cannot be a card, so it was left out.
read-bank-few-choices = Only a few of this file's cards are multiple choice, so check that the others were read rightly.
# $label is an option's letter.
read-bank-same-answer = The file says { $text }, so option { $label } was taken as right wherever a question has no answer of its own. Check a few cards.
read-bank-unclear-start = It is not clear where the question { $text } starts or ends. Check that card.
read-bank-loose-remark = The text below { $text } was taken for its explanation, but may hold other questions. Check that card.
read-bank-further-answer = Another option stands below the answer to { $text }, and may be right too. Check that card.
read-bank-odd-labels = The options of { $text } skip or repeat a letter. Check that card.
read-bank-picture = { $text } needs a picture, which the card will not have.
read-bank-shared-text = { $text } introduces a text for several questions, which their cards will not show.
read-bank-key-unmatched =
    { $count ->
        [one] One answer in the key fits no question's number, so it was not used.
       *[other] { $count } answers in the key fit no question's number, so they were not used.
    }
