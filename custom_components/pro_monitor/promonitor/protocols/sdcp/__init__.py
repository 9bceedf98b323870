"""SDCP, Sony's Ethernet protocol, and SDAP, its advertisements."""
