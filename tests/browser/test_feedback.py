"""Whatever a quiz says in reply is seen whole, on a phone and on a laptop."""

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.hosts import snapshot
from tests.browser.student import AGAIN, Student

SCREENS = {"phone": {"width": 390, "height": 750}, "laptop": {"width": 1366, "height": 768}}
QUIZZES = {
    "tabourier": ("classroom", {}),
    "hungarian": ("two_adjustments", {"algorithm": "hungarian"}),
    "flow": ("flow_taken_back", {}),
    "prices": ("truncated_chain", {"proof": True}),
}
# Takes the hints, answers wrongly and gives up, each time with the button at the foot of the
# screen. It stops at the summary, or at the reply whose number is given.
STRUGGLE = """async (root, stopAt) => {
    const card = root.querySelector(".tv-card"), tell = card.querySelector(".tv-tell");
    const button = (name) => card.querySelector(`[data-action=${name}]:not([hidden])`);
    const shareSeen = () => new Promise((resolve) => {
        const observer = new IntersectionObserver(([{intersectionRatio}]) => {
            observer.disconnect();
            resolve(intersectionRatio * tell.clientHeight / tell.scrollHeight);
        });
        observer.observe(tell);
    });
    const replies = [];
    const press = async (name) => {
        if (!button(name) || replies.length === stopAt) return;
        button(name).scrollIntoView({block: "end"});
        button(name).click();
        while (root.ariaBusy === "true") await new Promise(requestAnimationFrame);
        replies.push({seen: await shareSeen(), height: tell.offsetHeight, text: tell.innerText});
    };
    while (card.dataset.topic !== "summary" && replies.length !== stopAt) {
        if (card.dataset.state === "open") {
            // A cover's hints follow the student's marks, so its button never goes.
            for (let hints = 0; hints < 6; hints++) await press("hint");
            for (const field of card.querySelectorAll(".tv-fields [type=text]")) field.value = 987;
            for (const field of card.querySelectorAll(".tv-chip:last-child input")) {
                field.checked = true;
            }
            await press("main");
            await press("show");
        }
        await press("main");
    }
    return replies;
}"""


def assert_every_reply_is_seen(player):
    expect(player).to_have_attribute("aria-busy", "false", timeout=60_000)
    replies = player.evaluate(STRUGGLE)
    assert any("Try once more" in it["text"] or "Essayez" in it["text"] for it in replies)
    assert [it for it in replies if it["text"] and it["seen"] < 0.99] == []
    return replies


def show_the_longest(player, replies, name):
    """For a person to look at."""
    player.locator("[data-action=restart]").click()
    longest = max(replies[:-1], key=lambda it: len(it["text"]))
    player.evaluate(STRUGGLE, replies.index(longest) + 1)
    snapshot(player.page, name)


@pytest.mark.parametrize(
    ("quiz", "screen", "language"),
    [
        ("flow", "phone", "fr"),
        ("flow", "laptop", "fr"),
        *(
            pytest.param(quiz, screen, language, marks=pytest.mark.slow)
            for quiz in QUIZZES
            for screen in SCREENS
            for language in ("en", "fr")
            if (quiz, language) != ("flow", "fr")
        ),
    ],
)
def test_in_a_page(page, tmp_path, quiz, screen, language):
    example, options = QUIZZES[quiz]
    problem = getattr(tv.examples, example)()
    [path] = tv.export(problem, tmp_path / "quiz.html", quiz=True, language=language, **options)
    page.set_viewport_size(SCREENS[screen])
    page.goto(path.as_uri())
    player = page.locator(".tabourier-player")
    replies = assert_every_reply_is_seen(player)
    show_the_longest(player, replies, f"feedback-page-{screen}-{quiz}-{language}")


def test_a_touch_screens_keyboard_is_not_called_up_over_the_feedback(browser, tmp_path):
    problem = tv.examples.two_adjustments()
    [path] = tv.export(problem, tmp_path / "quiz.html", quiz=True, algorithm="hungarian")
    with browser.new_context(viewport=SCREENS["phone"], has_touch=True, is_mobile=True) as phone:
        page = phone.new_page()
        page.goto(path.as_uri())
        student = Student(page.locator(".tabourier-player"))
        expect(student.player).to_have_attribute("aria-busy", "false")
        student.reach("Reduce the rows").fill_all(0, 0, 0, 0).check(AGAIN, "Other wrong entries: 1")
        expect(student.card.locator(".tv-fault")).to_have_count(3 + 1)
        expect(student.feedback).to_be_in_viewport(ratio=1)
        expect(student.card.get_by_role("button", name="Check")).to_be_focused()


@pytest.mark.parametrize("screen", SCREENS)
def test_in_jupyterlab(lab, page, screen):
    page.set_viewport_size(SCREENS[screen])
    cells = [
        f"import tabourier_viz as tv\ntv.quiz(tv.examples.{example}(), **{options})"
        for example, options in QUIZZES.values()
    ]
    players = lab(*cells).players
    expect(players).to_have_count(len(cells), timeout=90_000)
    for at, quiz in enumerate(QUIZZES):
        replies = assert_every_reply_is_seen(players.nth(at))
        show_the_longest(players.nth(at), replies, f"feedback-lab-{screen}-{quiz}")
