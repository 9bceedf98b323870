"""What a sentence comes to, before anything is sent."""

from dataclasses import dataclass, field

from .directory import Directory, Scope
from .language.roles import UNCLEAR, CannotError, Tag
from .language.vocabulary import Language
from .parse.followups import QUESTIONS, Thread, as_answer, with_it
from .parse.sentence import Plan, Reading, is_whole
from .parse.targets import NO_MONITOR, WhichError


@dataclass
class Decision:
    """A sentence of ours, with what is to be done or why nothing is."""

    reading: Reading
    plan: Plan = field(default_factory=list)
    error: CannotError | None = None

    @property
    def asks_back(self) -> bool:
        """Whether a few words more may complete the sentence."""
        return self.error is not None and self.error.answer in QUESTIONS

    @property
    def is_refused(self) -> bool:
        """Whether it is neither carried out nor asked about."""
        return self.error is not None and not self.asks_back

    @property
    def is_in_doubt(self) -> bool:
        """Whether one of Assist's exact sentences, such as a timer's, may know better."""
        doubts = (UNCLEAR, NO_MONITOR, "which_setting")
        return self.error is not None and (
            self.error.answer in doubts or self.reading.may(Tag.UNKNOWN)
        )

    @property
    def thread(self) -> Thread:
        """What the conversation's next sentence may refer to."""
        if self.error is not None and self.asks_back:
            offered = self.error.monitors if isinstance(self.error, WhichError) else []
            return Thread(offered, self.error.answer, self.reading)
        return Thread([target for steps in self.plan[-1:] for target, _ in steps])


def _planned(reading: Reading, here: Scope | None) -> Decision:
    try:
        plan = reading.plan(here)
    except CannotError as err:
        return Decision(reading, error=err)
    errors = [] if is_whole(plan) else [order for _, order in plan[0]]
    return Decision(reading, plan, next((e for e in errors if isinstance(e, CannotError)), None))


def decide(
    text: str, language: Language, directory: Directory, here: Scope | None, thread: Thread
) -> Decision | None:
    """Return what a sentence comes to, or None if it is not ours."""
    reading = with_it(Reading(text, language, directory), thread, directory)
    alone = _planned(reading, here) if reading.ownership.is_ours(here) else None
    if (alone is None or alone.is_refused) and (whole := as_answer(reading, thread, directory)):
        return _planned(whole, here)
    return alone
