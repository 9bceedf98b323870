"""Many operations over faulty cables, checked against what the emulators really did."""
