"""The BVM-A's driver. It has only toggles, so a switch is read, flipped once, and read again."""

from collections.abc import Hashable, Mapping, Sequence
from math import inf

from ...engine.activity import Activity
from ...engine.driver import Driver, RawExchange, Target
from ...engine.turn import finishing
from ...engine.waiting import in_standby, repeat
from ...engine.waits import Waits, Work
from ...errors import MismatchError, NoAnswerError
from ...link.request import Dialect, Request
from ...model.features import POWER, Group, Value
from ...protocols.declaration import Detection, Search
from ...protocols.keypad import digits_of
from ...protocols.sdcp import codec as sdcp
from ...protocols.sdcp.codec import Message
from ...protocols.sdcp.messages import any_reply, encode_text, note_odd_reply, one_line, refuse_if_serious, require_ok
from ...protocols.words import Words
from ...reasons import Reason
from .table import STATUS_QUERY, KnobWords, Toggle, status_words

# Sony's control unit leaves this between commands.
GAP = 0.1


class BvmADriver(Driver[Message, Toggle | Words]):
    """Sends no REMOTE ON, and no query but the one for the status."""

    dialect = Dialect(sdcp.V3_MESSAGES)
    # Ours: how long a bit may take to follow, and how long a toggle may be ignored after power-on.
    waits = Waits(usual=Work(busy=2.0), commands={POWER: Work(busy=10.0)}, starting=5.0, tells_when_ready=False)
    heartbeat = POWER

    _commanded_at = -inf

    def sense_of(self, key: str) -> Hashable:
        """Return the one query, for what can be read."""
        return STATUS_QUERY if self._features[key].readable else key

    async def ping(self, urgent: bool) -> None:
        """Ask for the status. What the other bits mean in standby is unknown."""
        request = Request(encode_text(self._target, STATUS_QUERY), any_reply, writes=False)
        reply = await self._query(STATUS_QUERY, request, urgent)
        words = status_words(reply.data) if reply else None
        if reply is None:
            await self._ping_another_way(STATUS_QUERY, urgent)
        elif words is None:
            self._log_once("status", f"the status has an unexpected form: {reply.data!r}")
            note_odd_reply(self.queries, STATUS_QUERY, request.data, reply)
        else:
            self.queries.answered(STATUS_QUERY)
        if reply:
            self._target.answers_queries = True
        toggles = {key: wire for key, wire in self._wires.items() if isinstance(wire, Toggle)}
        on = toggles[POWER].get(words) if words else None
        if on is not None:
            self.machine.heard_power(bool(on))
        self._state.report({key: wire.get(words) if words and on else None for key, wire in toggles.items()} | {POWER: on})

    async def read_for_command(self, keys: Sequence[str]) -> None:
        """Ask for the status, once the monitor has had time to start."""
        if keys:
            await self._prepare(keys[-1])

    async def write(self, values: Mapping[str, Value]) -> None:
        """Flip a switch that differs, or send keys. Nothing here is ever sent twice."""
        ((key, value),) = values.items()
        wire = self._wires[key]
        await self._prepare(key)
        if isinstance(wire, Toggle):
            await self._flip(key, wire, value)
            return
        if key == "channel":
            first, *others = (f"INFObutton {digit} " for digit in digits_of(value))
            self._state.forget(Group.INPUT)  # some of its digits may be all that arrives
            await self._command(first)
            with finishing():  # half a number would spoil the next
                for text in others:
                    await self._command(text)
        elif value or not isinstance(wire, KnobWords):
            await self._command(wire.text(value))
        self._state.accept(values)

    async def raw(self, command: str) -> RawExchange:
        """Send a line of text, as it is."""
        request = Request(encode_text(self._target, text := one_line(command)), any_reply)
        await self.ping(urgent=True)
        reply = await self._exchange(request, True, once=True)
        if not text.startswith("STATget"):
            self._state.forget(Group.EVERYTHING)
        return RawExchange(request.data, sdcp.encode_v3(reply) if reply else b"")

    def _inspect(self, reply: Message | None) -> None:
        refuse_if_serious(reply)

    @property
    def _may_ignore_queries(self) -> bool:
        return not self._target.answers_queries

    async def _prepare(self, key: str) -> None:
        """Read the status, which also keeps a dead connection from swallowing the only try."""
        await self._read_status()
        if key == POWER:
            return
        if self.machine.activity is Activity.STARTING:
            await self._power.before(key)
            await self._read_status()
        if self._state.in_standby:
            raise in_standby(key)

    async def _read_status(self) -> None:
        await self.ping(urgent=True)
        if POWER not in self._state and not self.only_connects:  # one odd reply is no reason to refuse a command
            await self.ping(urgent=True)

    async def _command(self, text: str) -> None:
        request = Request(encode_text(self._target, text), any_reply, not_before=lambda: self._commanded_at + GAP)
        try:
            require_ok(await self._exchange(request, True, once=True))
        finally:
            self._commanded_at = self._now()

    async def _flip(self, key: str, wire: Toggle, value: Value) -> None:
        if key not in self._state:
            raise MismatchError(Reason("only_toggled", key=key))
        if self._state[key] == value:
            return
        why = "it may not suit the signal"
        try:
            await self._command(wire.text)
        except NoAnswerError as err:
            if not err.sent:
                raise
            why = "the command got no answer, and is not sent twice"

        async def has_followed() -> bool:
            await self.ping(urgent=True)
            return self._state.get(key) == value

        if not await repeat(has_followed, self.waits.of(key).busy, GAP):
            raise MismatchError(f"the monitor ignored {key}: {why}")


async def probe(search: Search) -> Detection | None:
    """Ask for the status. No query is known that gives the model or the serial number."""
    (model,) = search.models()
    try:
        async with search.asking() as ask:
            refuse_if_serious(reply := await ask(Request(encode_text(Target(search.address, model), STATUS_QUERY), any_reply)))
    except NoAnswerError:
        if search.wanted:  # it takes connections
            return Detection((model,), answers_queries=False)
        raise
    # The other families give a bare OK. Any other reply from a named BVM-A costs only its switches.
    return Detection((model,)) if status_words(reply.data) or (search.wanted and reply.data) else None
