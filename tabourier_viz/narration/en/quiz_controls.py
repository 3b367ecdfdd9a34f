"""The buttons and the score of every quiz. The browser fills the fields under "quiz.ui"."""

from ..prefixes import under

_UI = {
    "name": "Quiz",
    "keys": "Keys: Tab and Space to choose, Enter to check or continue, ← → to look back",
    "last": "Go to the open question",
    "question": "Question {number} of {total}",
    "watch": "Nothing to decide here: read this step, then continue.",
    "was_right": "Last answer right.",
    "follows_you": "The quiz continues with your answer:",
    "following": "The quiz will continue with your answer, as soon as the notebook's kernel has "
    "made the run again.",
    "not_followed": "With yours, the quiz would be too long to work by hand.",
    "stop_waiting": "Continue with the quiz's answer",
    "check": "Check",
    "continue": "Continue",
    "hint": "Hint",
    "another_hint": "Another hint",
    "show": "Show the answer",
    "undo": "Undo",
    "restart": "Start again",
    "kept": "This browser has kept earlier answers to this quiz. Are they yours?",
    "kept_how": "They are not in your results unless you resume them. If you start afresh, your "
    "first answer replaces them.",
    "resume": "Resume my answers",
    "start_afresh": "Start afresh",
    "no_platform": "No learning platform was found, so your score is not being recorded. Open the "
    "quiz from your course, or use “Save my results” at the end.",
    "not_graded": "The platform opened this quiz for review or practice. What you do now does not "
    "change your grade.",
    "not_saved": "The platform has not saved your work. Keep this page open: the quiz will keep "
    "trying. You can also use “Save my results” at the end.",
    "saved_now": "The platform has now saved your work.",
    "right": "Right.",
    "try_again": "Not yet. Try once more.",
    "wrong": "Not quite.",
    "answer": "The answer:",
    "hint_is": "Hint:",
    "usual": "A usual mistake: {name}.",
    "more_wrong": "Other wrong entries: {count}.",
    "carried": "These depend on a wrong value: {names}.",
    "results_behind": "The results under this quiz lack your latest answers or your name, as "
    "happens after a reload. To hand in the notebook, run this cell again and press “{resume}”.",
    "choose": "Give an answer first: click in the picture, or use the fields here.",
    "choose_or": "Give an answer first, or press “{nothing}”.",
    "incomplete": "{label} needs an answer too.",
    "unreadable": "“{text}” is not a number that the quiz can read. Write it like −3, 2.5 or 7/3.",
    "locked": "To go on, answer this question or press “Show the answer”.",
    "no_vertex": "Nothing chosen yet",
    "nodes": "Nodes",
    "rows": "Rows",
    "columns": "Columns",
    "in_words": "The picture in words",
    "summary": "Your results: {first_try} of {total} right at the first try, {with_help} with "
    "help, {missed} missed.",
    "skill": "Skill",
    "save_results": "Save my results",
    "first_try": "First try",
    "with_help": "With help",
    "missed": "Missed",
    "made": "To watch for: {name} ({count} ×).",
    "practise": "Practise next: {skill}.",
    "practice": "This is a record of practice, not a secure exam.",
    "flawless": "No slip and no hint: you can run this algorithm by hand.",
    "your_name": "Your name",
}

PHRASES = under("quiz.ui", _UI) | under(
    "quiz",
    {
        "title": "quiz",
        "still": "Run this cell in Jupyter to answer the {count} {count:question|questions}.",
        "so_far": "So far: {first_try} of {answered} right at the first try, {with_help} with "
        "help, {missed} missed. The quiz has {total} questions.",
        "saved": "These results are saved with the notebook",
    },
)
