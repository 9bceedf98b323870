"""How features map to the functions of a display with the 8C frame."""

from dataclasses import dataclass

from ...model.features import Value
from ...model.fields import Slot, values_of
from .codec import CONTROL, ENQUIRY, NO_SELECTOR, Packet


@dataclass(frozen=True, slots=True)
class Register:
    """A function's data, which has one layout in a control and in an answer."""

    category: int
    function: int
    # The data, with zeros where values go.
    blank: bytes = b"\x00"
    # An enquiry's two bytes.
    selector: bytes = NO_SELECTOR
    # Which bytes of an answer repeat those of `blank`.
    echoed: tuple[int, ...] = ()
    # The answer may end in a filler byte.
    padded: bool = False

    @property
    def enquiry(self) -> Packet:
        """The packet that reads it."""
        return Packet(ENQUIRY, self.category, self.function, self.selector)

    def fits(self, data: bytes) -> bool:
        """Whether an answer's data can be this register's."""
        extra = len(data) - len(self.blank)
        return 0 <= extra <= self.padded and all(data[at] == self.blank[at] for at in self.echoed)


@dataclass(frozen=True, slots=True, eq=False)
class Function:
    """One feature's place in a register. An action has no slot."""

    register: Register
    slot: Slot | None = None
    readable: bool = True
    writable: bool = True
    # Other features have bits in the register, so it is read before it is written.
    shares: bool = False
    # A toggle that is two actions: this function turns it on, and that one off.
    off_function: int | None = None
    needs_service_mode: bool = False
    # What a control has before the data, to say which input is meant.
    prefix: bytes = b""
    # A control that works only in standby, and turns the display on.
    wakes: bool = False

    @property
    def values(self) -> tuple[Value, ...]:
        """The values that have codes."""
        return values_of(self.slot)

    def control(self, value: Value, present: bytes | None = None) -> Packet:
        """Return the packet that writes a value into the register's present data."""
        function, data = self.register.function, bytearray(present or self.register.blank)
        if self.off_function is not None:
            function = function if value else self.off_function
        elif self.slot:
            self.slot.put(data, value)
        return Packet(CONTROL, self.register.category, function, self.prefix + data)
