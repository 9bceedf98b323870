import pytest

from custom_components.pro_monitor.coordinator.groups import _within


@pytest.mark.parametrize(
    ("peer", "broadcast", "hears"),
    [
        ("192.168.2.7", "192.168.2.255", True),
        ("192.168.4.7", "192.168.2.255", False),
        ("10.9.8.7", "10.255.255.255", True),
        ("192.168.4.7", "255.255.255.255", True),
        ("fe80::1", "255.255.255.255", False),
        (None, "255.255.255.255", False),
    ],
)
def test_which_members_a_broadcast_reaches(peer, broadcast, hears):
    assert _within(peer, broadcast) is hears
